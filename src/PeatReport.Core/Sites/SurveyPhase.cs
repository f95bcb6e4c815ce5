namespace PeatReport.Core.Sites;

/// <summary>One campaign of fieldwork.</summary>
/// <param name="File">The file that holds its probes. Null for a phase with none, such as a walkover.</param>
internal sealed record SurveyPhase(string Name, string? File)
{
    public DateOnly? From { get; init; }

    public DateOnly? To { get; init; }

    public string? By { get; init; }

    /// <summary>The engineer's own words for the equipment and procedure.</summary>
    public string? Method { get; init; }
}
