using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Survey;

/// <summary>A slope as a surveyor notes it. Where it leaves doubt, the steeper reading holds.</summary>
internal static partial class SlopeNote
{
    private const string Hint = "write a slope such as 5, 5°, 8%, 1 in 10, <2 or 3 - 5; or leave it empty";
    private const string Run = "(?<run>[0-9.,]+)";
    private const string OneIn = $"(1 ?v? ?(:|in|/) ?{Run} ?h?|{Run} ?h ?: ?1 ?v)";

    private static readonly NumberRange Range = new(0, 89);

    /// <summary>The unit of a column's bare numbers. Null, with an error, where they could well be ratios.</summary>
    public static Unit? UnitOf(InputTable table, Column column)
    {
        var header = table.HeaderOf(column);
        if ((table.Settings.SlopeUnit ?? header?.Unit) is { } stated)
            return stated;

        var numbers =
            from row in table.Rows
            from end in Ends(row[column].Raw)
            where end.Unit is null
            select end.AsWritten;
        var greatest = numbers.Max() ?? 0;
        var hint =
            "put the unit in the header, as (deg), (%), (m/m) or (1 in n), "
            + $"or set inputs.{table.Input}.slope_unit in site.yaml";
        if (greatest is > 0 and < 1)
        {
            var message =
                $"\"{header?.Text}\" has no unit, and runs only to {greatest}: it could be degrees or a ratio";
            table.Findings.Error("ambiguous-unit", table.HeaderPlace, message, hint);
            return null;
        }

        // A gradient is as often a percentage, or 1 in so many.
        if (greatest > 0 && header?.Name == "gradient")
        {
            var message = $"\"{header.Text}\" has no unit, and was read as degrees";
            table.Findings.Warning(FindingCodes.AssumedUnit, table.HeaderPlace, message, hint);
        }

        return Unit.Degrees;
    }

    /// <summary>
    /// Reads a slope in degrees. Null where it was not measured; or, with an error, where it sets no upper limit.
    /// </summary>
    public static double? Degrees(Field cell, Unit assumed)
    {
        var field = cell.Optional();
        if (field.IsEmpty)
            return null;

        var ends = Ends(field.Raw);
        if (Array.Exists(ends, end => end.AsWritten is null))
        {
            Refuse(field);
            return null;
        }

        // Under a header of "1 in n", the smaller number is the steeper slope.
        if (assumed == Unit.OneIn && ends[0].Unit is null && Lead().Match(field.Raw).Groups["less"].Success)
        {
            field.Reject("out-of-range", "sets no limit to how steep it is", Hint);
            return null;
        }

        var slopes = Array.ConvertAll(ends, end => field.Within(Range, end.Read(field, assumed)));
        return slopes.Contains(null) ? null : slopes.Max();
    }

    private static Amount[] Ends(string text)
    {
        if (NumberText.IsBare(text))
            return [new Amount(text, null)];

        var slope = Lead().Replace(text, "");
        var ratios = Ratios().Match(slope);
        return ratios.Success
            ? [.. ratios.Groups["run"].Captures.Select(run => new Amount(run.Value, Unit.OneIn))]
            : Amount.EndsOf(slope, Unit.Slopes);
    }

    private static void Refuse(Field field)
    {
        const string wordHint = "write the most that it could be, such as <2; or leave it empty to use the terrain";
        if (field.Raw is ['>' or '≥', ..] or [.., '+'])
            field.Reject("out-of-range", "sets no limit to how steep it is", wordHint);
        else
            field.RejectAsNumber(field.Raw.Any(char.IsAsciiDigit) ? Hint : wordHint);
    }

    [GeneratedRegex(
        @"^((?<less><=?|≤|under|less than|up to)|ca?\.?|circa|approx\.?|about|~|≈) ?(?=[0-9.])",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Lead();

    /// <summary>
    /// Matches a ratio of one up to so many across. "10:1" could be either way round, and is not matched.
    /// </summary>
    [GeneratedRegex($"^{OneIn}( ?([-–—]|to) ?{OneIn})?$", RegexOptions.IgnoreCase)]
    private static partial Regex Ratios();
}
