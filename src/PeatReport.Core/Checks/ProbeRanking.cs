using PeatReport.Core.Layouts;
using PeatReport.Core.Measures;
using PeatReport.Core.Reviews;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Checks;

/// <summary>
/// Puts the points still to probe in order of how likely a probe there is to change the ground's class.
/// </summary>
internal static class ProbeRanking
{
    private const double ThinnestMetres = 0.01;
    private const double DeepestMetres = 20;
    private const int Halvings = 24;

    /// <summary>
    /// Ranks the points. Ground of which nothing is known comes first. Without kriging there is no error to go by, and
    /// nothing moves.
    /// </summary>
    public static IReadOnlyList<WantedProbe> Of(IReadOnlyList<WantedProbe> wanted, LayoutAssessment assessment)
    {
        if (assessment.Grids is not { DepthStandardError: { } errors, Stability: var grid })
            return wanted;

        ClassMargin? MarginAt(Position at)
        {
            if (grid.DepthMetres.At(at) is not { } depth || grid.SlopeDegrees.At(at) is not { } degrees)
                return null;

            var change = NearestChange(depth, Angle.FromDegrees(degrees), assessment.Site.Parameters);
            return new ClassMargin(depth, errors.At(at).GetValueOrDefault(), change);
        }

        var withMargins = wanted.Select(point =>
            point.IsMet ? point : point with { Margin = MarginAt(point.Position) }
        );
        return [.. withMargins.OrderBy(point => point.Margin?.StandardErrorsAway ?? -1)];
    }

    /// <summary>The nearer of the depths at which the lowest factor is the required value, and 1.</summary>
    public static double? NearestChange(double depthMetres, Angle slope, DesignParameters peat)
    {
        double?[] changes = [DepthAt(peat.RequiredFos, slope, peat), DepthAt(1, slope, peat)];
        return changes.Where(change => change is not null).MinBy(change => Math.Abs(change!.Value - depthMetres));
    }

    private static double? DepthAt(double fos, Angle slope, DesignParameters peat)
    {
        bool IsMetAt(double depthMetres) => new InfiniteSlope(depthMetres, slope).Factors(peat).Lowest >= fos;

        if (new InfiniteSlope(DeepestMetres, slope).IsLevel || IsMetAt(DeepestMetres))
            return null;
        if (!IsMetAt(ThinnestMetres))
            return 0;

        var (met, missed) = (ThinnestMetres, DeepestMetres);
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (met + missed) / 2;
            (met, missed) = IsMetAt(middle) ? (middle, missed) : (met, middle);
        }

        return met;
    }
}
