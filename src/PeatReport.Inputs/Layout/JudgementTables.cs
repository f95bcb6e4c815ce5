using PeatReport.Core.Diagnostics;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Layout;

/// <summary>The engineer's judgement of each element: the observations and controls tables.</summary>
/// <param name="otherFactors">
/// The factors of the other methods, whose rows may stay in the table so that a site can switch.
/// </param>
internal sealed class JudgementTables(IRiskMethod method, IReadOnlyList<RiskFactor> otherFactors, FindingList findings)
{
    /// <summary>
    /// The name, in an observation, for all the elements that have none of their own for that factor.
    /// </summary>
    private const string Everywhere = "*";

    /// <summary>The value of a row that records nothing, and stays for the sake of its comment.</summary>
    public const string NotRecorded = "not recorded";

    private static readonly Column Element = new("element", ColumnKind.Text, "element id", "location");
    private static readonly Column Factor = new("factor", ColumnKind.Text, "risk factor");
    private static readonly Column Value = new("value", ColumnKind.Value, "class", "observation");
    private static readonly Column Score = new("score", ColumnKind.Value, "probability", "score before", "rating");
    private static readonly Column Residual = new(
        "residual_score",
        ColumnKind.Value,
        "residual, residual probability, score after"
    );
    private static readonly Column Comment = new("comment", ColumnKind.Text, "comments", "notes", "note", "remarks");
    private static readonly Column Measure = new(
        "measure",
        ColumnKind.Text,
        "control measure, control, measures, control measures"
    );

    public static readonly TableSchema Observations = new(
        "observations",
        [Element, Factor],
        [Value, Score, Residual, Comment]
    );
    public static readonly TableSchema Controls = new("controls", [Element, Measure], []);

    private readonly IReadOnlyList<RiskFactor> factors = method.Factors;

    /// <summary>The rows that <see cref="Attach"/> has read.</summary>
    public IReadOnlyList<(string Element, Observation Row)> RowsRead { get; private set; } = [];

    public IReadOnlyList<Element> Attach(IReadOnlyList<Element> elements, TableReader reader, ElementNames names)
    {
        string? ElementOf(Row row) => names.Resolve(row[Element].Required());

        var rows = ForThisMethod(Rows(reader, Observations, names))
            .Select(row => (Of: row[Element].Raw == Everywhere ? Everywhere : ElementOf(row), Row: row))
            .Select(entry => (entry.Of, Name: entry.Row[Element].Raw, Seen: ReadObservation(entry.Row)))
            .ToList();
        RowsRead = [.. rows.Where(row => row is { Of: not null, Seen: not null }).Select(row => (row.Of!, row.Seen!))];
        rows.RemoveAll(row => row.Seen is { Value: NotRecorded, Score: null });
        var observations = rows.ToLookup(row => row.Of, row => row.Seen);
        var controls = Rows(reader, Controls, names).ToLookup(ElementOf, row => row[Measure].Required().Raw);
        foreach (var element in rows.Where(row => row.Of is not null).GroupBy(row => row.Of))
        {
            var namesUsed = element.Select(row => row.Name).Distinct(StringComparer.OrdinalIgnoreCase);
            RejectRepeats(element.Key, observations[element.Key].OfType<Observation>(), [.. namesUsed]);
        }

        var everywhere = observations[Everywhere].OfType<Observation>();
        List<Observation> general = [.. everywhere.Select(seen => seen with { IsGeneral = true })];

        Element Judged(Element element)
        {
            var own = observations[element.Id].OfType<Observation>();
            return element with
            {
                Observations = [.. own.UnionBy(general, seen => seen.Factor)],
                Controls = [.. controls[element.Id]],
            };
        }

        return [.. elements.Select(Judged)];
    }

    private IEnumerable<Row> ForThisMethod(List<Row> all)
    {
        var isMixed = all.Exists(row => IsForAnotherMethod(row, isMixed: false));
        var isForAnother = all.ToLookup(row => IsForAnotherMethod(row, isMixed));
        foreach (var row in isForAnother[true])
            row.Table.Account.LeaveOut(1, "for another method");
        foreach (var file in isForAnother[true].GroupBy(row => row.Place.File))
        {
            var which = $"rows that belong to a method other than {method.Name}";
            findings.Note(
                FindingCodes.OtherMethod,
                file.First().Place,
                $"{which} were left out ({file.Count()}, starting here)"
            );
        }

        return isForAnother[false];
    }

    /// <param name="namesUsed">
    /// The names that the rows use: more than one where an element was renamed to an id that has rows of its own.
    /// </param>
    private void RejectRepeats(string? element, IEnumerable<Observation> observations, List<string> namesUsed)
    {
        Dictionary<string, Place> firstSeen = [];
        foreach (var again in observations.Where(seen => !firstSeen.TryAdd(seen.Factor, seen.Source)))
        {
            if (namesUsed.Count > 1)
            {
                findings.Error(
                    "repeated-observation",
                    again.Source,
                    $"\"{element}\" now has the observations of both {string.Join(" and ", namesUsed)}",
                    $"if the earlier {element} has gone, add removed: [{IdHistory.AsYaml(element ?? "")}] beside renamed"
                );
                return;
            }

            var message = $"{again.Factor} at \"{element}\" is also recorded at {firstSeen[again.Factor]}";
            findings.Error("repeated-observation", again.Source, message, "keep one row");
        }
    }

    /// <summary>A table's rows, less those of the elements that have been removed.</summary>
    private static List<Row> Rows(TableReader reader, TableSchema schema, ElementNames names)
    {
        var all = reader.Read(schema).OfType<InputTable>().SelectMany(table => table.Rows);
        var isRemoved = all.ToLookup(row => names.IsRemoved(row[Element]));
        foreach (var row in isRemoved[true])
            row.Table.Account.LeaveOut(1, "for an element that was removed");
        return [.. isRemoved[false]];
    }

    /// <summary>
    /// Whether a row is meant for another method. Two methods have a vegetation factor. In a table that serves both,
    /// the class or the score tells them apart.
    /// </summary>
    private bool IsForAnotherMethod(Row row, bool isMixed)
    {
        bool IsNamed(RiskFactor factor) => Spelling.Fold(factor.Key) == Spelling.Fold(row[Factor].Raw);
        bool Fits(RiskFactor factor)
        {
            var faults = new FindingList();
            ScoreIn(row[Score] with { Findings = faults }, factor);
            return !faults.HasErrors && (row[Value].IsEmpty || factor.Named(row[Value].Raw) is not null);
        }

        if (otherFactors.FirstOrDefault(IsNamed) is not { } theirs)
            return false;
        return factors.FirstOrDefault(IsNamed) is not { } ours || (isMixed && !Fits(ours) && Fits(theirs));
    }

    private Observation? ReadObservation(Row row)
    {
        var keys = (factors.Count > 0 ? factors : otherFactors).Select(known => known.Key).Distinct();
        var key = row[Factor].Required().OneOf([.. keys]);
        if (factors.FirstOrDefault(known => known.Key == key) is not { } factor)
            return null;

        if (row[Value].Raw.Equals(NotRecorded, StringComparison.OrdinalIgnoreCase) && row[Score].IsEmpty)
        {
            row.Table.Account.LeaveOut(1, NotRecorded);
            return new Observation(factor.Key, NotRecorded, null, null, row[Comment].Text, row.Place);
        }

        // A factor with neither classes nor steps takes any description, but then needs its score.
        var field = row[Value];
        var isScaled = factor.Values.Count + factor.Steps.Length > 0;
        if (row[Score].Optional().IsEmpty && (field.IsEmpty || !isScaled))
        {
            var message = $"{factor.Key} needs {(isScaled ? "a value or a score" : "a score")}";
            findings.Error("missing-value", row.Place, message, "remove the row if it was not recorded");
        }

        var seen = new Observation(
            factor.Key,
            field.Text,
            ScoreIn(row[Score], factor),
            ScoreIn(row[Residual], factor),
            row[Comment].Text,
            row.Place
        );
        if (!isScaled || field.IsEmpty)
            return seen;
        if (factor.Steps.Length > 0 && BandText.Of(field.Raw) is { } band)
            return seen with { Measured = band.Read(field, factor.Unit, RangeOf(factor)) };
        if (factor.Values.Count > 0)
        {
            var alternative = factor.Steps.Length > 0 ? $"; or give a measurement, {factor.Unit}" : "";
            return seen with { Value = field.ClassOf(factor, alternative) };
        }

        field.Reject("not-a-number", "is not a measurement", "write a number, or a band such as < 200 or 200 - 300");
        return seen;
    }

    /// <summary>
    /// The values that a measured factor may have. The limit in kilometres catches a distance that was typed in metres.
    /// </summary>
    private static NumberRange RangeOf(RiskFactor factor)
    {
        if (factor.Steps.Limits().Any(limit => limit.Value < 0))
            return new NumberRange(-1, 1);
        return factor.Unit == "km" ? new NumberRange(0, 99) : NumberRange.Distance;
    }

    private static double? ScoreIn(Field field, RiskFactor factor)
    {
        var score = field.Optional().Number(new NumberRange(0, factor.HighestScore, Whole: !factor.AllowsHalves));
        if (score is { } halves && !double.IsInteger(2 * halves))
            field.Reject("out-of-range", "must be a whole number or a half");
        return score;
    }
}
