using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Core.Sites;

/// <summary>What maps, records and the walkover say of a site, apart from its survey.</summary>
internal sealed record DeskData
{
    /// <summary>The country around the site, or null if it is not in Ireland or Britain.</summary>
    public Surroundings? Surroundings { get; init; }

    public IReadOnlyList<ThematicMap> Maps { get; init; } = [];

    public IReadOnlyList<KnownFailure> Failures { get; init; } = [];

    public IReadOnlyList<WalkoverFeature> Features { get; init; } = [];

    public IReadOnlyList<PlacedPhoto> Photos { get; init; } = [];

    /// <summary>The record of each rain gauge.</summary>
    public IReadOnlyList<RainRecord> Rainfall { get; init; } = [];

    public IReadOnlyList<StopLimit> StopLimits { get; init; } = [];
}

/// <summary>A slide that is on record.</summary>
internal sealed record KnownFailure(string Id, Geometry Geometry, Place Place)
{
    /// <summary>The date as it was written, since many are known only to a year or a decade.</summary>
    public string? Date { get; init; }

    public string? Kind { get; init; }

    /// <summary>Who recorded it.</summary>
    public string? Source { get; init; }

    public string? Comment { get; init; }
}

/// <summary>The kinds of feature that a walkover maps.</summary>
internal enum FeatureKind
{
    Crack,
    Pipe,
    Flush,
    Pool,
    Hag,
    Gully,
    Drain,
    Cutting,
    Outcrop,
    Other,
}

/// <summary>Something that was mapped on the walkover.</summary>
/// <param name="Words">Its kind, as the engineer wrote it.</param>
internal sealed record WalkoverFeature(FeatureKind Kind, string Words, Geometry Geometry, Place Place)
{
    public string? Id { get; init; }

    public string? Comment { get; init; }

    /// <summary>The path of its photograph in the site folder.</summary>
    public string? Photo { get; init; }

    /// <summary>
    /// The feature's line in a legend. The engineer's words tell apart the kinds that the program has no name for.
    /// </summary>
    public (FeatureKind Kind, string? Words) Legend =>
        (Kind, Kind == FeatureKind.Other ? Words.ToLowerInvariant() : null);
}

/// <summary>Where a photograph was taken, by its GPS tags or by the feature that names it.</summary>
internal sealed record PlacedPhoto(string Path, Position Position);
