using PeatReport.Core.Concurrency;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Depths;

/// <summary>How well one method of interpolation predicts a site's probes.</summary>
internal sealed record InterpolationScore(Interpolation Method, LeaveOneOutError Error)
{
    /// <summary>
    /// Scores every method, so that the choice has a reason. Empty where no probe has another near it.
    /// </summary>
    /// <param name="known">The error of the method in use, which is already known.</param>
    public static IReadOnlyList<InterpolationScore> AllOf(
        DepthPoints points,
        GridSettings settings,
        LeaveOneOutError? known
    )
    {
        InterpolationScore? Of(Interpolation method)
        {
            var error =
                method == settings.Interpolation
                    ? known
                    : LeaveOneOutError.Of(
                        points,
                        IDepthInterpolation.For(points, settings with { Interpolation = method })
                    );
            return error is null ? null : new InterpolationScore(method, error);
        }

        return known is null
            ? []
            : [.. ParallelWork.Select(Enum.GetValues<Interpolation>(), Of).OfType<InterpolationScore>()];
    }
}
