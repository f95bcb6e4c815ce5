using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Layouts;
using PeatReport.Core.Measures;
using PeatReport.Core.Sources;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Wording;
using PeatReport.Results.Fields;
using PeatReport.Results.Layers;

namespace PeatReport.Workbench.Exploring;

/// <summary>
/// Puts one assessment's results into words. What is not known is said to be so, and is never shaded as sound.
/// </summary>
internal sealed class ValueWriter(LayoutAssessment assessment, Theme theme, Labels labels)
{
    private const string Unknown = "unknown";

    private readonly FosPrinter printer = new(assessment);

    public LayoutAssessment Assessment => assessment;

    public Labels Labels => labels;

    public ScoreLimits Limits => printer.Limits;

    public ShadedValue Verdict
    {
        get
        {
            var verdict = assessment.Verdict;
            var isFavourable = verdict is Core.Verdicts.Verdict.Acceptable or Core.Verdicts.Verdict.NoPeat;
            var shade = verdict switch
            {
                Core.Verdicts.Verdict.Conditional => "marginal",
                Core.Verdicts.Verdict.Unacceptable => "unstable",
                _ => isFavourable ? "acceptable" : Unknown,
            };

            // With no layout, a favourable verdict says nothing of the rest of the map.
            var isForSiting = isFavourable && assessment.Elements.Count == 0;
            return Shaded(labels[$"verdict_{verdict.Key()}"] + (isForSiting ? " where surveyed" : ""), shade);
        }
    }

    /// <summary>The volume of peat dug for the whole layout.</summary>
    public ShadedValue PeatDug
    {
        get
        {
            var volumes = assessment.Volumes;
            var isSure = assessment.Elements.All(result => !result.Element.IsDug || IsKnown(result));
            return Volume(volumes.Volume, volumes.IsComplete, isSure);
        }
    }

    /// <summary>The peat that has nowhere to go, or the capacity that is left.</summary>
    public ShadedValue Balance
    {
        get
        {
            var (balance, isComplete) = (assessment.Balance, assessment.Volumes.IsComplete);
            return (balance.Surplus >= 1, isComplete) switch
            {
                (true, _) => Shaded($"{(isComplete ? "" : "At least ")}{balance.Surplus:N0} m³ surplus", "marginal"),
                (false, true) => new ShadedValue(
                    $"{balance.Capacity - balance.Volumes.Bulked:N0} m³ of spare capacity"
                ),
                _ => Shaded("Not known", Unknown),
            };
        }
    }

    /// <summary>Every way that a rating is shaded, for a legend.</summary>
    public IEnumerable<ShadedValue> Ratings =>
        [.. Enum.GetValues<RiskRating>().Select(RatingOf), NoPeat, Shaded("Not rated, or not surveyed", Unknown)];

    private ShadedValue NoPeat => new(labels["class_no_peat"], $"{MapStyles.NoPeat}");

    public static string Metres(double metres, int decimals = 0) => $"{Numbers.Fixed(metres, decimals)} m";

    /// <summary>A writer for another layout of the same site.</summary>
    public ValueWriter For(LayoutAssessment other) => new(other, theme, labels);

    public ShadedValue RatingOf(ElementResult result) =>
        result switch
        {
            { ProvisionalRating: { } rating } => Shaded($"{rating}, to be confirmed", rating.Key()),
            { Rating: RiskRating.Medium, Gaps.Count: > 0 } => Shaded("At least Medium", "medium"),
            { Rating: { } rating } => RatingOf(rating),
            { Status: ElementStatus.NoPeat } => NoPeat,
            { Status: ElementStatus.NotSurveyed } => Of(null),
            _ => Shaded("Not rated", Unknown),
        };

    /// <summary>
    /// An element's governing factor of safety. A sound factor on part of the ground says nothing of the rest.
    /// </summary>
    public ShadedValue FosOf(ElementResult result)
    {
        if (result.Setting.Governing is not { } governing)
        {
            return IsKnown(result) || result.Ground is null
                ? Of(result.Setting.Class)
                : Shaded("Not fully known", Unknown);
        }

        var text = Print(governing.Value);
        return IsKnown(result) || governing.Class.FallsShort()
            ? Shaded(text, governing.Class.Key())
            : Shaded($"{text} where known", Unknown);
    }

    public ShadedValue PeatDugAt(ElementResult result) =>
        assessment.Volumes.Excavations.FirstOrDefault(dug => dug.Element.Id == result.Element.Id) switch
        {
            null => new ShadedValue("Not dug"),
            { IsMeasured: false } => Shaded("Not known", Unknown),
            var dug => Volume(dug.Volume, dug.IsComplete, IsKnown(result)),
        };

    /// <summary>A stability class in words. Null is "not surveyed".</summary>
    public ShadedValue Of(StabilityClass? stability)
    {
        var text = labels[$"class_{stability?.Key() ?? "not_surveyed"}"];
        return stability switch
        {
            null or StabilityClass.NoSlope => Shaded(text, Unknown),
            StabilityClass.NoPeat or StabilityClass.Level => new ShadedValue(text),
            { } known => Shaded(text, known.Key()),
        };
    }

    public IEnumerable<Fact> Cases(FactorsOfSafety fos, Func<LoadCase, StabilityClass> classIn) =>
        FactorsOfSafety.Cases.Select(loadCase => new Fact(
            $"F, {NameOf(loadCase)}",
            Of(classIn(loadCase)) with
            {
                Text = Print(fos[loadCase]),
            }
        ));

    /// <summary>A load case in words. Null is the element's own load.</summary>
    public string NameOf(LoadCase? loadCase) => labels[$"case_{loadCase?.Key() ?? "own_load"}"].ToLowerInvariant();

    public string Print(double fos) => printer.Print(fos);

    private static bool IsKnown(ElementResult result) => result.Setting.Evidence.Gaps.Count == 0;

    private ShadedValue RatingOf(RiskRating rating) => Shaded($"{rating}", rating.Key());

    private ShadedValue Volume(double cubicMetres, bool isComplete, bool isSure) =>
        (isComplete, isSure) switch
        {
            (false, _) => Shaded($"At least {cubicMetres:N0} m³", Unknown),
            (_, false) => Shaded($"{cubicMetres:N0} m³, uncertain", Unknown),
            _ => new ShadedValue($"{cubicMetres:N0} m³"),
        };

    private ShadedValue Shaded(string text, string shade) => new(text, $"{theme.Shades[shade]}");
}
