using System.Text.RegularExpressions;
using ExcelDataReader;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Workbooks;

/// <summary>A cell as it is shown, so far as its format changes what it means. No number is rounded.</summary>
internal static partial class CellText
{
    /// <summary>
    /// The year in which Excel's calendar starts. A time of day with no date is held as a time on its first day.
    /// </summary>
    private const int FirstYear = 1900;

    public static string Of(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            double number => Formatted(number, reader.GetNumberFormatString(column)),
            int whole => Formatted(whole, reader.GetNumberFormatString(column)),

            // A gradient typed as 1:10 becomes ten past one.
            DateTime { Year: < FirstYear } time => $"{time:H:mm}",
            TimeSpan time => $"{Math.Floor(time.TotalHours)}:{time.Minutes:00}",
            DateTime date => ToNearestMinute(date),
            var other => Spaces.Plain($"{other}").Trim(),
        };

    /// <summary>
    /// A date and time to the nearest minute, since one that was filled down by adding an hour falls a little short of
    /// it.
    /// </summary>
    private static string ToNearestMinute(DateTime date) =>
        $"{date.AddSeconds(30):yyyy-MM-dd HH:mm}".Replace(" 00:00", "");

    /// <summary>
    /// A number with what its format adds to its meaning. 5% must not pass for 0.05, nor 120 shown as "120 cm" for
    /// metres, nor 4 shown as "&gt;4" for exact.
    /// </summary>
    private static string Formatted(double number, string? format)
    {
        if (format is null or "General")
            return $"{number:G15}";

        var (before, digits, after) = Parts(format);
        if (digits.Contains('%'))
            return $"{before}{100 * number:G15}%";

        var isPadded = digits.Length > 1 && digits.All(digit => digit == '0') && double.IsInteger(number);
        var shown = isPadded ? number.ToString(digits) : $"{number:G15}";
        return $"{before}{shown}{after}".Trim();
    }

    /// <summary>
    /// The format for a positive number: its digits' pattern, and the words and signs on either side.
    /// </summary>
    private static (string Before, string Digits, string After) Parts(string format)
    {
        var (before, digits, after) = ("", "", "");
        foreach (var token in Tokens().Matches(format).TakeWhile(token => token.Value != ";"))
        {
            var literal = token.Groups["literal"].Value;
            if (token.Groups["digit"].Success)
                digits += token.Value;
            else if (digits.Length == 0)
                before += literal;
            else
                after += literal;
        }

        return (Spaces.Plain(before).TrimStart(), digits, Spaces.Plain(after));
    }

    /// <summary>
    /// Matches a format's literals. Colours, currencies and padding match too, so that their characters are not taken
    /// for literals.
    /// </summary>
    [GeneratedRegex(
        @"""(?<literal>[^""]*)""|\\(?<literal>.)|\[[^\]]*\]|[_*].|;"
            + "|(?<digit>General|E[+-]|[0#?.,%])|(?<literal>[<>≥≤+°:1 ])",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Tokens();
}
