using System.Text.RegularExpressions;

namespace PeatReport.Inputs.Values;

/// <summary>
/// A latitude or longitude, as <c>-3.0867</c>, <c>3.0867 W</c>, <c>3°05′12.3″W</c> or <c>-3:05:12.3</c>.
/// </summary>
internal static partial class DegreesText
{
    private const string Side = "(?<side>[NSEW])?";
    private const string Degrees = "(?<minus>[-−])?(?<degrees>[0-9]{1,3}([.,][0-9]+)?)";
    private const string Minutes = "(?<minutes>[0-9]{1,2}([.,][0-9]+)?)";
    private const string Seconds = "(?<seconds>[0-9]{1,2}([.,][0-9]+)?)([\"″”]|'')?";

    public static double? Read(Field field, double max)
    {
        var parts = Shape().Match(field.Raw.ToUpperInvariant());
        var range = new NumberRange(-max, max);
        if (!parts.Success)
        {
            const string hint = "write it in degrees; if it is in metres, head the columns easting and northing";
            return field.Within(range, field.Parse(field.Raw), hint);
        }

        // No angle has thousands, so a comma is a decimal mark.
        double Part(string name) =>
            parts.Groups[name].Success ? double.Parse(parts.Groups[name].Value.Replace(',', '.')) : 0;

        if (Part("minutes") >= 60 || Part("seconds") >= 60)
        {
            field.Reject("out-of-range", "has 60 or more minutes or seconds");
            return null;
        }

        var degrees = Part("degrees") + Part("minutes") / 60 + Part("seconds") / 3600;
        var isNegative = parts.Groups["minus"].Success || parts.Groups["side"].Value is "S" or "W";
        return field.Within(range, isNegative ? -degrees : degrees);
    }

    [GeneratedRegex($@"^{Side}\s*{Degrees}([°º˚:\s]\s*({Minutes}(['′’:\s]\s*({Seconds})?)?)?)?\s*{Side}$")]
    private static partial Regex Shape();
}
