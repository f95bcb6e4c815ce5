using System.Globalization;
using System.Text.RegularExpressions;

namespace PeatReport.Inputs.Rasters.Formats;

/// <summary>Numbers as rasters and their sidecars spell them.</summary>
internal static partial class RasterNumber
{
    /// <summary>
    /// Parses a number. NaN for a word that means no data, and null for any other that is not a number.
    /// </summary>
    public static double? Parse(string text)
    {
        // Some programs write the decimal mark of their locale.
        var word = text.Trim().Replace(',', '.');
        if (double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
            return number;
        if (Infinity().IsMatch(word))
            return word.StartsWith('-') ? double.NegativeInfinity : double.PositiveInfinity;
        return NoDataWord().IsMatch(word) ? double.NaN : null;
    }

    /// <summary>Parses several numbers. Null unless every word is a finite one.</summary>
    public static double[]? ParseAll(IEnumerable<string> words)
    {
        double[] numbers = [.. words.Select(word => Parse(word) ?? double.NaN)];
        return Array.TrueForAll(numbers, double.IsFinite) ? numbers : null;
    }

    [GeneratedRegex(@"^[+-]?(inf|1\.#INF0*)$", RegexOptions.IgnoreCase)]
    private static partial Regex Infinity();

    /// <summary>Matches the words for no data, as C libraries, R and GRASS write them.</summary>
    [GeneratedRegex(@"^([+-]?(nan(\(\w*\))?|1\.#(QNAN|SNAN|IND)0*)|null|na|none|\*)$", RegexOptions.IgnoreCase)]
    private static partial Regex NoDataWord();
}
