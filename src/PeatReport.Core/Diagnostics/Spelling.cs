using System.Text.Json;

namespace PeatReport.Core.Diagnostics;

/// <summary>Names as users write them, and hints for those they misspell.</summary>
internal static class Spelling
{
    private const int MaxNamesListed = 40;
    private const int MaxEdits = 2;
    private const int MaxComparedLength = 200;

    /// <summary>The name that files and templates use for a value: <c>MetMast</c> is <c>met_mast</c>.</summary>
    public static string Key<T>(this T value)
        where T : struct, Enum => Keys<T>.ByValue[value];

    /// <summary>Lower-case letters and digits only, so that <c>Met mast</c> matches <c>met_mast</c>.</summary>
    public static string Fold(string text)
    {
        var folded = text.Length <= 128 ? stackalloc char[text.Length] : new char[text.Length];
        var length = 0;
        foreach (var character in text)
        {
            if (char.IsLetterOrDigit(character))
                folded[length++] = char.ToLowerInvariant(character);
        }

        return new string(folded[..length]);
    }

    /// <summary>The nearest of <paramref name="known"/> if one is close, else the list of them.</summary>
    public static string Hint(string typed, IEnumerable<string> known)
    {
        var names = known.ToList();
        if (names.Count == 0)
            return "there are none to choose from";
        if (Nearest(typed, names) is { } nearest)
            return $"did you mean \"{nearest}\"?";

        var ellipsis = names.Count > MaxNamesListed ? ", …" : "";
        return $"choose from: {string.Join(", ", names.Take(MaxNamesListed))}{ellipsis}";
    }

    public static string? Nearest(string typed, IEnumerable<string> known)
    {
        var folded = Fold(typed);
        int EditsTo(string name)
        {
            var other = Fold(name);
            var isComparable = Math.Abs(other.Length - folded.Length) <= MaxEdits && other.Length <= MaxComparedLength;
            return isComparable ? EditDistance(folded, other) : int.MaxValue;
        }

        var allowed = Math.Min(MaxEdits, folded.Length / 3);
        var candidates = known.Select(name => (Name: name, Edits: EditsTo(name)));
        var close = candidates.Where(candidate => candidate.Edits <= allowed).ToList();
        return close.Count == 0 ? null : close.MinBy(candidate => candidate.Edits).Name;
    }

    private static int EditDistance(string from, string to)
    {
        var row = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var letter in from)
        {
            var diagonal = row[0]++;
            for (var i = 1; i <= to.Length; i++)
            {
                (diagonal, row[i]) = (
                    row[i],
                    Math.Min(Math.Min(row[i], row[i - 1]) + 1, diagonal + (letter == to[i - 1] ? 0 : 1))
                );
            }
        }

        return row[^1];
    }

    private static class Keys<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<T, string> ByValue = Enum.GetValues<T>()
            .ToDictionary(value => value, value => JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString()));
    }
}
