using PeatReport.Core.Register;
using PeatReport.Core.Verdicts;
using PeatReport.Exports.Excel;
using PeatReport.Exports.Methods;

namespace PeatReport.Exports.Register;

/// <summary>The register method's part of the exports.</summary>
internal sealed class RegisterExport(RegisterMethod method) : IMethodExport
{
    public IReadOnlyList<Worksheet> Sheets(IReadOnlyList<ElementResult> elements)
    {
        var rows = new Worksheet(
            "Register",
            ("element", 22),
            ("factor", 20),
            ("value", 20),
            ("impact", 8),
            ("probability_before", 8),
            ("risk_before", 8),
            ("probability_after", 8),
            ("risk_after", 8),
            ("comment", 40)
        );
        var risks = new Worksheet("Risk", ("element", 22), ("score_before", 8), ("score_after", 8), ("rating", 14));
        var limits = RatingLimit.Of(method.Scales.Ratings);
        foreach (var result in elements)
        {
            var register = (RiskRegister)result.Risk;
            var first = rows.Next;
            AddRegister(rows, result, register, elementRow: risks.Next);

            SheetCell Highest(char column, RegisterScore? score) =>
                score is null
                    ? default
                    : SheetCell.OfFormula($"MAX(Register!{column}{first}:{column}{rows.Next - 1})", score.Risk);

            var rating = RiskFormulas.Rating(result, risks.Next, $"C{risks.Next}", limits);
            risks.Add(
                result.Element.Id,
                Highest('F', register.HighestBefore),
                Highest('H', register.HighestAfter),
                rating
            );
        }

        return [risks, rows];
    }

    private void AddRegister(Worksheet rows, ElementResult result, RiskRegister register, int elementRow)
    {
        var first = rows.Next;
        foreach (var (factor, observation, before, after) in register.Rows)
        {
            var row = rows.Next;
            SheetCell OfFormula(string formula, int? value) =>
                value is null ? default : SheetCell.OfFormula(formula, value);

            var impact =
                row == first || register.Impact is null
                    ? SheetCell.Input(register.Impact)
                    : OfFormula($"D{first}", register.Impact);
            var probability = factor is null
                ? RiskFormulas.FromFos(result, elementRow, method.Scales.FosProbability, before.Probability)
                : SheetCell.Input(before.Probability);
            var residual = observation?.ResidualScore is null
                ? OfFormula($"E{row}", after.Probability)
                : SheetCell.Input(after.Probability);
            rows.Add(
                result.Element.Id,
                factor?.Key ?? "fos",
                observation?.Value,
                impact,
                probability,
                OfFormula(before.Impact == after.Impact ? $"D{row}*E{row}" : $"{before.Impact}*E{row}", before.Risk),
                residual,
                OfFormula($"D{row}*G{row}", after.Risk),
                observation?.Comment
            );
        }
    }
}
