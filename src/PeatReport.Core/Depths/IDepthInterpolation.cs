using PeatReport.Core.Concurrency;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Depths;

/// <summary>A method of estimating the depth of peat between the probes.</summary>
internal interface IDepthInterpolation
{
    /// <summary>The depth at each cell's centre; NaN where no probe is near enough.</summary>
    Grid OnGrid(GridFrame frame);

    /// <summary>The depth at each cell's centre, with its standard error where the method gives one.</summary>
    (Grid Depth, Grid? StandardError) WithErrorOnGrid(GridFrame frame) => (OnGrid(frame), null);

    /// <summary>The depth at points that lie near one another.</summary>
    double[] At(IReadOnlyList<Position> positions);

    /// <summary>The depth at a point as the other points predict it; NaN where none is near enough.</summary>
    double Without(int point);

    static IDepthInterpolation For(DepthPoints points, GridSettings settings) =>
        settings.Interpolation switch
        {
            Interpolation.Idw => new InverseDistance(points, settings.MaxDistanceMetres),
            Interpolation.NaturalNeighbour => new SibsonInterpolation(points, settings.MaxDistanceMetres),
            _ => new OrdinaryKriging(points, VariogramFit.Of(points, settings), settings.MaxDistanceMetres),
        };
}

/// <summary>
/// How well each probe is predicted by the others. A positive bias means that depth is overestimated.
/// </summary>
internal sealed record LeaveOneOutError(
    int Count,
    double RootMeanSquareMetres,
    double MeanAbsoluteMetres,
    double BiasMetres,
    double WorstUnderestimateMetres
)
{
    /// <summary>Cross-validates an interpolation. Null where no probe has another near it.</summary>
    public static LeaveOneOutError? Of(DepthPoints points, IDepthInterpolation interpolation)
    {
        var all = new double[points.All.Length];
        ParallelWork.For(all.Length, i => all[i] = interpolation.Without(i) - points.All[i].DepthMetres);
        var errors = Array.FindAll(all, error => !double.IsNaN(error));
        return errors.Length == 0
            ? null
            : new LeaveOneOutError(
                errors.Length,
                Math.Sqrt(errors.Average(error => error * error)),
                errors.Average(Math.Abs),
                errors.Average(),
                Math.Max(0, -errors.Min())
            );
    }
}
