namespace PeatReport.Core.Diagnostics;

internal enum Severity
{
    Error,
    Warning,
    Note,
}

/// <summary>A place in the user's files. The path is relative to the site folder; lines count from 1.</summary>
internal readonly record struct Place(string File, int? Line = null)
{
    public override string ToString() => Line is null ? File : $"{File}:{Line}";
}

/// <summary>Something to tell the user. Scripts rely on <paramref name="Code"/>, so it never changes.</summary>
internal sealed record Finding(Severity Severity, string Code, Place Place, string Message, string? Hint = null)
{
    /// <summary>What the finding does to the result. Null for an error, which leaves no result to affect.</summary>
    public Effect? Effect { get; private init; }

    public static Finding Of(Severity severity, FindingCode code, Place place, string message, string? hint = null) =>
        new(severity, code.Name, place, message, hint) { Effect = code.Effect };

    /// <summary>Turns an error into a warning, where what is at fault changes no result.</summary>
    public Finding AsHousekeeping() =>
        this with
        {
            Severity = Severity.Warning,
            Effect = Diagnostics.Effect.Housekeeping,
        };
}
