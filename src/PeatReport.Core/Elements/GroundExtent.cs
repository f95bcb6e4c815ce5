using NetTopologySuite.Geometries;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;

namespace PeatReport.Core.Elements;

/// <summary>Which readings, vanes and surveyed cells are an element's ground.</summary>
/// <param name="Footprint">The ground that the element covers, or null if it has no position.</param>
/// <param name="Readings">Indexes into the site's readings, in order.</param>
/// <param name="Cells">The indexes of the surveyed cells, in order.</param>
internal sealed record GroundExtent(Geometry? Footprint, IReadOnlyList<int> Readings, IReadOnlyList<int> Cells)
{
    /// <summary>
    /// The readings on the footprint itself. With no terrain under the element, that is all of its readings.
    /// </summary>
    public required IReadOnlySet<int> ReadingsOnFootprint { get; init; }

    public required IReadOnlySet<int> CellsOnFootprint { get; init; }

    /// <summary>The readings that name the element.</summary>
    public required IReadOnlyList<int> Named { get; init; }

    /// <summary>The places on the footprint at which a probe's own slope or strength makes things worse.</summary>
    public IReadOnlyList<Measurement> Measurements { get; init; } = [];

    /// <summary>The vane readings on the ground, the weakest first.</summary>
    public IReadOnlyList<VaneReading> Vanes { get; init; } = [];

    /// <summary>Whether a vane near enough to apply shows the design strength.</summary>
    public bool IsStrengthShown { get; init; }

    /// <summary>The places on the footprint at which a weak vane applies, each at that vane's strength.</summary>
    public IReadOnlyList<FootprintPoint> AtVanes { get; init; } = [];

    public IEnumerable<int> SurveyedOnFootprint => Cells.Where(CellsOnFootprint.Contains);

    /// <summary>What the readings, the grid and the probes' own measurements say of the footprint.</summary>
    public IEnumerable<FootprintPoint> PointsIn(SiteStability stability) =>
        ReadingsOnFootprint
            .Order()
            .Select(reading => FootprintPoint.Of(stability.Readings[reading], stability.Grid))
            .Concat(SurveyedOnFootprint.Select(cell => FootprintPoint.Of(cell, stability.Grid!, stability.Design)))
            .Concat(Measurements.Select(measured => measured.PointIn(stability)));

    /// <summary>The extent of a route, from those of its sections that are surveyed.</summary>
    public static GroundExtent Joined(
        Geometry? footprint,
        IEnumerable<GroundExtent?> sections,
        IReadOnlyList<int> named
    )
    {
        var parts = sections.OfType<GroundExtent>().ToList();
        HashSet<int> All(Func<GroundExtent, IEnumerable<int>> members) => [.. parts.SelectMany(members)];
        int[] InOrder(Func<GroundExtent, IEnumerable<int>> members)
        {
            int[] all = [.. All(members)];
            Array.Sort(all);
            return all;
        }

        return new GroundExtent(footprint, InOrder(part => part.Readings), InOrder(part => part.Cells))
        {
            ReadingsOnFootprint = All(part => part.ReadingsOnFootprint),
            CellsOnFootprint = All(part => part.CellsOnFootprint),
            Named = named,
            Measurements = [.. parts.SelectMany(part => part.Measurements).Distinct()],
            Vanes = [.. parts.SelectMany(part => part.Vanes).Distinct().OrderBy(vane => vane.StrengthKpa)],
            IsStrengthShown = parts.TrueForAll(part => part.IsStrengthShown),
            AtVanes = [.. parts.SelectMany(part => part.AtVanes)],
        };
    }
}
