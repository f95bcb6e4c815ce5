using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Tables;

namespace PeatReport.Inputs.Survey;

/// <summary>Tells, from the cells beside a probe's depth, that the rod did not prove the base of the peat.</summary>
internal sealed partial class LowerBounds(InputTable table)
{
    private const string Base = "(bottom|base|substrate|mineral|fulldepth)(ofpeat)?";
    private const string Reach = "(reached|reach|hit|found|proven|proved|confirmed)";

    /// <summary>Whether only some rows are ticked, so that an empty cell means no.</summary>
    private readonly bool isTickList =
        table.Rows.Any(row => Yes().IsMatch(row[ReachedBase].Raw))
        && !table.Rows.Any(row => No().IsMatch(row[ReachedBase].Raw));

    public static Column ReachedBase { get; } =
        new("reached_base", ColumnKind.Text, "bottomed, bottomed out, refusal") { Pattern = ReachedHeader() };

    public static Column LowerBound { get; } =
        new(
            "lower_bound",
            ColumnKind.Text,
            "is lower bound, depth is lower bound, not bottomed, no refusal, greater than"
        )
        {
            Pattern = NotReachedHeader(),
        };

    /// <summary>
    /// The column that says a row's depth is a lower bound; null where none does. A doubtful answer counts as saying
    /// so.
    /// </summary>
    public int? ColumnThatSays(Row row)
    {
        var reached = row[ReachedBase].Raw;
        if (reached.Length == 0 ? isTickList : !Yes().IsMatch(reached) && !DepthNote.NamesBase(reached))
            return table.Positions[ReachedBase];

        var bound = row[LowerBound].Optional().Raw;
        if (bound.Length > 0 && !No().IsMatch(bound))
            return table.Positions[LowerBound];

        var remark = Array.FindIndex(row.Cells.Cells, cell => cell is [> '9', ..] && Remark().IsMatch(cell));
        return remark < 0 ? null : remark;
    }

    /// <summary>Gives one note for each column that marked depths as lower bounds.</summary>
    public void Note(IEnumerable<(Row Row, int Column)> marked)
    {
        foreach (var rows in marked.GroupBy(each => each.Column, each => each.Row))
        {
            table.Findings.Note(
                FindingCodes.AssumedLowerBound,
                rows.First().Place,
                $"column \"{table.Headers.ElementAtOrDefault(rows.Key)?.Text}\" shows that the base of the peat was not proven, "
                    + $"so the depth was read as a lower bound ({rows.Count()}, starting here)"
            );
        }
    }

    [GeneratedRegex($"^(did|was)?(the)?(probe|rod|peat)?({Reach}(the)?(peat)?{Base}|{Base}{Reach})(yn|yesno)?$")]
    private static partial Regex ReachedHeader();

    [GeneratedRegex(
        $"^(probe|rod|peat|depth)?({Base}not{Reach}|(did)?not{Reach}{Base}|(exceeds|exceeded|deeperthan)(probe|rod)s?(length)?"
            + "|(probe|rod)(limit|length)(reached|exceeded))(yn|yesno)?$"
    )]
    private static partial Regex NotReachedHeader();

    [GeneratedRegex(@"^(yes\b.*|y|true|t|1|x|✓|✔|reached|proven|proved)$", RegexOptions.IgnoreCase)]
    private static partial Regex Yes();

    [GeneratedRegex("^(no|n|false|f|0)$", RegexOptions.IgnoreCase)]
    private static partial Regex No();

    [GeneratedRegex(
        @"^([>≥]|not (reached|proven))$|\b(no refusal|no (base|bottom)( found| reached|$)|not bottomed"
            + @"|(base|bottom)( of( the)? peat)?( was)? not (reached|found|proven|proved)"
            + @"|(not|\w+n['’]t|never) (reach|hit|find|prove)(ed)? (the )?(base|bottom)"
            + @"|(rod|probe) limit|(end|limit|out) of (the )?rods?|(deeper than|exceed(s|ed)) (the )?(probe|rod)s?(?! ?[A-Z]{0,2}[0-9]))\b",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Remark();
}
