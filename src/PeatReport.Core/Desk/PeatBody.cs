using PeatReport.Core.Grids;
using PeatReport.Core.Landform;
using PeatReport.Core.Layouts;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;

namespace PeatReport.Core.Desk;

/// <summary>A connected area of deep peat, by the interpolated depths.</summary>
/// <param name="Deepest">The deepest reading in it.</param>
internal sealed record PeatBody(double SquareMetres, Probe Deepest)
{
    private const int MaxSamples = 60;

    /// <summary>The lowest and highest ground on it. Null with no terrain.</summary>
    public Summary? LevelMetres { get; init; }

    public Summary? SlopeDegrees { get; init; }

    /// <summary>The kind of landform under the most of it, with the way that it faces if that is one way.</summary>
    public SlopePosition? Landform { get; init; }

    /// <summary>The structures whose footprints touch it.</summary>
    public IReadOnlyList<Element> Structures { get; init; } = [];

    /// <summary>Every body that holds a reading of deep peat, the largest first.</summary>
    public static IReadOnlyList<PeatBody> AllOf(LayoutAssessment assessment, ISiteCells cells, Grid depths)
    {
        var site = assessment.Site;
        var frame = cells.Frame;
        var limit = (float)site.GroundRules.Siting.DeepPeatMetres;
        List<int> deep = [];
        for (var cell = 0; cell < depths.Values.Length; cell++)
        {
            if (depths.Values[cell] > limit && cells.OnSite[cell])
                deep.Add(cell);
        }

        var readings = assessment
            .Stability.Readings.Select(reading => reading.Probe)
            .Where(probe => (float)probe.DepthMetres > limit)
            .ToLookup(probe => frame.IndexAt(probe.Position));
        var structures = site
            .Elements.Where(element => element is { IsRoute: false, Geometry: not null })
            .SelectMany(
                element => CellFinder.Touching(frame, site.GroundRules.Footprint(element)!),
                (element, cell) => (element, cell)
            )
            .ToLookup(each => each.cell, each => each.element);

        PeatBody? BodyOf(List<int> patch)
        {
            var inOrder = patch
                .SelectMany(cell => readings[cell])
                .OrderBy(probe => (probe.Position.Northing, probe.Position.Easting));
            return inOrder.MaxBy(probe => probe.DepthMetres) is { } deepest
                ? Described(new PeatBody(patch.Count * frame.CellArea, deepest), patch, frame, assessment) with
                {
                    Structures = [.. patch.SelectMany(cell => structures[cell]).DistinctBy(element => element.Id)],
                }
                : null;
        }

        return
        [
            .. Patches.Of(frame, deep).Select(BodyOf).OfType<PeatBody>().OrderByDescending(body => body.SquareMetres),
        ];
    }

    private static PeatBody Described(PeatBody body, List<int> patch, GridFrame frame, LayoutAssessment assessment)
    {
        if (assessment is not { Site.Terrain.ElevationMetres: var elevation, Grids.TerrainSlopeDegrees: var slopes })
            return body;

        patch.Sort();
        var stride = 1 + patch.Count / MaxSamples;
        List<Position> samples = [.. patch.Where((_, i) => i % stride == 0).Select(frame.CentreOf)];
        var positions = samples.Select(at => SlopePosition.At(elevation, at)).OfType<SlopePosition>();
        var commonest = positions.GroupBy(position => position.Kind).MaxBy(alike => alike.Count());
        var levels = patch.ConvertAll(cell => elevation.At(frame.CentreOf(cell)));
        return body with
        {
            LevelMetres = (levels.Min(), levels.Max()) is ({ } lowest, { } highest)
                ? Summary.Of([lowest, highest])
                : null,
            SlopeDegrees = Summary.Of(samples.Select(slopes.At).OfType<double>()),
            Landform = commonest is null ? null : new(commonest.Key, SharedAspect([.. commonest])),
        };
    }

    /// <summary>The mean aspect, where the aspects lie within about a quarter of the compass.</summary>
    private static double? SharedAspect(List<SlopePosition> positions)
    {
        const double minAgreement = 0.85;
        var headings = positions
            .Select(position => position.AspectDegrees)
            .OfType<double>()
            .Select(aspect => double.SinCosPi(aspect / 180))
            .ToList();
        var sum = new Position(headings.Sum(heading => heading.SinPi), headings.Sum(heading => heading.CosPi));
        return sum.DistanceTo(default) >= minAgreement * positions.Count ? default(Position).BearingTo(sum) : null;
    }
}
