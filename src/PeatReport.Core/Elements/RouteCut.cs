using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using PeatReport.Core.Grids;
using PeatReport.Core.Runouts;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Elements;

/// <summary>A length of a track or cable between two chainages.</summary>
internal sealed record RouteCut(double FromMetres, double ToMetres, Geometry Line)
{
    private const double MinSectionMetres = 10;

    /// <summary>
    /// Cuts a route into sections. Chainage runs as the line was drawn, and on through its parts. No section spans a
    /// break between them.
    /// </summary>
    public static IReadOnlyList<RouteCut> Of(Element element, Site site)
    {
        if (element is not { Kind: ElementKind.Track or ElementKind.Cable, Geometry: Geometry route and ILineal })
            return [];

        List<RouteCut> cuts = [];
        foreach (var drawn in UnbrokenParts(route))
        {
            // Chainages are those of the line as drawn, which is very slightly longer.
            var (part, length) = (Outlines.Thinned(drawn), drawn.Length);
            var line = new LengthIndexedLine(part);
            var start = cuts.Count == 0 ? 0 : cuts[^1].ToMetres;
            var ends = SectionEnds(length, site.GroundRules.SectionMetres, [.. FeatureLimits(part, element, site)]);
            cuts.AddRange(
                ends.Prepend(0)
                    .Zip(ends, (from, to) => new RouteCut(start + from, start + to, line.ExtractLine(from, to)))
            );
        }
        return cuts;
    }

    /// <summary>The sections of a route, any other element whole, and nothing for one with no position.</summary>
    public static IReadOnlyList<(RouteCut? Section, Geometry Geometry)> PiecesOf(Element element, Site site)
    {
        if (Of(element, site) is { Count: > 0 } cuts)
            return [.. cuts.Select(cut => (cut, cut.Line))];
        return element.Geometry is { } whole ? [(null, whole)] : [];
    }

    /// <summary>
    /// The chainages at which sections end. A last piece shorter than half a section joins the one before it.
    /// </summary>
    private static List<double> SectionEnds(double length, double step, List<double> featureLimits)
    {
        var limits = featureLimits.FindAll(at => at >= MinSectionMetres && at <= length - MinSectionMetres);
        var count = Math.Max(1, (int)Math.Round(length / step, MidpointRounding.AwayFromZero));
        var regular = Enumerable
            .Range(1, count - 1)
            .Select(i => i * step)
            .Where(at => !limits.Exists(limit => Math.Abs(limit - at) < MinSectionMetres));
        return [.. regular.Union(limits).Order(), length];
    }

    /// <summary>
    /// The whole metres at which a line comes within reach of each crack, pipe, flush or pool, and leaves it. Sections
    /// end there, so that a feature is not scored beside water that is far along the route.
    /// </summary>
    private static IEnumerable<double> FeatureLimits(Geometry part, Element route, Site site)
    {
        var line = new LengthIndexedLine(part);
        var reach = site.GroundRules.ReachMetres + site.GroundRules.MarginMetres(route) + 1;
        return (
            from feature in site.Desk.Features
            where feature.Kind is FeatureKind.Crack or FeatureKind.Pipe or FeatureKind.Flush or FeatureKind.Pool
            where part.IsWithin(feature.Geometry, reach)
            let near = part.Intersection(feature.Geometry.Buffer(reach)).Coordinates.Select(line.Project).ToList()
            where near.Count > 0
            let start = Math.Floor(Math.Min(near.Min(), part.Length - MinSectionMetres))
            from limit in new[] { start, Math.Ceiling(Math.Max(near.Max(), MinSectionMetres)) }
            select limit
        );
    }

    /// <summary>
    /// A route's continuous lines. A part that starts where the last one ended only carries it on, as the segments from
    /// CAD do.
    /// </summary>
    private static IEnumerable<LineString> UnbrokenParts(Geometry route)
    {
        List<List<Coordinate>> parts = [];
        foreach (var points in SlidePath.Parts(route).Where(line => !line.IsEmpty).Select(line => line.Coordinates))
        {
            if (parts is [.., var last] && last[^1].Equals2D(points[0]))
                last.AddRange(points.Skip(1));
            else
                parts.Add([.. points]);
        }
        return parts.Select(points => route.Factory.CreateLineString([.. points]));
    }
}
