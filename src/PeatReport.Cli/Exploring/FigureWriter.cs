using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Drafting;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Wording;

namespace PeatReport.Cli.Exploring;

/// <summary>Puts one assessment's results into words. What is not known is said to be so, and is never shaded as sound.</summary>
internal sealed class FigureWriter(FigureContext context)
{
    private const string Unknown = "unknown";

    private readonly FosPrinter printer = new(context.Assessment);

    public FigureContext Context => context;

    public Figure Verdict
    {
        get
        {
            var verdict = context.Assessment.Verdict.Key();
            var shade = verdict switch
            {
                "acceptable" or "no_peat" => "acceptable",
                "conditional" => "marginal",
                "unacceptable" => "unstable",
                _ => Unknown,
            };

            // With no layout, a favourable verdict says nothing of the rest of the map.
            var isForSiting = shade == "acceptable" && context.Assessment.Elements.Count == 0;
            return Shaded(context.Labels[$"verdict_{verdict}"] + (isForSiting ? " where surveyed" : ""), shade);
        }
    }

    /// <summary>For the whole layout.</summary>
    public Figure PeatDug
    {
        get
        {
            var volumes = context.Assessment.Volumes;
            var isSure = context.Assessment.Elements.All(result => !result.Element.IsDug || IsKnown(result));
            return Volume(volumes.Volume, volumes.IsComplete, isSure);
        }
    }

    /// <summary>Every way that a rating is shaded, for a legend.</summary>
    public IEnumerable<Figure> Ratings =>
        [.. Enum.GetValues<RiskRating>().Select(RatingOf), NoPeat, Shaded("Not rated, or not surveyed", Unknown)];

    private Figure NoPeat => new(context.Labels["class_no_peat"], $"{SurveyPlans.NoPeatGround}");

    public static string Metres(double metres, int decimals = 0) => $"{Numbers.Fixed(metres, decimals)} m";

    public Figure RatingOf(ElementResult result) =>
        result switch
        {
            { ProvisionalRating: { } rating } => Shaded($"{rating}, to be confirmed", rating.Key()),
            { Rating: RiskRating.Medium, Gaps.Count: > 0 } => Shaded("At least Medium", "medium"),
            { Rating: { } rating } => RatingOf(rating),
            { Status: ElementStatus.NoPeat } => NoPeat,
            { Status: ElementStatus.NotSurveyed } => Of(null),
            _ => Shaded("Not rated", Unknown),
        };

    /// <summary>The governing one. A sound factor on part of the ground says nothing of the rest.</summary>
    public Figure FosOf(ElementResult result)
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

    public Figure PeatDugAt(ElementResult result) =>
        context.Assessment.Volumes.Excavations.FirstOrDefault(dug => dug.Element.Id == result.Element.Id) switch
        {
            null => new Figure("Not dug"),
            { IsMeasured: false } => Shaded("Not known", Unknown),
            var dug => Volume(dug.Volume, dug.IsComplete, IsKnown(result)),
        };

    /// <summary>Null is "not surveyed".</summary>
    public Figure Of(StabilityClass? stability)
    {
        var text = context.Labels[$"class_{stability?.Key() ?? "not_surveyed"}"];
        return stability switch
        {
            null or StabilityClass.NoSlope => Shaded(text, Unknown),
            StabilityClass.NoPeat or StabilityClass.Level => new Figure(text),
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

    /// <summary>Null is the element's own load.</summary>
    public string NameOf(LoadCase? loadCase) =>
        context.Labels[$"case_{loadCase?.Key() ?? "own_load"}"].ToLowerInvariant();

    public string Print(double fos) => printer.Print(fos);

    private static bool IsKnown(ElementResult result) => result.Setting.Evidence.Gaps.Count == 0;

    private Figure RatingOf(RiskRating rating) => Shaded($"{rating}", rating.Key());

    private Figure Volume(double cubicMetres, bool isComplete, bool isSure) =>
        (isComplete, isSure) switch
        {
            (false, _) => Shaded($"At least {cubicMetres:N0} m³", Unknown),
            (_, false) => Shaded($"{cubicMetres:N0} m³, uncertain", Unknown),
            _ => new Figure($"{cubicMetres:N0} m³"),
        };

    private Figure Shaded(string text, string shade) => new(text, $"{context.Theme.Shades[shade]}");
}
