using System.Text.Json.Serialization;

namespace PeatReport.Core.Sources;

/// <summary>What became of a file's rows, features or entities. A file that is read whole counts as one.</summary>
/// <param name="Role">The input that it was read as.</param>
/// <param name="Found">How many were found, which is always the sum of those used and those left out.</param>
internal sealed record FileReadEntry(
    string Path,
    string Role,
    int Found,
    int Used,
    IReadOnlyList<LeftOutEntry> LeftOut
);

/// <summary>The rows, features or entities of a file that were left out for one reason.</summary>
internal sealed record LeftOutEntry(int Count, string Reason)
{
    /// <summary>The sheets or layers concerned, between quotes. They may be private, so no output gives them.</summary>
    [JsonIgnore]
    public string? Names { get; init; }
}
