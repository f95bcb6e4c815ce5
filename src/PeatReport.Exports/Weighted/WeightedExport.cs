using PeatReport.Core.Diagnostics;
using PeatReport.Core.Verdicts;
using PeatReport.Core.Weighted;
using PeatReport.Exports.Excel;
using PeatReport.Exports.Methods;

namespace PeatReport.Exports.Weighted;

/// <summary>The weighted method's part of the exports.</summary>
internal sealed class WeightedExport(WeightedStudy study) : IMethodExport
{
    public IReadOnlyList<Worksheet> Sheets(IReadOnlyList<ElementResult> elements)
    {
        var rows = new Worksheet(
            "Factors",
            ("element", 22),
            ("factor", 22),
            ("value", 20),
            ("origin", 14),
            ("weight", 8),
            ("rating_before", 8),
            ("rating_after", 8),
            ("score", 8),
            ("comment", 40)
        );
        var risks = new Worksheet(
            "Risk",
            ("element", 22),
            ("hazard_total", 8),
            ("consequence_total", 8),
            ("hazard", 8),
            ("consequence", 8),
            ("risk", 8),
            ("rating", 14)
        );
        List<RatingLimit> limits = [.. study.Scales.RiskBands.Select(band => new RatingLimit(band.Rating, band.From))];
        foreach (var result in elements)
        {
            if (result.Risk is not WeightedRisk { ScoreAfter: { } score } sheet)
            {
                risks.Add(result.Element.Id, default, default, default, default, default, result.Status.Key());
                continue;
            }

            var row = risks.Next;
            var hazard = AddFactors(rows, result, sheet.Hazard, row);
            var consequence = AddFactors(rows, result, sheet.Consequence, row);
            risks.Add(
                result.Element.Id,
                SheetCell.OfFormula(hazard.Total, score.HazardTotal),
                SheetCell.OfFormula(consequence.Total, score.ConsequenceTotal),
                SheetCell.OfFormula($"B{row}/{hazard.Max}", score.Hazard),
                SheetCell.OfFormula($"C{row}/{consequence.Max}", score.Consequence),
                SheetCell.OfFormula($"B{row}*C{row}/({hazard.Max}*{consequence.Max})", score.Risk),
                RiskFormulas.Rating(result, row, $"F{row}", limits)
            );
        }

        return [risks, rows];
    }

    /// <summary>
    /// Adds the factors' rows, and returns the formulas for their total and for the most that it could be.
    /// </summary>
    private static (string Total, string Max) AddFactors(
        Worksheet rows,
        ElementResult result,
        IReadOnlyList<WeightedRow> group,
        int elementRow
    )
    {
        var first = rows.Next;
        foreach (var (factor, observation, _, origin, before, after) in group)
        {
            var row = rows.Next;
            var rating =
                factor.Key == WeightedScales.Fos
                    ? RiskFormulas.FromFos(result, elementRow, factor.Steps, before)
                    : SheetCell.Input(before);
            var residual =
                observation?.ResidualScore is null && after == before
                    ? SheetCell.OfFormula($"F{row}", after)
                    : SheetCell.Input(after);
            var score = SheetCell.OfFormula($"E{row}*G{row}", factor.Weight * after);
            rows.Add(
                result.Element.Id,
                factor.Key,
                observation?.Value,
                origin.Key(),
                SheetCell.Input(factor.Weight),
                rating,
                residual,
                score,
                observation?.Comment
            );
        }

        var last = rows.Next - 1;
        return ($"SUM(Factors!H{first}:H{last})", $"({WeightedScales.HighestRating}*SUM(Factors!E{first}:E{last}))");
    }
}
