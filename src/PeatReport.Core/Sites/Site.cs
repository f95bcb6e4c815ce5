using NetTopologySuite.Geometries;
using PeatReport.Core.Checks;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Investigation;
using PeatReport.Core.Risk;
using PeatReport.Core.Slopes;
using PeatReport.Core.Stability;
using PeatReport.Core.Statistics;

namespace PeatReport.Core.Sites;

/// <summary>Everything that the calculation needs, already validated and on one grid.</summary>
internal sealed record Site(Project Project, DesignParameters Parameters, IRiskMethod Method, IReadOnlyList<Probe> Probes)
{
    public GroundRules GroundRules { get; init; } = new();

    public GridSettings GridSettings { get; init; } = new();

    public FloatingLoad FloatingLoad { get; init; } = new();

    public IReadOnlyList<ParameterSet> ParameterSets { get; init; } = [];

    public required ClassLimits Classes { get; init; }

    public IReadOnlyList<Element> Elements { get; init; } = [];

    /// <summary>Those in peat, or not known to be in anything else.</summary>
    public IReadOnlyList<VaneReading> Vanes { get; init; } = [];

    public IReadOnlyList<GroundLog> Logs { get; init; } = [];

    public IReadOnlyList<SlopeSection> Sections { get; init; } = [];

    /// <summary>The soils and rocks that sections can be made of.</summary>
    public IReadOnlyList<SoilMaterial> Materials { get; init; } = [];

    public EarthworkSettings Earthworks { get; init; } = new();

    /// <summary>The findings of the checker that the engineer has accepted.</summary>
    public IReadOnlyList<Acceptance> Accepted { get; init; } = [];

    public Place ParametersSource { get; init; } = new("site.yaml");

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

    /// <summary>The window, with the ground beyond it that the risk method follows downhill.</summary>
    public Envelope TerrainWindow
    {
        get
        {
            var reached = Extent;
            reached.ExpandBy(Method.TerrainReachMetres);
            return reached.ExpandedBy(Window);
        }
    }

    /// <summary>In kPa; null for an element that does not float. One that is wider than a track spreads an axle no further than a track does.</summary>
    public double? FloatingLoadOn(Element element) => element.Construction == Construction.Floating
        ? FloatingLoad.Kpa(element is { Geometry: null or ILineal, WidthMetres: { } width } ? width : GroundRules.LineWidthMetres)
        : null;
}

/// <param name="ElevationMetres">It may reach beyond the site, for the plans.</param>
/// <param name="IsResampled">True where the files were on another grid, which smooths the ground a little.</param>
internal sealed record Terrain(Grid ElevationMetres, bool IsResampled, string File = "terrain");

/// <param name="Consequence">Of a slide that reaches it, where that differs from the site's other watercourses.</param>
internal sealed record Watercourse(Geometry Geometry, string? Name, bool Sensitive, int? Consequence = null);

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
