using PeatReport.Core.Diagnostics;
using PeatReport.Core.Register;
using PeatReport.Core.Risk;
using PeatReport.Core.Stability;
using PeatReport.Core.Statistics;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Templates;

/// <summary>Reads scales and class limits. A faulty override is reported and the built-in scale stands in for it.</summary>
internal sealed class ScaleFiles(TemplateFolder folder, FindingList findings)
{
    private const int Highest = RegisterScales.HighestScore;

    public ClassLimits ReadClasses() => folder.ReadLayered("classes.yaml", new ClassLimits([], []), (yaml, under) =>
        new ClassLimits(ReadLimits(yaml, "depth_limits_m", under.DepthMetres), ReadLimits(yaml, "slope_limits_deg", under.SlopeDegrees)));

    public RegisterMethod ReadRegister() => new(folder.ReadLayered("register/scales.yaml", new RegisterScales([], [], Highest, [], []), (yaml, under) => new RegisterScales(
        ReadSteps(yaml, "fos_probability", under.FosProbability),
        ReadSteps(yaml, "watercourse_impact", under.WaterImpact),
        yaml["sensitive_impact"].Whole(1, Highest) ?? under.SensitiveImpact,
        ReadRatings(yaml, under.Ratings),
        ReadFactors(yaml.Map("factors"), under.Factors))));

    private double[] ReadLimits(YamlMap yaml, string key, double[] under)
    {
        List<double> limits = [.. yaml.List(key).Select(field => field.Number(new NumberRange(0, 90))).OfType<double>()];
        return [.. Checked(yaml, key, limits, under, limits.Count is > 0 and < 8 && IsRising(limits.Prepend(0)), "must be one to seven rising numbers above 0")];
    }

    private IReadOnlyList<ScaleStep> ReadSteps(YamlMap yaml, string key, IReadOnlyList<ScaleStep> under)
    {
        List<ScaleStep> steps = [.. yaml.Maps(key).Select(step => new ScaleStep(ReadLimit(step), step.Required("score").Whole(1, Highest) ?? 0))];
        var isWhole = steps is [_, .., { Limit: null }] && steps.Count(step => step.Limit is null) == 1
            && IsRising(steps.SkipLast(1).Select(step => -step.Limit.GetValueOrDefault().Value)) && IsRising(steps.Select(step => (double)step.Score));
        return Checked(yaml, key, steps, under, isWhole, "must have falling limits and rising scores, and end with a score that has no limit");
    }

    private static Limit? ReadLimit(YamlMap step) =>
        step["at_least"].Number(NumberRange.Distance) is { } atLeast ? new Limit(atLeast, Inclusive: true)
        : step["over"].Number(NumberRange.Distance) is { } over ? new Limit(over, Inclusive: false)
        : null;

    private IReadOnlyList<RatingBand> ReadRatings(YamlMap yaml, IReadOnlyList<RatingBand> under)
    {
        const string key = "ratings";
        const int most = Highest * Highest;
        List<RatingBand> bands = [.. yaml.Maps(key).Select(band => new RatingBand(
            band.Required("rating").Choice<RiskRating>() ?? default, band.Required("from").Whole(1, most) ?? 0, band.Required("to").Whole(1, most) ?? 0))];
        var isWhole = bands.Select(band => band.Rating).SequenceEqual(Enum.GetValues<RiskRating>())
            && bands.TrueForAll(band => band.From <= band.To)
            && bands.SelectMany(band => Enumerable.Range(band.From, band.To - band.From + 1)).SequenceEqual(Enumerable.Range(1, most));
        return Checked(yaml, key, bands, under, isWhole, $"must run from Negligible to High, and cover 1 to {most} with no gap or overlap");
    }

    /// <summary>An override changes the factors that it names, and may add its own.</summary>
    private static List<RiskFactor> ReadFactors(YamlMap yaml, IReadOnlyList<RiskFactor> under) =>
    [
        .. under.Select(factor => factor.Key).Union(yaml.Keys).Select(key =>
        {
            var (entry, known) = (yaml.Map(key), under.FirstOrDefault(factor => factor.Key == key));
            var values = entry.Map("values");
            return new RiskFactor(
                key,
                known is null ? entry.Required("title").Raw : entry["title"].Text ?? known.Title,
                Highest,
                entry.Has("values") ? [.. values.Keys.Select(value => (value, values.Required(value).Whole(0, Highest) ?? 0))] : known?.Values ?? []);
        }),
    ];

    private IReadOnlyList<T> Checked<T>(YamlMap yaml, string key, List<T> read, IReadOnlyList<T> under, bool isSound, string rule)
    {
        if (yaml.Has(key) && !isSound)
            findings.Error("bad-scale", yaml.PlaceOf(key), $"{key} {rule}");
        return isSound ? read : under;
    }

    private static bool IsRising(IEnumerable<double> values) => values.Zip(values.Skip(1)).All(pair => pair.First < pair.Second);
}
