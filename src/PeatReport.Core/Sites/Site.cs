using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;

namespace PeatReport.Core.Sites;

/// <summary>Everything that the calculation needs, already validated and on one grid.</summary>
internal sealed record Site(Project Project, DesignParameters Parameters, IReadOnlyList<Probe> Probes)
{
    /// <summary>The room allowed for the size of an element that is given as a point.</summary>
    private const double ElementRoomMetres = 100;

    public GroundRules GroundRules { get; init; } = new();

    public GridSettings GridSettings { get; init; } = new();

    public FloatingLoad FloatingLoad { get; init; } = new();

    public IReadOnlyList<ParameterSet> ParameterSets { get; init; } = [];

    public required ClassLimits Classes { get; init; }

    public IReadOnlyList<Element> Elements { get; init; } = [];

    /// <summary>The vane readings in peat, or not known to be in anything else.</summary>
    public IReadOnlyList<VaneReading> Vanes { get; init; } = [];

    public IReadOnlyList<GroundLog> Logs { get; init; } = [];

    public IReadOnlyList<LaboratorySample> Laboratory { get; init; } = [];

    /// <summary>The phases of fieldwork. Every file of probes is in one.</summary>
    public IReadOnlyList<SurveyPhase> Surveys { get; init; } = [];

    public IReadOnlyList<SlopeSection> Sections { get; init; } = [];

    /// <summary>The soils and rocks that sections can be made of.</summary>
    public IReadOnlyList<SoilMaterial> Materials { get; init; } = [];

    public EarthworkSettings Earthworks { get; init; } = new();

    /// <summary>Null for a site that has no peat management plan.</summary>
    public ManagementSettings? Management { get; init; }

    /// <summary>The findings that the engineer has accepted.</summary>
    public IReadOnlyList<Acceptance> Accepted { get; init; } = [];

    /// <summary>Every row of the observations, by its element's id or *, with those that no element takes.</summary>
    public IReadOnlyList<(string Element, Observation Row)> ObservationRows { get; init; } = [];

    public Place ParametersSource { get; init; } = new("site.yaml");

    /// <summary>The terrain model. Without one, the site is analysed at its probes alone.</summary>
    public Terrain? Terrain { get; init; }

    public IReadOnlyList<Watercourse> Watercourses { get; init; } = [];

    /// <summary>What a slide could harm, besides the watercourses.</summary>
    public IReadOnlyList<Receptor> Receptors { get; init; } = [];

    public IReadOnlyList<DebrisBarrier> Barriers { get; init; } = [];

    /// <summary>How far from the works the risk method follows the terrain.</summary>
    public double MethodReachMetres { get; init; }

    public Geometry? Boundary { get; init; }

    public DeskData Desk { get; init; } = new();

    public IReadOnlyList<DrawnRestriction> DrawnRestrictions { get; init; } = [];

    /// <summary>The first acceptance of a code that covers any of these subjects, or null.</summary>
    public Acceptance? AcceptanceOf(FindingCode code, params string?[] subjects) =>
        Accepted.FirstOrDefault(acceptance =>
            subjects.OfType<string>().Any(subject => acceptance.Covers(code, subject))
        );

    /// <summary>What the probes, the layout and the boundary cover.</summary>
    public Envelope Extent
    {
        get
        {
            var extent = new Envelope(Probes.Select(probe => probe.Position.ToCoordinate()));
            Geometry?[] shapes = [.. Elements.Select(element => element.Geometry), Boundary];
            foreach (var geometry in shapes.OfType<Geometry>())
                extent.ExpandToInclude(geometry.EnvelopeInternal);
            return extent;
        }
    }

    /// <summary>
    /// The centre of the boundary; or else of the structures, since a grid connection may run far from the rest.
    /// </summary>
    public Position Centre
    {
        get
        {
            var structures = Elements.Where(element => !element.IsRoute).Select(element => element.Geometry);
            List<Geometry> placed = Boundary is null ? [.. structures.OfType<Geometry>()] : [Boundary];
            var middles = placed.ConvertAll(geometry => geometry.Centroid.Coordinate);
            var probes = Probes.Select(probe => probe.Position.ToCoordinate());
            return Position.Of(new Envelope(middles.Count > 0 ? middles : probes).Centre);
        }
    }

    /// <summary>The extent, with all the ground around it that a probe or an element can reach.</summary>
    public Envelope Window
    {
        get
        {
            var window = Extent;
            var widestMargin = Elements.Count == 0 ? 0 : Elements.Max(GroundRules.MarginMetres);
            window.ExpandBy(Math.Max(GridSettings.MaxDistanceMetres, widestMargin + GroundRules.ReachMetres));
            return window;
        }
    }

    /// <summary>The part of the window that is gridded. A cable that runs on far past the last probe adds nothing to it.</summary>
    public Envelope GridWindow
    {
        get
        {
            const double beyondMetres = 1000;
            var surveyed = (
                this with
                {
                    Elements = [.. Elements.Where(element => element.Kind != ElementKind.Cable)],
                }
            ).Window;
            surveyed.ExpandBy(beyondMetres);
            return Window.Intersection(surveyed);
        }
    }

    /// <summary>The window, with the ground beyond it that a slide is followed over.</summary>
    public Envelope TerrainWindow
    {
        get
        {
            var reached = Extent;
            var slideMetres = GroundRules.RunoutMetres + GroundRules.LookAheadMetres + ElementRoomMetres;
            reached.ExpandBy(Math.Max(slideMetres, MethodReachMetres));
            return reached.ExpandedBy(Window);
        }
    }

    /// <summary>
    /// All that a plan of the site may show. It is wider than it is tall, and its scale is rounded up.
    /// </summary>
    public Envelope PlanWindow(double marginMetres)
    {
        var window = Window;
        window.ExpandBy(marginMetres);
        var area = new Envelope(window.Centre);
        area.ExpandBy(
            0.72 * Math.Max(window.Width, 1.36 * window.Height),
            0.72 * Math.Max(window.Height, window.Width / 1.3)
        );
        return area;
    }
}

/// <summary>A mapped stream or body of water.</summary>
/// <param name="Consequence">
/// The consequence of a slide that reaches it, where that differs from the site's other watercourses.
/// </param>
internal sealed record Watercourse(Geometry Geometry, string? Name, bool Sensitive, int? Consequence = null);
