using PeatReport.Core.Register;
using PeatReport.Core.Risk;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Variables;
using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Register;

/// <summary>One step of a scale: at least its limit if inclusive, else over it. The last step has no limit.</summary>
internal sealed record StepVariables(double? Limit, bool Inclusive, int Score);

internal sealed record FactorValueVariables(string Name, int Score);

/// <summary>One factor of the register, its scale and where it was recorded.</summary>
/// <param name="Recorded">The elements at which it was recorded.</param>
/// <param name="Raised">The elements at which it scored 3 or more before controls.</param>
internal sealed record FactorVariables(
    string Key,
    string Title,
    IReadOnlyList<FactorValueVariables> Values,
    IReadOnlyList<ElementVariables> Recorded,
    IReadOnlyList<ElementVariables> Raised,
    int? HighestScore
);

/// <summary>One cell of the risk matrix.</summary>
/// <param name="Elements">The elements whose highest row, after controls, falls in this cell.</param>
internal sealed record MatrixCellVariables(int Risk, string Rating, IReadOnlyList<ElementVariables> Elements);

internal sealed record MatrixRowVariables(int Impact, IReadOnlyList<MatrixCellVariables> Cells);

/// <summary>The scales that were used, and the registers taken together.</summary>
internal sealed class RegisterScaleVariables(RegisterScales scales, IReadOnlyList<ElementVariables> elements)
    : IPluginValues
{
    private const int RaisedScore = 3;

    public IReadOnlyList<StepVariables> FosSteps => Steps(scales.FosProbability);

    public IReadOnlyList<StepVariables> ImpactSteps => Steps(scales.WaterImpact);

    /// <summary>The steps by which a receptor's consequence falls with distance. Each score is what it loses.</summary>
    public IReadOnlyList<StepVariables> ReceptorSteps => Steps(scales.ReceptorReduction);

    public int SensitiveImpact => scales.SensitiveImpact;

    public IReadOnlyList<BandVariables> Bands => [.. scales.Ratings.Select(BandVariables.Of)];

    public IReadOnlyList<FactorVariables> Factors => [.. scales.Factors.Select(Tally)];

    /// <summary>The risk matrix, from the highest impact down. Each row runs from the lowest probability.</summary>
    public IReadOnlyList<MatrixRowVariables> Matrix => [.. Scores.Reverse().Select(MatrixRow)];

    public IReadOnlyList<ElementVariables> Observed =>
        [.. elements.Where(element => RegisterOf(element).HasObservations)];

    public IReadOnlyList<ElementVariables> PartlyObserved =>
        [
            .. Observed.Where(element =>
                element.Result.Status != ElementStatus.NoPeat && RegisterOf(element).Unrecorded.Count > 0
            ),
        ];

    public IReadOnlyList<ElementVariables> Rising => [.. elements.Where(element => RegisterOf(element).Rises)];

    private IEnumerable<ElementVariables> Rated => elements.Where(element => element.Rating is not null);

    private static IEnumerable<int> Scores => Enumerable.Range(1, RegisterScales.HighestScore);

    private static RegisterVariables RegisterOf(ElementVariables element) => element.OfMethod<RegisterVariables>();

    private FactorVariables Tally(RiskFactor factor, int index)
    {
        // The first row of a register is the factor of safety.
        int? Score(ElementVariables element) => RegisterOf(element).Rows[index + 1].Before.Probability;
        return new FactorVariables(
            factor.Key,
            factor.Title,
            Values: [.. factor.Values.Select(option => new FactorValueVariables(option.Value, option.Score))],
            Recorded: [.. elements.Where(element => Score(element) is not null)],
            Raised: [.. elements.Where(element => Score(element) >= RaisedScore)],
            HighestScore: elements.Max(Score)
        );
    }

    private MatrixRowVariables MatrixRow(int impact) =>
        new(impact, [.. Scores.Select(probability => MatrixCell(impact, probability))]);

    private MatrixCellVariables MatrixCell(int impact, int probability)
    {
        bool IsHere(RegisterVariables register) =>
            register.Impact == impact && register.After?.Probability == probability;
        var risk = impact * probability;
        return new(risk, $"{scales.Rating(risk)}", [.. Rated.Where(element => IsHere(RegisterOf(element)))]);
    }

    private static List<StepVariables> Steps(IEnumerable<ScaleStep> steps) =>
        [.. steps.Select(step => new StepVariables(step.Limit?.Value, step.Limit?.Inclusive ?? false, step.Score))];
}
