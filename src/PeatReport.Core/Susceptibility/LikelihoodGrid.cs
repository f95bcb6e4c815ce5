using PeatReport.Core.Concurrency;
using PeatReport.Core.Grids;
using PeatReport.Core.Landform;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;

namespace PeatReport.Core.Susceptibility;

/// <summary>The factors summed in every cell with peat and a slope, and the slope facets that they make.</summary>
internal sealed class LikelihoodGrid
{
    private readonly int[] likelihoodByScore;
    private readonly long[] cellsByScore;
    private readonly Lazy<(Grid Numbers, int Count)> facets;

    public LikelihoodGrid(SusceptibilityMethod method, Site site, SiteGrids grids, BroadLandform landform)
    {
        var frame = grids.Stability.Frame;
        var factors = method.Scales.Factors;
        var layers = ParallelWork.Select(
            factors,
            new FactorLayers(method, grids, landform, new FieldEvidence(site, frame)).Of
        );
        Layers = layers;
        var highestSum = factors.Count * SusceptibilityScales.HighestScore;
        likelihoodByScore = [.. Enumerable.Range(0, highestSum + 1).Select(method.Scales.LikelihoodOf)];
        cellsByScore = new long[likelihoodByScore.Length];
        Score = Grid.Empty(frame);

        // Two bits hold a score, so one number tells whether two cells are alike in every factor.
        var signatures = new long[frame.CellCount];
        for (var cell = 0; cell < signatures.Length; cell++)
        {
            if (layers[0].Scores[cell] == FactorLayer.NoScore)
                continue;

            var sum = 0;
            var signature = 1L;
            foreach (var layer in layers)
            {
                sum += layer.Scores[cell];
                signature = (signature << 2) | layer.Scores[cell];
            }

            Score.Values[cell] = sum;
            signatures[cell] = grids.OnSite[cell] ? signature : 0;
            cellsByScore[sum] += grids.OnSite[cell] ? 1 : 0;
        }

        // Nothing else in the calculation waits on the facets.
        facets = ParallelWork.Start(() => SlopeFacets.Number(frame, signatures));
    }

    public IReadOnlyList<FactorLayer> Layers { get; }

    public Grid Score { get; }

    /// <summary>The number of the facet that each cell on the site is in.</summary>
    public Grid Facets => facets.Value.Numbers;

    public int FacetCount => facets.Value.Count;

    /// <summary>The square metres of the site that have each score, from 0.</summary>
    public IReadOnlyList<double> AreaByScore => [.. cellsByScore.Select(cells => cells * Score.Frame.CellArea)];

    /// <summary>A cell's class of likelihood, or null where it has no score.</summary>
    public int? At(int cell) => float.IsNaN(Score.Values[cell]) ? null : likelihoodByScore[(int)Score.Values[cell]];

    /// <summary>
    /// The class of likelihood at a point, or null where there is no score. The map's cells may be coarser than those
    /// of an element's ground.
    /// </summary>
    public int? At(Position position) => Score.Frame.IndexAt(position) is { } cell ? At(cell) : null;

    public double AreaOf(int likelihood) =>
        AreaByScore.Where((_, score) => likelihoodByScore[score] == likelihood).Sum();
}
