using PeatReport.Core.Assessments;
using PeatReport.Core.Depths;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Documents.Variables;

/// <param name="Key">The method's name in site.yaml.</param>
internal sealed record InterpolationScoreVariables(string Key, bool IsUsed, DepthErrorVariables Error);

/// <param name="Origin">Where the variogram came from: given, fitted or assumed.</param>
internal sealed record VariogramVariables(
    string Model,
    string Origin,
    double NuggetM2,
    double PartialSillM2,
    double RangeM
)
{
    public int NearestCount { get; } = KrigingSystem.Places;

    /// <summary>Whether some pairs of probes are near enough to be charted.</summary>
    public bool HasChart { get; private init; }

    public static VariogramVariables Of(VariogramFit fit)
    {
        var (model, nugget, partialSill, range) = fit.Variogram;
        return new(model.Key(), fit.Origin.Key(), nugget, partialSill, range) { HasChart = fit.Lags.Count > 0 };
    }
}

/// <summary>How the methods of interpolation compare on this site's probes.</summary>
internal sealed class InterpolationVariables(Assessment assessment)
{
    /// <summary>A method must cut the error by this share, and by a centimetre, to be called better.</summary>
    private const double WorthwhileShare = 0.05;
    private const double WorthwhileMetres = 0.01;

    /// <summary>The score of each method. Empty where no probe has another near it.</summary>
    public IReadOnlyList<InterpolationScoreVariables> Methods { get; } =
    [
        .. assessment.Interpolations.Select(score => new InterpolationScoreVariables(
            score.Method.Key(),
            score.Method == assessment.Site.GridSettings.Interpolation,
            DepthErrorVariables.Of(score.Error)
        )),
    ];

    /// <summary>The method with the least error, if it is clearly better than the one in use.</summary>
    public InterpolationScoreVariables? Better
    {
        get
        {
            var used = Methods.FirstOrDefault(method => method.IsUsed)?.Error.RmsM ?? 0;
            var best = Methods.MinBy(method => method.Error.RmsM);
            return used - best?.Error.RmsM > Math.Max(WorthwhileMetres, WorthwhileShare * used) ? best : null;
        }
    }

    /// <summary>The variogram, or null unless the depths were kriged.</summary>
    public VariogramVariables? Variogram => assessment.Variogram is { } fit ? VariogramVariables.Of(fit) : null;
}
