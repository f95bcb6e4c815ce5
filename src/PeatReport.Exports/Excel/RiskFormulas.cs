using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Risk;
using PeatReport.Core.Verdicts;

namespace PeatReport.Exports.Excel;

/// <summary>The least score that takes a rating.</summary>
internal readonly record struct RatingLimit(RiskRating Rating, double From)
{
    public static IReadOnlyList<RatingLimit> Of(IEnumerable<RatingBand> bands) =>
        [.. bands.Select(band => new RatingLimit(band.Rating, band.From))];
}

/// <summary>
/// The formulas that every method's sheets share. An element has the same row in its Risk sheet as in Elements.
/// </summary>
internal static class RiskFormulas
{
    /// <summary>The score that a scale gives to an element's governing factor of safety.</summary>
    public static SheetCell FromFos(ElementResult result, int row, ScaleStep[] steps, double? score)
    {
        if (result.Setting.Governing is not { } governing)
            return score;

        var formula = $"{steps[^1].Score}";
        foreach (var step in steps[..^1].AsEnumerable().Reverse())
        {
            var comparison = step.Limit?.Inclusive == true ? ">=" : ">";
            formula = $"IF({GoverningCell(row)}{comparison}{step.Limit?.Value},{step.Score},{formula})";
        }

        // A route that is scored at another section keeps that score, until its lowest factor changes class.
        var unchanged = $"{formula}={steps.ScoreOf(governing.Value)}";
        return SheetCell.OfFormula(result.ScoredAt is null ? formula : $"IF({unchanged},{score},{formula})", score);
    }

    /// <summary>
    /// The formula for an element's rating, with its floors. One with gaps keeps its status, whatever is changed.
    /// </summary>
    public static SheetCell Rating(ElementResult result, int row, string scoreCell, IReadOnlyList<RatingLimit> limits)
    {
        if (result is not { Status: ElementStatus.Assessed, Rating: { } rating, MethodRating: not null })
            return result.Rating?.ToString() ?? result.Status.Key();

        string MinScore(RiskRating floor) => $"{limits.First(band => band.Rating == floor).From}";

        // These floors need more than the workbook holds, so they stay as calculated.
        var fixedFloors = result.Floors.Where(floor => floor.Kind is not (FloorKind.Unstable or FloorKind.Marginal));
        List<string> scores = [scoreCell, .. fixedFloors.Select(floor => MinScore(floor.Rating))];
        if (result.Setting.Governing is { StabilityPoint.Peat.RequiredFos: var requiredFos })
        {
            var required = requiredFos == result.Ground?.Design.RequiredFos ? "required_fos" : $"{requiredFos}";
            var ifMarginal = $"IF({GoverningCell(row)}<{required},{MinScore(RiskRating.Medium)},0)";
            scores.Add($"IF({GoverningCell(row)}<1,{MinScore(RiskRating.High)},{ifMarginal})");
        }

        return SheetCell.OfFormula(Banded($"MAX({string.Join(',', scores)})", limits), $"{rating}");
    }

    /// <summary>The formula for the rating of a score.</summary>
    public static string Banded(string score, IReadOnlyList<RatingLimit> limits)
    {
        var formula = $"\"{limits[0].Rating}\"";
        foreach (var band in limits.Skip(1))
            formula = $"IF({score}>={band.From},\"{band.Rating}\",{formula})";
        return formula;
    }

    private static string GoverningCell(int row) => $"Elements!L{row}";
}
