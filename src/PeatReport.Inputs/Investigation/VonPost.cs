using System.Text.RegularExpressions;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Investigation;

/// <summary>Von Post's classes of peat, as loggers write them: "H5", "H4-H6", "H7/8" and "H5 B3".</summary>
internal static partial class VonPost
{
    private const int MaxHumification = 10;
    private const int MaxWetness = 5;

    /// <summary>
    /// A stratum with the classes that some words give. Only peat has them, since elsewhere B3 is a bulk sample.
    /// </summary>
    public static Stratum WithClassesIn(Stratum stratum, string words)
    {
        if (stratum.Material != GroundMaterial.Peat)
            return stratum;

        var humification = stratum.Humification ?? FindIn(words, 'H', MaxHumification);
        var saysWetness = humification is not null || words.Contains("wetness", StringComparison.OrdinalIgnoreCase);
        return stratum with
        {
            Humification = humification,
            Wetness = stratum.Wetness ?? (saysWetness ? FindIn(words, 'B', MaxWetness) : null),
        };
    }

    public static Grade? Humification(Field field) => ReadCell(field, 'H', MaxHumification);

    public static Grade? Wetness(Field field) => ReadCell(field, 'B', MaxWetness);

    /// <summary>Reads a class from a column of its own, where the letter may be left off.</summary>
    private static Grade? ReadCell(Field field, char letter, int max)
    {
        if (field.Optional().IsEmpty)
            return null;

        var text = field.Raw.ToUpperInvariant();
        var grade = FindIn(char.IsDigit(text[0]) ? letter + text : text, letter, max);
        if (grade is null)
        {
            field.Reject(
                "unknown-choice",
                "is not a class on von Post's scale",
                $"write {letter}1 to {letter}{max}, or a range such as {letter}3-{letter}4"
            );
        }

        return grade;
    }

    /// <summary>The range of all the classes that some words name, as in "from H4, becoming H7".</summary>
    private static Grade? FindIn(string words, char letter, int max)
    {
        var named = Classes().Matches(words).Where(match => match.Groups["letter"].Value[0] == letter);
        List<int> classes =
        [
            .. named.SelectMany(match => match.Groups["class"].Captures).Select(capture => int.Parse(capture.Value)),
        ];
        return classes.Count > 0 && classes.Min() >= 1 && classes.Max() <= max
            ? new Grade(classes.Min(), classes.Max())
            : null;
    }

    /// <summary>
    /// Matches a class or a range of them, but not within a word or a number, as in "pH5", "BH2" and "H2S".
    /// </summary>
    [GeneratedRegex(
        @"(?<![A-Za-z])(?<!sample )(?<letter>[HB]) ?(?<class>[0-9]{1,2})(?: ?(?:[-–/]|to|TO) ?\k<letter>?(?<class>[0-9]{1,2}))?(?![0-9]|\.[0-9]|[A-Za-z](?![0-9]))"
    )]
    private static partial Regex Classes();
}
