using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Survey;

/// <summary>Settles whether a column of depths is in metres, centimetres or millimetres.</summary>
internal static class DepthUnits
{
    // Shallow peat in whole centimetres looks like deep peat in metres; fractions, or small numbers, do not.
    private const double MaxWholeMetres = 4;
    private const double MaxMetres = 15;

    /// <summary>The possible depths, to deeper than any peat in Ireland or Scotland.</summary>
    public static NumberRange Metres { get; } = new(0, 30);

    /// <summary>
    /// The unit of a column of depths. Null, with an error, where the table does not say and its numbers leave doubt.
    /// </summary>
    public static Unit? Of(InputTable table, Column column)
    {
        var header = table.HeaderOf(column);
        if ((table.Settings.DepthUnit ?? header?.Unit) is { } stated)
            return stated;

        var numbers =
            from row in table.Rows
            from end in DepthNote.Of(row[column].Raw).Ends
            where end.Unit is null
            select end.AsWritten ?? 0;
        List<double> bare = [0, .. numbers];
        var greatest = bare.Max();
        var hint = $"put the unit in the header, or set inputs.{table.Input}.depth_unit to m, cm or mm in site.yaml";
        if (greatest > (bare.TrueForAll(double.IsInteger) ? MaxWholeMetres : MaxMetres))
        {
            var message = $"\"{header?.Text}\" has no unit, and its values run to {greatest}";
            table.Findings.Error("ambiguous-unit", table.HeaderPlace, message, hint);
            return null;
        }

        if (greatest > 0)
        {
            var message = $"\"{header?.Text}\" has no unit; its values run to {greatest}, so they were read as metres";
            table.Findings.Note(FindingCodes.AssumedUnit, table.HeaderPlace, message, hint);
        }

        return Unit.Metres;
    }
}
