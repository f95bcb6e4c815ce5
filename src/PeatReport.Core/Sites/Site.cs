using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.Risk;
using PeatReport.Core.Stability;
using PeatReport.Core.Statistics;

namespace PeatReport.Core.Sites;

/// <summary>Everything that the calculation needs, already validated and on one grid.</summary>
internal sealed record Site(Project Project, DesignParameters Parameters, IRiskMethod Method, IReadOnlyList<Probe> Probes)
{
    public GroundRules GroundRules { get; init; } = new();

    public GridSettings GridSettings { get; init; } = new();

    public required ClassLimits Classes { get; init; }

    public IReadOnlyList<Element> Elements { get; init; } = [];

    public IReadOnlyList<VaneReading> Vanes { get; init; } = [];

    /// <summary>Without it, the site is analysed at its probes alone.</summary>
    public Terrain? Terrain { get; init; }

    public IReadOnlyList<Watercourse> Watercourses { get; init; } = [];

    public Geometry? Boundary { get; init; }

    public IReadOnlyList<DrawnRestriction> DrawnRestrictions { get; init; } = [];

    /// <summary>What the probes, the layout and the boundary cover.</summary>
    public Envelope Extent
    {
        get
        {
            var extent = new Envelope(Probes.Select(probe => probe.Position.ToCoordinate()));
            foreach (var geometry in Elements.Select(element => element.Geometry).Append(Boundary).OfType<Geometry>())
                extent.ExpandToInclude(geometry.EnvelopeInternal);
            return extent;
        }
    }

    /// <summary>The extent, with all the ground around it that a probe or an element can reach.</summary>
    public Envelope Window
    {
        get
        {
            var window = Extent;
            window.ExpandBy(Math.Max(GridSettings.MaxDistanceMetres, GroundRules.ReachMetres));
            return window;
        }
    }
}

/// <param name="ElevationMetres">It may reach beyond the site, for the plans.</param>
/// <param name="IsResampled">True where the files were on another grid, which smooths the ground a little.</param>
internal sealed record Terrain(Grid ElevationMetres, bool IsResampled);

internal sealed record Watercourse(Geometry Geometry, string? Name, bool Sensitive);

/// <summary>Ground that the engineer has ruled out, whatever its factor of safety.</summary>
internal sealed record DrawnRestriction(Geometry Geometry, Restriction Kind, string? Name);

internal enum Interpolation
{
    Idw,
    NaturalNeighbour,
}

/// <param name="MaxDistanceMetres">Ground further than this from every probe is not surveyed.</param>
/// <param name="CellMetres">Null for the terrain's own cells.</param>
internal sealed record GridSettings(Interpolation Interpolation = Interpolation.Idw, double MaxDistanceMetres = 150, double? CellMetres = null);
