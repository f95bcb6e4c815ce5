using PeatReport.Core.Sources;

namespace PeatReport.Documents.Variables;

/// <summary>What became of one file's rows, features or entities.</summary>
internal sealed record FileReadVariables(
    string File,
    string Role,
    int Found,
    int Used,
    IReadOnlyList<LeftOutVariables> LeftOut
)
{
    public static FileReadVariables Of(FileReadEntry entry)
    {
        var leftOut = entry.LeftOut.Select(part => new LeftOutVariables(part.Count, part.Reason));
        return new FileReadVariables(entry.Path, entry.Role, entry.Found, entry.Used, [.. leftOut]);
    }
}

internal sealed record LeftOutVariables(int Count, string Reason)
{
    public string Text => $"{Count:N0} {Reason}";
}
