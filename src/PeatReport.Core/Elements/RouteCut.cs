using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using PeatReport.Core.Runouts;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Elements;

/// <summary>A length of a track or cable between two chainages.</summary>
internal sealed record RouteCut(double FromMetres, double ToMetres, Geometry Line)
{
    /// <summary>
    /// Chainage runs as the line was drawn, and on through its parts. No section spans a break between them.
    /// </summary>
    public static IReadOnlyList<RouteCut> Of(Element element, GroundRules rules)
    {
        if (element is not { Kind: ElementKind.Track or ElementKind.Cable, Geometry: Geometry route and ILineal })
            return [];

        List<RouteCut> cuts = [];
        foreach (var part in UnbrokenParts(route))
            cuts.AddRange(Cut(part, cuts.Count == 0 ? 0 : cuts[^1].ToMetres, rules.SectionMetres));
        return cuts;
    }

    /// <summary>A route in sections, any other element whole, and nothing for one with no position.</summary>
    public static IReadOnlyList<(RouteCut? Section, Geometry Geometry)> PiecesOf(Element element, GroundRules rules)
    {
        if (Of(element, rules) is { Count: > 0 } cuts)
            return [.. cuts.Select(cut => (cut, cut.Line))];
        return element.Geometry is { } whole ? [(null, whole)] : [];
    }

    /// <summary>A last piece shorter than half a section joins the one before it.</summary>
    private static IEnumerable<RouteCut> Cut(LineString part, double startMetres, double step)
    {
        var line = new LengthIndexedLine(part);
        var count = Math.Max(1, (int)Math.Round(part.Length / step, MidpointRounding.AwayFromZero));
        for (var i = 0; i < count; i++)
        {
            var to = i == count - 1 ? part.Length : (i + 1) * step;
            yield return new RouteCut(startMetres + i * step, startMetres + to, line.ExtractLine(i * step, to));
        }
    }

    /// <summary>A part that starts where the last one ended only carries it on, as the segments from CAD do.</summary>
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
