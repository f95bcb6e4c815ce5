using System.Text.RegularExpressions;

namespace PeatReport.Core.Formatting;

/// <summary>The short words of labels.yaml, which figures and page furniture use as well as templates.</summary>
internal sealed partial class Labels(IReadOnlyDictionary<string, string> texts)
{
    public IEnumerable<string> Keys => texts.Keys;

    public string this[string key] => texts[key];

    /// <summary>Fills placeholders in one pass, so that a value which looks like one stays text.</summary>
    public string Fill(string key, params (string Name, string Value)[] values)
    {
        string ValueFor(Match placeholder) =>
            values.FirstOrDefault(value => value.Name == placeholder.Groups[1].Value).Value ?? placeholder.Value;
        return Placeholder().Replace(texts[key], ValueFor);
    }

    /// <summary>
    /// Lists names as "A, B and C"; or, past <paramref name="maxNames"/> of them, as "A, B and 7 others".
    /// </summary>
    public string Join(IReadOnlyList<string> names, int maxNames = int.MaxValue)
    {
        // "And 1 other" would take as much room as the name.
        List<string> shown =
            names.Count - 1 > maxNames
                ? [.. names.Take(maxNames), Fill("others", ("count", $"{names.Count - maxNames}"))]
                : [.. names];
        return shown.Count < 2 ? string.Concat(shown) : $"{string.Join(", ", shown[..^1])} {this["and"]} {shown[^1]}";
    }

    /// <summary>A range in words, such as "0.5 to 2.5".</summary>
    public string Range(string from, string to) => Fill("range", ("from", from), ("to", to));

    /// <summary>The nearest of eight points of the compass.</summary>
    public string Direction(double bearingDegrees) =>
        this[$"direction_{(int)Math.Round(bearingDegrees / 45) % 8 * 45}"];

    /// <summary>A grade on a lettered scale: "H5", or "H4–H6".</summary>
    public static string Of(char scale, int min, int max) =>
        min == max ? $"{scale}{min}" : $"{scale}{min}–{scale}{max}";

    /// <summary>These labels with the firm's prefix before the number of each figure, table and page.</summary>
    public Labels Prefixed(string prefix)
    {
        Dictionary<string, string> prefixed = new(texts);
        foreach (var key in (string[])["figure", "table", "photograph", "page_of", "page_reference"])
            prefixed[key] = texts[key].Replace("{number}", prefix + "{number}").Replace("{page}", prefix + "{page}");
        return new Labels(prefixed);
    }

    [GeneratedRegex(@"\{(\w+)\}")]
    private static partial Regex Placeholder();
}
