using PeatReport.Core.Sites;

namespace PeatReport.Inputs.Intake;

/// <summary>A file as it was received, and what it is taken for.</summary>
/// <param name="Sidecars">The files that must stay beside it, such as a shapefile's .dbf.</param>
internal sealed record ReceivedFile(string Path, IReadOnlyList<string> Sidecars, IReadOnlyList<ReceivedPart> Parts)
{
    public IEnumerable<ReceivedPart> Used => Parts.Where(part => part.Role is not null);
}

/// <summary>A whole file, or one sheet or layer of a file that has several.</summary>
/// <param name="Role">The input that it is taken for. Null where it is left out.</param>
/// <param name="Why">The reason to show the user: what reveals the part's role, or why it has none.</param>
internal sealed record ReceivedPart(string? Role, string Why)
{
    /// <summary>The name of the sheet or layer; null for a whole file.</summary>
    public string? Sheet { get; init; }

    /// <summary>Whether the part holds data that could be an input, but nothing shows which.</summary>
    public bool IsInDoubt { get; init; }

    /// <summary>Whether it is data that cannot be read. A site made without it could pass for complete.</summary>
    public bool IsDamaged { get; init; }

    /// <summary>The grid that the part says it is on. Null where it does not say, or is in degrees.</summary>
    public CoordinateSystem? Grid { get; init; }

    public Correction Correction { get; init; } = Correction.None;

    public static ReceivedPart Doubtful(string why) => new(null, why) { IsInDoubt = true };
}
