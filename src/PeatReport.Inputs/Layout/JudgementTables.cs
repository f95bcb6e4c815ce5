using PeatReport.Core.Diagnostics;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Tables;

namespace PeatReport.Inputs.Layout;

/// <summary>The engineer's judgement of each element: the observations and controls tables.</summary>
internal static class JudgementTables
{
    private static readonly Column Element = new("element", ColumnKind.Text, "element id", "location");
    private static readonly Column Factor = new("factor", ColumnKind.Text, "risk factor");
    private static readonly Column Value = new("value", ColumnKind.Value, "class", "observation");
    private static readonly Column Score = new("score", ColumnKind.Value, "probability", "score before");
    private static readonly Column Residual = new("residual_score", ColumnKind.Value, "residual", "residual probability", "score after");
    private static readonly Column Comment = new("comment", ColumnKind.Text, "comments", "notes", "note", "remarks");
    private static readonly Column Measure = new("measure", ColumnKind.Text, "control measure", "control", "measures", "control measures");

    private static readonly TableSchema Observations = new("observations", [Element, Factor], [Value, Score, Residual, Comment]);
    private static readonly TableSchema Controls = new("controls", [Element, Measure], []);

    public static IReadOnlyList<Element> Attach(IReadOnlyList<Element> elements, TableReader reader, ElementNames names, IRiskMethod method, FindingList findings)
    {
        var observations = Rows(reader, Observations).ToLookup(row => names.Resolve(row[Element].Required()), row => ReadObservation(row, method.Factors));
        var controls = Rows(reader, Controls).ToLookup(row => names.Resolve(row[Element].Required()), row => row[Measure].Required().Raw);

        foreach (var element in observations.Where(element => element.Key is not null))
        {
            Dictionary<string, Place> firstSeen = [];
            foreach (var again in element.OfType<Observation>().Where(seen => !firstSeen.TryAdd(seen.Factor, seen.Source)))
                findings.Error("repeated-observation", again.Source, $"{again.Factor} at \"{element.Key}\" is also recorded at {firstSeen[again.Factor]}", "keep one row");
        }

        return [.. elements.Select(element => element with { Observations = [.. observations[element.Id].OfType<Observation>()], Controls = [.. controls[element.Id]] })];
    }

    private static IEnumerable<Row> Rows(TableReader reader, TableSchema schema) => reader.Read(schema).OfType<Table>().SelectMany(table => table.Rows);

    private static Observation? ReadObservation(Row row, IReadOnlyList<RiskFactor> factors)
    {
        var key = row[Factor].Required().OneOf([.. factors.Select(factor => factor.Key)]);
        if (factors.FirstOrDefault(factor => factor.Key == key) is not { } factor)
            return null;

        // A factor with no classes takes any description, but then needs its score.
        var hasClasses = factor.Values.Count > 0;
        var value = hasClasses ? row[Value].OneOf([.. factor.Values.Select(option => option.Value)]) : row[Value].Text;
        if (row[Score].IsEmpty && (row[Value].IsEmpty || !hasClasses))
            row.Table.Findings.Error("missing-value", row.Place, $"{factor.Key} needs {(hasClasses ? "a value or a score" : "a score")}", "remove the row if it was not recorded");

        return new Observation(factor.Key, value, row[Score].Whole(0, factor.HighestScore), row[Residual].Whole(0, factor.HighestScore), row[Comment].Text, row.Place);
    }
}
