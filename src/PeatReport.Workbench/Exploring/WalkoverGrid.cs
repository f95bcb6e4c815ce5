using PeatReport.Application.Editing;
using PeatReport.Core.Assessments;
using PeatReport.Core.Measures;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Core.Verdicts;

namespace PeatReport.Workbench.Exploring;

/// <summary>One thing that a cell may say. With neither a class nor a score, it is not recorded.</summary>
internal sealed record WalkoverChoice(string Text, string? Class = null, int? Score = null);

internal sealed record WalkoverColumn(string Key, string Title, IReadOnlyList<WalkoverChoice> Choices);

/// <summary>What is recorded of one factor at one element.</summary>
/// <param name="Recorded">What the element's own row says. Null where it has none.</param>
/// <param name="Otherwise">What stands where it has none.</param>
internal sealed record WalkoverCell(string? Recorded, string Otherwise, string? Comment, double? ResidualScore);

internal sealed record WalkoverRow(string Element, IReadOnlyList<WalkoverCell> Cells);

/// <summary>The observations, as a grid of elements by factors. The first row is for the whole site.</summary>
internal sealed record WalkoverGrid(IReadOnlyList<WalkoverColumn> Columns, IReadOnlyList<WalkoverRow> Rows)
{
    public static WalkoverGrid Of(Assessment assessment)
    {
        var site = assessment.Site;
        var factors = assessment.Method.Factors;

        WalkoverCell CellOf(string id, ElementResult? result, RiskFactor factor)
        {
            var row = ObservationRows.Find(site, id, factor.Key);
            var own = row is null || ObservationRows.IsBlank(row) ? null : Describe(row, factor);
            var general = ObservationRows.Find(site, ObservationRows.WholeSite, factor.Key);
            var otherwise = (result?.Element.ObservationOf(factor.Key), result?.Risk?.DerivedScoreOf(factor.Key)) switch
            {
                ({ IsInferred: true } inferred, _) => $"From the record: {Describe(inferred, factor)}",
                _ when result is not null && general is not null && !ObservationRows.IsBlank(general) =>
                    $"As the site: {Describe(general, factor)}",
                (_, { } score) =>
                    $"From the map: {ColumnOf(factor).Choices.First(choice => choice.Score == score || choice.Text.EndsWith($"({score})", StringComparison.Ordinal)).Text}",
                _ => "Not recorded",
            };
            return new WalkoverCell(own, otherwise, row?.Comment, row?.ResidualScore);
        }

        WalkoverRow RowOf(string id, ElementResult? result) =>
            new(id, [.. factors.Select(factor => CellOf(id, result, factor))]);

        var elements = assessment.Elements.OrderBy(result => result.Element.Id, NaturalOrder.Instance);
        List<WalkoverRow> rows = [.. elements.Select(result => RowOf(result.Element.Id, result))];
        return new WalkoverGrid(
            [.. factors.Select(ColumnOf)],
            rows.Count == 0 ? [] : [RowOf(ObservationRows.WholeSite, null), .. rows]
        );
    }

    private static WalkoverColumn ColumnOf(RiskFactor factor)
    {
        var classes = factor.Values.Select(each => new WalkoverChoice(
            $"{Words(each.Value)} ({each.Score})",
            each.Value
        ));
        var scores = Enumerable.Range(0, factor.HighestScore + 1);
        return new WalkoverColumn(
            factor.Key,
            factor.Title,
            [
                .. classes,
                .. BandsOf(factor),
                .. scores.Select(score => new WalkoverChoice($"Score {score}", Score: score)),
            ]
        );
    }

    /// <summary>The bands of a factor that is measured and has no classes. A band across zero is recorded by its score.</summary>
    private static IEnumerable<WalkoverChoice> BandsOf(RiskFactor factor)
    {
        foreach (var (i, step) in factor.Steps.Index().Where(_ => factor.Values.Count == 0))
        {
            var (low, high) = (step.Limit?.Value, i == 0 ? null : factor.Steps[i - 1].Limit?.Value);
            var band =
                low is null ? $"< {high}"
                : high is null ? $"> {low}"
                : $"{low} to {high}";
            var text = $"{band}{(factor.Unit is "m" or "km" ? $" {factor.Unit}" : "")}";
            yield return low < 0 && high is not null
                ? new($"{text} ({step.Score})", Score: step.Score)
                : new($"{text} ({step.Score})", text);
        }
    }

    /// <summary>An observation in words. A plain class or score reads as its choice does.</summary>
    private static string Describe(Observation observation, RiskFactor factor)
    {
        var score = observation.Score ?? factor.UsualScoreOf(observation);
        var text = observation.Value is { } value ? $"{Words(value)} ({score})" : $"Score {score}";
        return observation.ResidualScore is { } residual ? $"{text}, {residual} after controls" : text;
    }

    private static string Words(string value) => char.ToUpperInvariant(value[0]) + value[1..].Replace('_', ' ');
}
