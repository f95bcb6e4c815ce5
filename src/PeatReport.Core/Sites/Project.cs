using PeatReport.Core.Diagnostics;

namespace PeatReport.Core.Sites;

/// <summary>The site's country, which decides the guidance that the report cites.</summary>
internal enum Country
{
    Ireland,
    Scotland,
    England,
    Wales,
    NorthernIreland,
}

/// <summary>What the report is about and who it is for. It has at least one revision.</summary>
internal sealed record Project(string Name, Country Country, CoordinateSystem Crs, IReadOnlyList<Revision> Revisions)
{
    public string? Client { get; init; }

    public string? Location { get; init; }

    /// <summary>A statement for the cover, such as that the report is a worked example.</summary>
    public string? Notice { get; init; }

    /// <summary>Whether the layout is still the invented one that init wrote.</summary>
    public bool HasExampleLayout { get; init; }

    public Revision CurrentRevision => Revisions[^1];

    public IReadOnlyList<IdChange> IdChanges => [.. Revisions.SelectMany(revision => revision.IdChanges)];
}

/// <summary>One entry in a report's list of revisions.</summary>
internal sealed record Revision(
    string Id,
    DateOnly Date,
    string? Description,
    string? Prepared,
    string? Checked,
    string? Approved
)
{
    /// <summary>
    /// The elements whose observations and typed distance to water the engineer has confirmed since they moved.
    /// </summary>
    public IReadOnlyList<string> Confirmed { get; init; } = [];

    /// <summary>The elements that it renamed or removed, by the ids that they had before it.</summary>
    public IReadOnlyList<IdChange> IdChanges { get; init; } = [];

    public Place Source { get; init; } = new("site.yaml");
}

/// <summary>A coordinate reference system, by its EPSG code and as well-known text.</summary>
internal sealed record CoordinateSystem(int Epsg, string Name, string Wkt)
{
    public override string ToString() => $"EPSG:{Epsg}";
}
