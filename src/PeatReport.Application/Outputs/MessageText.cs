using PeatReport.Core.Diagnostics;

namespace PeatReport.Application.Outputs;

/// <summary>Findings and other messages as lines of plain text.</summary>
internal static class MessageText
{
    /// <param name="prefix">Goes before the path, where more than one site is being read.</param>
    public static IEnumerable<string> Lines(Finding finding, string prefix = "")
    {
        var place = ShownPath.Of($"{prefix}{finding.Place}");
        yield return Printable($"{place}: {finding.Severity.Key()}: {finding.Message}");
        if (finding.Hint is { } hint)
            yield return Printable($"  hint: {hint}");
    }

    /// <summary>Makes a text safe to print, since text from files must not be able to steer the terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));
}
