using PeatReport.Core.Elements;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;

namespace PeatReport.Exports.Excel;

/// <summary>A row for each probe at an element, and for each of its grid cells that could be its weakest.</summary>
/// <param name="probeRows">Each probe's row in the Probes sheet.</param>
internal sealed class GroundSheet(IReadOnlyDictionary<ProbeResult, int> probeRows)
{
    public const char OwnLoadColumn = 'J';
    public const char CountsColumn = 'K';

    public Worksheet Sheet { get; } =
        new(
            "Ground",
            [
                ("element", 22),
                ("probe or cell", 22),
                ("depth_m", 8),
                ("slope_deg", 8),
                ("from", 8),
                .. StabilitySheets.CaseColumns,
                ("own_load", 10),
                ("counts", 10),
                ("place", 12),
            ]
        );

    /// <param name="elementRow">Its row in the Elements sheet.</param>
    public void Add(ElementResult result, int elementRow)
    {
        var points = result.Ground?.StabilityPoints ?? [];
        var readings = points.Where(point => point.Reading is not null);
        var cells = points
            .Where(point => point.Reading is null)
            .GroupBy(point => (point.Role, point.Peat))
            .SelectMany(alike => Candidates(alike, result.Ground?.Fos));
        foreach (var point in readings.Concat(cells))
            AddPoint(result, point, elementRow);
    }

    /// <summary>
    /// The points that could be an element's weakest. The factors fall as depth and slope rise. So of the cells that
    /// count alike, only one that no other exceeds in both can be the lowest, whatever the parameters.
    /// </summary>
    private static IEnumerable<StabilityPoint> Candidates(IEnumerable<StabilityPoint> alike, FactorsOfSafety? lowest)
    {
        bool IsLowestNow(StabilityPoint point) =>
            FactorsOfSafety.Cases.Any(loadCase => point.Fos[loadCase] == lowest?[loadCase]);

        var steepest = 0.0;
        foreach (var point in alike.OrderByDescending(point => (point.Slope.DepthMetres, point.Slope.Slope.Degrees)))
        {
            var slope = point.Slope.Slope.Degrees;
            if (slope > steepest || (slope < steepest && IsLowestNow(point)))
                yield return point;

            // Past 45° the drained factor need not fall steadily, so such cells rule nothing out.
            steepest = Math.Max(steepest, Math.Min(slope, InfiniteSlope.SteepestDegrees));
        }
    }

    /// <summary>
    /// Adds a point's row. A probe's values are linked to its own row. Anything else follows the design parameters, but
    /// for those of its own.
    /// </summary>
    private void AddPoint(ElementResult result, StabilityPoint point, int elementRow)
    {
        var row = Sheet.Next;
        var probeRow = 0;
        var isProbe =
            point is { Reading: not null, MeasuredAt: null } && probeRows.TryGetValue(point.Reading, out probeRow);
        var peat = isProbe ? PeatCells.OfProbe("Probes!", probeRow) : PeatCells.Of(point.Peat, result.Ground?.Design);
        var formulas = new SlopeFormulas(Depth: $"C{row}", Slope: $"D{row}", peat)
        {
            OverburdenKpa = point.Slope.OverburdenKpa,
        };
        var underOwnLoad = formulas with { Peat = peat with { Surcharge = $"Elements!M{elementRow}" } };

        SheetCell Linked(char column, double value) =>
            isProbe ? SheetCell.OfFormula($"Probes!{column}{probeRow}", value) : value;
        SheetCell Factor(LoadCase loadCase) =>
            isProbe
                ? Linked(StabilitySheets.ColumnOf(loadCase), point.Fos[loadCase])
                : SheetCell.OfFormula(formulas.For(loadCase), point.Fos[loadCase]);

        Sheet.Add([
            result.Element.Id,
            point.Reading?.Probe.Id ?? $"{point.At.Easting:0.#} E, {point.At.Northing:0.#} N",
            Linked('D', point.Slope.DepthMetres),
            Linked('E', point.Slope.Slope.Degrees),
            OriginOf(point, isProbe),
            .. FactorsOfSafety.Cases.Select(Factor),
            point.LoadedFos is null ? default : SheetCell.OfFormula(Loaded(underOwnLoad, result), point.LoadedFos),
            GoverningFos.At(point) is { } counted
                ? SheetCell.OfFormula(Counted(point.Role, row), counted.Value)
                : default,
            point.Role.IsOnFootprint ? "footprint" : "around it",
        ]);
    }

    private static string OriginOf(StabilityPoint point, bool isProbe)
    {
        if (point.MeasuredAt is { } probe)
            return $"as at {probe.Id}";
        if (point.Reading is null)
            return "grid";
        return isProbe ? "probe" : "log";
    }

    /// <summary>
    /// The formula for the factor under an element's own load. Stored peat is checked drained too. Any other load is
    /// checked undrained alone.
    /// </summary>
    private static string Loaded(SlopeFormulas formulas, ElementResult result)
    {
        var undrained = formulas.For(LoadCase.UndrainedSurcharged);
        return result.Ground?.Load?.Kind == LoadKind.Storage
            ? $"MIN({undrained},{formulas.For(LoadCase.DrainedSurcharged)})"
            : undrained;
    }

    /// <summary>The lowest of a row's factors that count. Which patches are local stays as it was calculated.</summary>
    private static string Counted(PointRole role, int row)
    {
        (Contribution Contribution, string Cells)[] groups =
        [
            (role.Unloaded, $"F{row},H{row}"),
            (role.Surcharged, $"G{row},I{row}"),
            (role.Loaded, $"J{row}"),
        ];
        var terms = groups
            .Where(group => group.Contribution != Contribution.None)
            .Select(group =>
                group.Contribution == Contribution.Local
                    ? $"MAX({GoverningFos.LocalFos},MIN({group.Cells}))"
                    : group.Cells
            );
        return $"MIN({string.Join(',', terms)})";
    }
}
