using NetTopologySuite.Densify;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Grids;
using PeatReport.Core.Landform;
using PeatReport.Core.Risk;
using PeatReport.Core.SiteWide;

namespace PeatReport.Core.Susceptibility;

/// <summary>One factor's score in every cell with peat and a slope, and <see cref="NoScore"/> in the rest.</summary>
/// <param name="UnknownCells">How many cells on the site took the worst score for want of information.</param>
internal sealed record FactorLayer(RiskFactor Factor, byte[] Scores, long UnknownCells)
{
    public const byte NoScore = byte.MaxValue;

    /// <summary>Whether the probes or the walkover's features record the factor somewhere.</summary>
    public bool HasFieldEvidence { get; init; }
}

/// <summary>
/// Scores each factor from the worse of its map and the fieldwork, else from the terrain or the site's default. Where
/// none can tell, a cell takes the factor's worst score.
/// </summary>
internal sealed class FactorLayers(
    SusceptibilityMethod method,
    SiteGrids grids,
    BroadLandform landform,
    FieldEvidence fieldwork
)
{
    private const byte Unset = FactorLayer.NoScore;

    private readonly GridFrame frame = grids.Stability.Frame;

    public FactorLayer Of(RiskFactor factor)
    {
        var depths = grids.Stability.DepthMetres.Values;
        var slopes = grids.Stability.SlopeDegrees.Values;
        var scores = new byte[frame.CellCount];
        var features = method.Maps[factor.Key].ToList();
        Array.Fill(scores, Unset);
        List<MappedClass> walkedDrains = factor.Key == SusceptibilityScales.Drains ? [.. fieldwork.Drains] : [];
        List<(int Cell, byte Score)> signs =
            factor.Key == SusceptibilityScales.Geomorphology ? [.. fieldwork.Signs(factor)] : [];
        var probed = factor.Key == SusceptibilityScales.Substrate ? fieldwork.Substrate(factor) : null;
        var small =
            factor.Key == SusceptibilityScales.Drains
                ? PaintDrains(factor, [.. features, .. walkedDrains], scores)
                : PaintAreas(factor, features, scores);
        small.AddRange(signs);
        for (var cell = 0; cell < probed?.Length; cell++)
        {
            if (probed[cell] != Unset)
                Raise(ref scores[cell], probed[cell]);
        }

        int? usual = method.Settings.Defaults.TryGetValue(factor.Key, out var name) ? factor.ScoreOf(name) : null;
        Func<int, int?> unmapped = factor.Key switch
        {
            SusceptibilityScales.Slope => cell => factor.ScoreOf(slopes[cell]),
            SusceptibilityScales.Depth => cell => factor.ScoreOf(depths[cell]),
            SusceptibilityScales.Curvature => cell =>
                CurvatureScore(factor, cell) is { } derived ? Math.Max(derived, usual ?? 0) : usual,
            SusceptibilityScales.Drains => _ => usual ?? 0,
            _ => _ => usual,
        };

        var worst = factor.WorstScore;
        var unknown = 0L;
        for (var cell = 0; cell < scores.Length; cell++)
        {
            if (!(depths[cell] > 0) || float.IsNaN(slopes[cell]))
            {
                scores[cell] = FactorLayer.NoScore;
            }
            else if (scores[cell] == Unset)
            {
                var score = unmapped(cell);
                scores[cell] = (byte)(score ?? worst);
                unknown += score is null && grids.OnSite[cell] ? 1 : 0;
            }
        }

        foreach (var (cell, score) in small.Where(entry => scores[entry.Cell] != FactorLayer.NoScore))
            scores[cell] = Math.Max(scores[cell], score);
        return new FactorLayer(factor, scores, unknown)
        {
            HasFieldEvidence = walkedDrains.Count + signs.Count > 0 || probed is not null,
        };
    }

    /// <summary>
    /// Scores the cells in each mapped area. Returns the cells of features too small to hold a cell's centre, such as a
    /// pipe. Those may raise a score, but not lower one.
    /// </summary>
    private List<(int Cell, byte Score)> PaintAreas(RiskFactor factor, List<MappedClass> features, byte[] scores)
    {
        List<(int, byte)> small = [];
        foreach (var (geometry, name) in features)
        {
            var score = (byte)factor.ScoreOf(name ?? "");
            var runs = CellFinder.Inside(frame, geometry).ToList();
            foreach (var (start, length) in runs)
            {
                for (var cell = start; cell < start + length; cell++)
                    Raise(ref scores[cell], score);
            }

            if (runs.Count == 0)
                small.AddRange(CellFinder.Touching(frame, geometry).Select(cell => (cell, score)));
        }

        return small;
    }

    private List<(int Cell, byte Score)> PaintDrains(RiskFactor factor, List<MappedClass> drains, byte[] scores)
    {
        var reach = method.Scales.DrainReachMetres;
        var pieces = drains
            .SelectMany(drain => LinearComponentExtracter.GetLines(drain.Geometry))
            .Where(line => frame.Extent.Distance(line.EnvelopeInternal) <= reach)
            .SelectMany(line => Outlines.Segments(Densifier.Densify(line, 4 * reach)));
        foreach (var piece in pieces.Where(piece => piece.Length > 0))
            PaintDrain(factor, piece, scores);
        return [];
    }

    private void PaintDrain(RiskFactor factor, LineSegment piece, byte[] scores)
    {
        var reach = method.Scales.DrainReachMetres;
        var worst = factor.WorstScore;
        var bearing = 90 - double.RadiansToDegrees(piece.Angle);
        var (firstRow, lastRow) = frame.RowsBetween(piece.MinY - reach, piece.MaxY + reach);
        var (firstColumn, lastColumn) = frame.ColumnsBetween(piece.MinX - reach, piece.MaxX + reach);
        var at = new Coordinate();
        for (var row = firstRow; row <= lastRow; row++)
        {
            for (var column = firstColumn; column <= lastColumn; column++)
            {
                at.X = frame.EastingOf(column);
                at.Y = frame.NorthingOf(row);
                if (piece.Distance(at) > reach)
                    continue;

                var aspect = landform.AspectDegreesAt(Position.Of(at));
                var score = aspect is { } downhill ? factor.ScoreOf(ToContour(bearing, downhill)) : worst;
                Raise(ref scores[row * frame.Columns + column], (byte)score);
            }
        }
    }

    private int? CurvatureScore(RiskFactor factor, int cell) =>
        landform.ProfileCurvatureAt(frame.CentreOf(cell)) is { } curvature ? factor.ScoreOf(curvature) : null;

    /// <summary>The angle between a drain and the contour: 0° along it, and 90° straight down the slope.</summary>
    private static double ToContour(double bearing, double aspect) =>
        Math.Abs(Math.IEEERemainder(bearing - aspect - 90, 180));

    private static void Raise(ref byte cell, byte score) => cell = cell == Unset ? score : Math.Max(cell, score);
}
