namespace PeatReport.Publishing.Structure;

[Flags]
internal enum RunStyle
{
    Plain = 0,
    Bold = 1,
    Italic = 2,
    Subscript = 4,
    Superscript = 8,

    /// <summary>Never broken across lines, like "Table 4.1".</summary>
    Unbroken = 16,

    /// <summary>The text holds <c>{page}</c>, for the page of its anchor. Formats without pages leave it out.</summary>
    PageReference = 32,
    Inserted = 64,
    Deleted = 128,
}

/// <summary>
/// Text in one style, which may link to an anchor in the document or to an address. "\n" alone is a line break.
/// </summary>
internal sealed record Run(string Text, RunStyle Style = RunStyle.Plain, string? Anchor = null, string? Url = null);

internal static class Runs
{
    public static string PlainText(this IEnumerable<Run> runs) =>
        string.Concat(from run in runs where IsOwnText(run) select run.Text);

    public static IReadOnlyList<Run> With(this IEnumerable<Run> runs, RunStyle style) =>
        [.. runs.Select(run => run with { Style = run.Style | style })];

    /// <summary>
    /// The runs without their links, for a title repeated inside another link, such as a contents entry.
    /// </summary>
    public static IReadOnlyList<Run> Unlinked(this IEnumerable<Run> runs) =>
        [.. runs.Where(IsOwnText).Select(run => run with { Anchor = null, Url = null })];

    private static bool IsOwnText(Run run) => !run.Style.HasFlag(RunStyle.PageReference);
}
