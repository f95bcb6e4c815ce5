using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Survey;

/// <summary>A vane's strength as it is noted: a number, a range, or beyond the end of the instrument's scale.</summary>
internal static class VaneStrength
{
    private static readonly NumberRange Range = new(0, 1000);

    /// <summary>Whether a text says that no strength was measured, as UTP ("unable to penetrate") does.</summary>
    public static bool WasNotMeasured(string text) =>
        NoValue.IsPlaceholder(text) || Spelling.Fold(text) is "utp" or "unabletopenetrate" or "refusal";

    public static bool IsNumber(string text) => Array.TrueForAll(Ends(text), end => end.AsWritten is not null);

    /// <summary>Reads a strength, taking the lower end of a range. Null, with an error, if it is no strength.</summary>
    public static double? Kpa(Field field)
    {
        var strengths = Array.ConvertAll(Ends(field.Raw), end => field.Within(Range, end.Read(field, null)));
        var weakest = strengths.Contains(null) ? null : strengths.Min();
        if (weakest is not null && BoundOf(field.Raw) == VaneBound.Upper)
        {
            var message = $"this vane read under {weakest} kPa; {weakest} is used, and shows no design strength";
            field.Findings.Warning(FindingCodes.VaneUpperBound, field.Place, message);
        }

        return weakest;
    }

    public static VaneBound BoundOf(string text) =>
        text switch
        {
            ['<' or '≤', ..] => VaneBound.Upper,
            ['>' or '≥', ..] or [.., '+'] => VaneBound.Lower,
            _ => VaneBound.None,
        };

    private static Amount[] Ends(string text) =>
        Amount.EndsOf(text.Trim('>', '<', '≥', '≤', '=', '+', ' '), [Unit.Kilopascals]);
}
