using System.Text;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Markup;

/// <summary>Joins neighbours that are alike, and drops the doubled spaces that conditions in templates leave.</summary>
internal static class RunMerger
{
    private const string LineBreak = "\n";

    public static List<Run> Tidy(IEnumerable<Run> runs)
    {
        List<Run> tidy = [];
        var afterSpace = true;
        foreach (var run in runs)
        {
            if (run.Text == LineBreak)
            {
                tidy.Add(run);
                continue;
            }

            var text = SingleSpaced(run.Text, ref afterSpace);
            if (tidy is [.., var last] && CanJoin(last, run))
                tidy[^1] = last with { Text = last.Text + text };
            else if (text.Length > 0)
                tidy.Add(run with { Text = text });
        }

        if (tidy is [.., var end] && end.Text.EndsWith(' '))
            tidy[^1] = end with { Text = end.Text.TrimEnd(' ') };
        return tidy;
    }

    private static bool CanJoin(Run first, Run second) =>
        first.Text != LineBreak
        && first.Style == second.Style
        && first.Anchor == second.Anchor
        && first.Url == second.Url;

    /// <param name="afterSpace">Whether the text so far ends in a space. It carries from one run to the next.</param>
    private static string SingleSpaced(string text, ref bool afterSpace)
    {
        var spaced = new StringBuilder(text.Length);
        foreach (var character in text)
        {
            var isSpace = character == ' ' || char.IsControl(character);
            if (!(isSpace && afterSpace))
                spaced.Append(isSpace ? ' ' : character);
            afterSpace = isSpace;
        }

        return spaced.ToString();
    }
}
