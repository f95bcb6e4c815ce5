using PeatReport.Core.Sites;

namespace PeatReport.Core.Desk;

/// <summary>The range of a von Post scale within a band of depth, and its mean by thickness.</summary>
internal sealed record GradeSummary(int Min, double Mean, int Max);

/// <summary>The peat that was classed on von Post's scales between two depths, over all the logs.</summary>
internal sealed record CoreBand(
    double FromMetres,
    double ToMetres,
    int LogCount,
    GradeSummary? Humification,
    GradeSummary? Wetness
)
{
    private const double BandMetres = 0.5;

    /// <summary>The bands of depth, from the top down. One in which nothing was classed is left out.</summary>
    public static IReadOnlyList<CoreBand> Of(IReadOnlyList<GroundLog> logs)
    {
        var pieces =
            from log in logs
            from stratum in log.Strata
            where (stratum.Humification ?? stratum.Wetness) is not null
            from band in BandsOf(stratum)
            let thickness = Math.Min(stratum.Base, (band + 1) * BandMetres) - Math.Max(stratum.Top, band * BandMetres)
            where thickness > 0
            group new Piece(log.Id, stratum, thickness) by band;
        return [.. pieces.OrderBy(band => band.Key).Select(band => Summarise(band.Key, [.. band]))];
    }

    private static IEnumerable<int> BandsOf(Stratum stratum)
    {
        var first = (int)(stratum.Top / BandMetres);
        return Enumerable.Range(first, (int)(stratum.Base / BandMetres) - first + 1);
    }

    private static CoreBand Summarise(int band, List<Piece> pieces) =>
        new(
            band * BandMetres,
            (band + 1) * BandMetres,
            pieces.DistinctBy(piece => piece.Log).Count(),
            Summarise(pieces, stratum => stratum.Humification),
            Summarise(pieces, stratum => stratum.Wetness)
        );

    private static GradeSummary? Summarise(List<Piece> pieces, Func<Stratum, Grade?> gradeOf)
    {
        var graded = pieces.FindAll(piece => gradeOf(piece.Stratum) is not null);
        if (graded.Count == 0)
            return null;

        Grade GradeOf(Piece piece) => gradeOf(piece.Stratum)!;
        var mean = graded.Sum(piece => piece.Metres * GradeOf(piece).Middle) / graded.Sum(piece => piece.Metres);
        return new GradeSummary(graded.Min(piece => GradeOf(piece).Min), mean, graded.Max(piece => GradeOf(piece).Max));
    }

    private sealed record Piece(string Log, Stratum Stratum, double Metres);
}
