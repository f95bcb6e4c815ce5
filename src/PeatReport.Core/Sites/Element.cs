using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Measures;

namespace PeatReport.Core.Sites;

internal enum ElementKind
{
    Turbine,
    Hardstand,
    Track,
    Cable,
    Substation,
    Compound,
    MetMast,
    BorrowPit,
    DepositionArea,
    Other,
}

internal enum Construction
{
    Founded,
    Floating,
}

/// <summary>One part of the works. Without a geometry, its ground is only the probes that name it.</summary>
internal sealed record Element(string Id, ElementKind Kind, Geometry? Geometry, Place Source)
{
    /// <summary>Its geometry in the layout file. Null unless the moves table has moved it.</summary>
    public Geometry? AsDrawn { get; init; }

    /// <summary>For a track, the route that the moves table puts in place of the drawn one.</summary>
    public ChosenRoute? ChosenRoute { get; init; }

    /// <summary>The rows of the moves table that name it, whether or not they were applied.</summary>
    public IReadOnlyList<Place> MoveSources { get; init; } = [];

    public string? MoveReason { get; init; }

    /// <summary>The distance to water that the engineer typed in the layout.</summary>
    public WaterDistance? Watercourse { get; init; }

    /// <summary>Whether the nearest water is an environmentally sensitive one.</summary>
    public bool Sensitive { get; init; }

    /// <summary>No other position or route is to be suggested for it.</summary>
    public bool IsFixed { get; init; }

    /// <summary>It is taken up when the works end, and its peat is put back.</summary>
    public bool IsTemporary { get; init; }

    public double? WidthMetres { get; init; }

    public Construction? Construction { get; init; }

    /// <summary>The engineer's own founding depth, which outranks any that the logs suggest.</summary>
    public double? FoundingDepthMetres { get; init; }

    /// <summary>The engineer's own words for the type of foundation.</summary>
    public string? Foundation { get; init; }

    /// <summary>How deep peat is to be stored here.</summary>
    public double? StorageDepthMetres { get; init; }

    public IReadOnlyList<Observation> Observations { get; init; } = [];

    /// <summary>Where it stood when its observations were made. Null for where it stands now.</summary>
    public Geometry? ObservedAt { get; init; }

    /// <summary>What is scored in place of an observation that is missing, or that says less than the evidence.</summary>
    public IReadOnlyList<Observation> Substitutes { get; init; } = [];

    /// <summary>The engineer's own control measures.</summary>
    public IReadOnlyList<string> Controls { get; init; } = [];

    /// <summary>Whether it is a track or a cable. Any other element is a structure.</summary>
    public bool IsRoute => Kind is ElementKind.Track or ElementKind.Cable;

    public bool IsDug => Construction != Sites.Construction.Floating && Kind != ElementKind.DepositionArea;

    public bool StoresPeat => Kind == ElementKind.DepositionArea || StorageDepthMetres is not null;

    /// <summary>The layout gives only a point, or a line with no width.</summary>
    public bool HasAssumedFootprint => Geometry is IPuntal || (Geometry is ILineal && WidthMetres is null);

    /// <summary>The element as the layout file draws it, before any move.</summary>
    public Element Unmoved() =>
        AsDrawn is null ? this : this with { Geometry = AsDrawn, AsDrawn = null, ChosenRoute = null };

    /// <summary>The element without the close vertices that CAD gives a route, which change no result.</summary>
    public Element Thinned() => Geometry is null ? this : this with { Geometry = Outlines.Thinned(Geometry) };

    /// <summary>The observation of a factor that is scored.</summary>
    public Observation? ObservationOf(string factor) =>
        Substitutes.FirstOrDefault(seen => seen.Factor == factor) ?? RecordOf(factor);

    /// <summary>The observation of a factor as the engineer recorded it.</summary>
    public Observation? RecordOf(string factor) => Observations.FirstOrDefault(seen => seen.Factor == factor);
}

/// <summary>What the engineer saw or judged of one risk factor. It has a value, a score or both.</summary>
internal sealed record Observation(
    string Factor,
    string? Value,
    double? Score,
    double? ResidualScore,
    string? Comment,
    Place Source
)
{
    /// <summary>The value in the factor's unit, where it is a number or a band.</summary>
    public Interval? Measured { get; init; }

    /// <summary>Recorded once for every element that has none of its own.</summary>
    public bool IsGeneral { get; init; }

    /// <summary>The evidence that it was inferred from. Null where the engineer recorded it.</summary>
    public EvidenceSource? InferredFrom { get; private init; }

    public bool IsInferred => InferredFrom is not null;

    /// <summary>The engineer's own row, which says less and so gives way to this.</summary>
    public Observation? Outranks { get; init; }

    /// <summary>It names its element and has a comment, so it stands even against the evidence.</summary>
    public bool IsExplained => !IsGeneral && Comment is not null;

    public static Observation Inferred(string factor, string value, EvidenceSource from, Place source) =>
        new(factor, value, Score: null, ResidualScore: null, Comment: null, source) { InferredFrom = from };
}

/// <summary>What an observation can be inferred from.</summary>
internal enum EvidenceSource
{
    Failures,
    Features,
    Probes,
}
