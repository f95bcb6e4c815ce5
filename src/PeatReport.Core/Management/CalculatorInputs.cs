using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Volumes;

namespace PeatReport.Core.Management;

/// <summary>One figure that the Scottish Government's carbon calculator asks for. Its key ends in its unit.</summary>
/// <param name="Value">Null where the site has no such works or no such result.</param>
internal sealed record CalculatorInput(string Key, double? Value, Summary? Range = null);

/// <summary>The calculator's inputs that follow from the peat survey and the layout.</summary>
internal sealed class CalculatorInputs(Site site, PeatVolumes volumes)
{
    private static readonly ElementKind[] Listed =
    [
        ElementKind.Turbine,
        ElementKind.Hardstand,
        ElementKind.BorrowPit,
        ElementKind.Track,
        ElementKind.Cable,
    ];

    public IReadOnlyList<CalculatorInput> All()
    {
        var tracks = Drawn(ElementKind.Track).FindAll(track => track.Geometry is ILineal);
        var (founded, floating) = (tracks.FindAll(track => track.IsDug), tracks.FindAll(track => !track.IsDug));
        var others = volumes.Excavations.Where(dug => !Listed.Contains(dug.Element.Kind)).ToList();
        return
        [
            new("site_depth_m", site.Probes.Average(probe => probe.DepthMetres)),
            Property("carbon_percent", LaboratoryTest.CarbonPercent),
            Property("dry_density_g_cm3", LaboratoryTest.DryDensityGCm3),
            Property("ph", LaboratoryTest.Ph),
            .. Structures(ElementKind.BorrowPit),
            .. Structures(ElementKind.Turbine),
            .. Structures(ElementKind.Hardstand),
            new("track_length_m", LengthOf(tracks)),
            new("floating_length_m", LengthOf(floating)),
            new("floating_width_m", WidthOf(floating)),
            new("founded_length_m", LengthOf(founded)),
            new("founded_width_m", WidthOf(founded)),
            new("founded_depth_m", MeanDepth(ElementKind.Track)),
            new("cable_length_m", LengthOf(Drawn(ElementKind.Cable).FindAll(cable => cable.Geometry is ILineal))),
            new("cable_depth_m", MeanDepth(ElementKind.Cable)),
            new("other_volume_m3", others.Sum(dug => dug.Under.Total) + volumes.BatterVolume),
            new(
                "other_area_m2",
                others.Sum(dug => dug.Area)
                    + volumes.Excavations.SelectMany(dug => dug.Batters).Sum(slice => slice.SquareMetres)
            ),
        ];
    }

    private static double LengthOf(List<Element> routes) => routes.Sum(route => route.Geometry!.Length);

    private List<Element> Drawn(ElementKind kind) =>
        [
            .. site
                .Elements.Where(element => element.Kind == kind && element.Geometry is not null)
                .OrderBy(element => element.Id, NaturalOrder.Instance),
        ];

    private double? WidthOf(List<Element> tracks) =>
        LengthOf(tracks) > 0
            ? tracks.Sum(track => 2 * site.GroundRules.MarginMetres(track) * track.Geometry!.Length) / LengthOf(tracks)
            : null;

    private CalculatorInput Property(string key, LaboratoryTest test)
    {
        var range = PeatCarbon.PropertyOf(site, test);
        return new(key, range?.Mean, range is { Count: > 1 } ? range : null);
    }

    /// <summary>The calculator takes each kind of structure as some rectangles, which here keep their true area.</summary>
    private CalculatorInput[] Structures(ElementKind kind)
    {
        var sides = Drawn(kind)
            .ConvertAll(element =>
            {
                var footprint = site.GroundRules.Footprint(element)!;
                var narrowest = new MinimumDiameter(footprint).Length;
                var width = Math.Min(narrowest, Math.Sqrt(footprint.Area));
                return (Length: footprint.Area / width, Width: width);
            });
        return
        [
            new($"{kind.Key()}_count", sides.Count),
            new($"{kind.Key()}_length_m", sides.Average(each => (double?)each.Length)),
            new($"{kind.Key()}_width_m", sides.Average(each => (double?)each.Width)),
            new($"{kind.Key()}_depth_m", MeanDepth(kind)),
        ];
    }

    /// <summary>The mean depth that is dug under one kind of works, where it is surveyed.</summary>
    private double? MeanDepth(ElementKind kind)
    {
        var alike = volumes.Excavations.Where(dug => dug.Element.Kind == kind && dug.IsMeasured).ToList();
        var area = alike.Sum(dug => dug.Area - dug.UnknownArea);
        return area > 0 ? alike.Sum(dug => dug.Under.Total) / area : null;
    }
}
