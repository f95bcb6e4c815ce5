using PeatReport.Application.Editing;
using PeatReport.Core.Assessments;
using PeatReport.Core.Measures;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;

namespace PeatReport.Workbench.Exploring;

/// <summary>One thing that a cell may say. With neither a class nor a score, it is not recorded.</summary>
internal sealed record WalkoverChoice(string Text, string? Class = null, int? Score = null);

internal sealed record WalkoverColumn(string Key, string Title, IReadOnlyList<WalkoverChoice> Choices);

/// <summary>What is recorded of one factor at one element.</summary>
/// <param name="Recorded">What the element's own row says. Null where it has none.</param>
/// <param name="Otherwise">What stands where it has none.</param>
internal sealed record WalkoverCell(string? Recorded, string Otherwise, string? Comment);

internal sealed record WalkoverRow(string Element, IReadOnlyList<WalkoverCell> Cells);

/// <summary>The observations, as a grid of elements by factors. The first row is for the whole site.</summary>
internal sealed record WalkoverGrid(IReadOnlyList<WalkoverColumn> Columns, IReadOnlyList<WalkoverRow> Rows)
{
    public static WalkoverGrid Of(Assessment assessment)
    {
        var site = assessment.Site;
        var factors = assessment.Method.Factors;

        WalkoverCell CellOf(string id, Element? element, RiskFactor factor)
        {
            var own = ObservationRows.Find(site, id, factor.Key);
            var otherwise = element?.ObservationOf(factor.Key) switch
            {
                { IsGeneral: true } general => $"As the site: {Describe(general, factor)}",
                { IsInferred: true } inferred => $"From the record: {Describe(inferred, factor)}",
                _ => "Not recorded",
            };
            return new WalkoverCell(own is null ? null : Describe(own, factor), otherwise, own?.Comment);
        }

        WalkoverRow RowOf(string id, Element? element) =>
            new(id, [.. factors.Select(factor => CellOf(id, element, factor))]);

        var elements = assessment
            .Elements.Select(result => result.Element)
            .OrderBy(each => each.Id, NaturalOrder.Instance);
        List<WalkoverRow> rows = [.. elements.Select(element => RowOf(element.Id, element))];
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
            [.. classes, .. scores.Select(score => new WalkoverChoice($"Score {score}", Score: score))]
        );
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
