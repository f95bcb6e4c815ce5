using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Stability;

namespace PeatReport.Workbench.Exploring;

/// <summary>What the ground is like at one point.</summary>
internal sealed class PlaceSheet(Assessment assessment, ValueWriter values)
{
    private const int NearestCount = 3;

    public InfoSheet At(Position at)
    {
        var nearest = assessment.Probes.OrderBy(result => result.Probe.Position.DistanceTo(at)).Take(NearestCount);
        Passage[] passages =
        [
            new("Restrictions", [.. Restrictions(at)]),
            new("Nearest probes", [.. nearest.Select(result => Describe(result, at))]),
        ];
        return new InfoSheet("Ground", $"{at.Easting:0} E, {at.Northing:0} N", [.. Facts(at)])
        {
            Passages = [.. passages.Where(passage => passage.Lines.Count > 0)],
        };
    }

    private IEnumerable<Fact> Facts(Position at)
    {
        var grid = assessment.Grids?.Stability;
        var depth = assessment.DepthCells?.Metres.At(at);
        var slope = grid?.SlopeDegrees.At(at);
        var noSlope = values.Of(StabilityClass.NoSlope);
        var depthFigure = depth is { } metres ? new ShadedValue(ValueWriter.Metres(metres, 2)) : values.Of(null);
        yield return new Fact("Peat depth, interpolated", depthFigure);
        yield return new Fact("Slope", slope is { } degrees ? new($"{Numbers.Fixed(degrees, 1)}°") : noSlope);

        if (IsOutside(at))
        {
            yield return new Fact("Stability", values.Of(null) with { Text = values.Labels["legend_outside"] });
            yield break;
        }

        if (grid?.Frame.IndexAt(at) is not { } cell)
        {
            yield return new Fact("Stability", depth is null ? values.Of(null) : noSlope);
            yield break;
        }

        yield return new Fact("Stability", values.Of(grid.ClassAt(cell)));
        if (grid.FosAt(cell) is not { } fos)
            yield break;

        foreach (var fact in values.Cases(fos, loadCase => StabilityClasses.Of(fos[loadCase], grid.RequiredFos)))
            yield return fact;
    }

    private bool IsOutside(Position at) =>
        assessment.DepthCells is var (cells, _) && cells.Frame.IndexAt(at) is { } cell && !cells.OnSite[cell];

    private IEnumerable<string> Restrictions(Position at)
    {
        var labels = values.Labels;
        foreach (var area in assessment.RestrictedAreas.Where(area => area.Outline.Intersects(at.ToPoint())))
            yield return $"{area.Id}. {labels[$"legend_{area.Kind.Key()}"]}";
    }

    private string Describe(ProbeResult result, Position at)
    {
        var probe = result.Probe;
        var depth = $"{(probe.IsLowerBound ? "over " : "")}{ValueWriter.Metres(probe.DepthMetres, 2)} deep";
        var stability = result.Fos is { } fos
            ? $"lowest F {(probe.IsLowerBound ? "at most " : "")}{values.Print(fos.Lowest)}"
            : values.Of(result.Class).Text.ToLowerInvariant();
        var found = probe.HasPeat ? $"{depth}, {stability}" : stability;
        return $"{probe.Id}, {ValueWriter.Metres(probe.Position.DistanceTo(at))} away: {found}";
    }
}
