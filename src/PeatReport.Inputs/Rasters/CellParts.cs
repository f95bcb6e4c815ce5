namespace PeatReport.Inputs.Rasters;

/// <summary>
/// Along one axis, the part of a fine cell that lies in one coarse cell. Lengths are in coarse cells.
/// </summary>
/// <param name="Moment">The part's share, times the distance of its middle past the coarse cell's centre.</param>
internal readonly record struct CellPart(int Fine, int Coarse, double Share, double Moment);

/// <summary>A line of fine cells, cut at the edges of coarse ones.</summary>
internal sealed class CellParts
{
    /// <summary>The narrowest part, in coarse cells. An edge this near another is the same edge, rounded.</summary>
    private const double Sliver = 1e-6;

    private readonly CellPart[] parts;
    private readonly int[] firstPartOf;

    /// <param name="offset">The distance from the first coarse cell's edge to the first fine cell's.</param>
    public CellParts(double offset, double fineSize, int fineCount, double coarseSize)
    {
        List<CellPart> found = [];
        firstPartOf = new int[fineCount + 1];
        for (var fine = 0; fine < fineCount; fine++)
        {
            var start = (offset + fine * fineSize) / coarseSize;
            var end = start + fineSize / coarseSize;
            for (var coarse = (int)Math.Floor(start + Sliver); coarse < end - Sliver; coarse++)
            {
                var (from, to) = (Math.Max(start, coarse), Math.Min(end, coarse + 1));
                var pastCentre = (from + to) / 2 - (coarse + 0.5);
                found.Add(new CellPart(fine, coarse, to - from, (to - from) * pastCentre));
            }

            firstPartOf[fine + 1] = found.Count;
        }

        parts = [.. found];
    }

    /// <summary>The parts of a run of fine cells, in order.</summary>
    public ReadOnlySpan<CellPart> Of(int firstFine, int count) =>
        parts.AsSpan(firstPartOf[firstFine]..firstPartOf[firstFine + count]);
}
