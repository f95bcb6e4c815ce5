using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Tables;

namespace PeatReport.Inputs.Layout;

/// <summary>
/// Reads whether an element is founded or floats. One that floats loads the peat, so no mention of that is ignored.
/// </summary>
internal static partial class ConstructionText
{
    /// <param name="kind">What the element's row or layer calls its kind, such as "Floating roads".</param>
    public static Construction? Read(Row row, string kind)
    {
        if (!row[LayoutColumns.Construction].IsEmpty)
            return row[LayoutColumns.Construction].Choice<Construction>();
        if (row[LayoutColumns.Floating].Optional().YesOrNo() is { } floats)
            return floats ? Construction.Floating : Construction.Founded;

        var words = Mention().IsMatch(kind) ? kind : Array.Find(row.Cells.Cells, WholeCell().IsMatch);
        if (words is null)
            return null;

        row.Table.Findings.Note(
            FindingCodes.AssumedConstruction,
            row.Table.Sheet.Place,
            $"elements that are called \"{words}\" were read as floating",
            "to say otherwise, add a column construction, with founded or floating"
        );
        return Construction.Floating;
    }

    [GeneratedRegex("(?<!no[nt][ _-]?)float(ing|ed)", RegexOptions.IgnoreCase)]
    private static partial Regex Mention();

    [GeneratedRegex("^float(ing|ed)?([ _-](road|track|construction|section)s?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex WholeCell();
}
