using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Risk;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Templates;

/// <summary>
/// Reads the parts that scale files are made of. A faulty override is reported, and the scale under it stands in.
/// </summary>
internal sealed class ScaleReader(FindingList findings)
{
    private const int MaxRisk = 25;

    private static readonly NumberRange Limits = new(-100_000, 100_000);

    /// <summary>The range of a size on the ground, such as that of the cells in which landform is measured.</summary>
    public static NumberRange CellMetres { get; } = new(1, 200);

    public static bool IsRising(IEnumerable<double> values)
    {
        var neighbours = values.Zip(values.Skip(1));
        return neighbours.All(pair => pair.First < pair.Second);
    }

    /// <summary>Whether bands of whole numbers follow one another from the first number to the last.</summary>
    public static bool Cover(IEnumerable<(int From, int To)> bands, int first, int last)
    {
        var next = first;
        foreach (var (from, to) in bands)
        {
            if (from != next || to < from)
                return false;
            next = to + 1;
        }

        return next == last + 1;
    }

    public IReadOnlyList<T> Checked<T>(
        YamlMap yaml,
        string key,
        List<T> read,
        IReadOnlyList<T> under,
        bool isSound,
        string rule
    )
    {
        if (yaml.Has(key) && !isSound)
            Refuse(yaml, key, rule);
        return isSound ? read : under;
    }

    public void Refuse(YamlMap yaml, string key, string rule) =>
        findings.Error("bad-scale", yaml.PlaceOf(key), $"{key} {rule}");

    /// <summary>
    /// Reads the steps of a scale. Falling limits leave no overlap, and a last step with no limit leaves no gap.
    /// </summary>
    public ScaleStep[] Steps(
        YamlMap yaml,
        string key,
        IReadOnlyList<ScaleStep> under,
        int lowest,
        int highest,
        bool scoresRise = false
    )
    {
        ScaleStep ReadStep(YamlMap step) => new(LimitOf(step), step.Required("score").Whole(lowest, highest) ?? 0);

        List<ScaleStep> steps = [.. yaml.Maps(key).Select(ReadStep)];
        var isWhole =
            steps is [_, .., { Limit: null }]
            && steps.Count(step => step.Limit is null) == 1
            && IsRising(steps.Limits().Select(limit => -limit.Value))
            && (!scoresRise || IsRising(steps.Select(step => (double)step.Score)));
        var andScores = scoresRise ? " and rising scores" : "";
        var rule = $"must have falling limits{andScores}, and end with a score that has no limit";
        return [.. Checked(yaml, key, steps, under, isWhole, rule)];
    }

    public IReadOnlyList<RatingBand> Ratings(YamlMap yaml, IReadOnlyList<RatingBand> under)
    {
        const string key = "ratings";
        List<RatingBand> bands = [.. yaml.Maps(key).Select(ReadBand)];
        var isWhole =
            bands.Select(band => band.Rating).SequenceEqual(Enum.GetValues<RiskRating>())
            && Cover(bands.Select(band => (band.From, band.To)), 1, MaxRisk);
        var rule = $"must run from Negligible to High, and cover 1 to {MaxRisk} with no gap or overlap";
        return Checked(yaml, key, bands, under, isWhole, rule);
    }

    /// <summary>Reads a method's factors. An override changes the factors that it names, and may add its own.</summary>
    /// <param name="more">Reads the keys that only this method's factors have.</param>
    public static List<RiskFactor> Factors(
        YamlMap yaml,
        IReadOnlyList<RiskFactor> under,
        int highest,
        Func<YamlMap, RiskFactor, RiskFactor> more
    )
    {
        List<RiskFactor> factors = [];
        foreach (var key in under.Select(factor => factor.Key).Union(yaml.Keys))
        {
            var entry = yaml.Map(key);
            var known = under.FirstOrDefault(factor => factor.Key == key);
            var factor = known ?? new RiskFactor(key, entry.Required("title").Raw, highest, []);
            factors.Add(more(entry, Overridden(factor, entry, highest)));
        }

        return factors;
    }

    /// <summary>A factor with the steps by which a measurement of it is scored.</summary>
    public RiskFactor WithSteps(YamlMap yaml, RiskFactor factor) =>
        factor with
        {
            Unit = yaml["unit"].Text ?? factor.Unit,
            Steps = Steps(yaml, "steps", factor.Steps, 0, factor.HighestScore),
        };

    private static RatingBand ReadBand(YamlMap band) =>
        new(
            band.Required("rating").Choice<RiskRating>() ?? default,
            band.Required("from").Whole(1, MaxRisk) ?? 0,
            band.Required("to").Whole(1, MaxRisk) ?? 0
        );

    private static RiskFactor Overridden(RiskFactor factor, YamlMap entry, int highest)
    {
        var values = entry.Map("values");
        var scores = values.Keys.Select(value => (value, values.Required(value).Whole(0, highest) ?? 0));
        return factor with
        {
            Title = entry["title"].Text ?? factor.Title,
            Values = entry.Has("values") ? [.. scores] : factor.Values,
        };
    }

    private static Limit? LimitOf(YamlMap step)
    {
        if (step["at_least"].Number(Limits) is { } atLeast)
            return new Limit(atLeast, Inclusive: true);
        return step["over"].Number(Limits) is { } over ? new Limit(over, Inclusive: false) : null;
    }
}
