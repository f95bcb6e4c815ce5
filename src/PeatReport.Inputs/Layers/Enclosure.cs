using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Linemerge;
using NetTopologySuite.Operation.Polygonize;
using NetTopologySuite.Operation.Union;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Inputs.Layers;

/// <summary>
/// The areas that a geometry in metres is, or that its lines enclose. A line that nearly closes is closed.
/// </summary>
/// <param name="GapMetres">The widest gap that was closed.</param>
/// <param name="OpenMetres">The length of line that encloses nothing.</param>
internal sealed record Enclosure(List<Geometry> Areas, double GapMetres, double OpenMetres)
{
    /// <summary>The least gap that is worth a note. A narrower one is only rounding.</summary>
    private const double NotedGapMetres = 0.05;

    /// <summary>Corners may overshoot by this share of the length round them.</summary>
    private const double OvershootShare = 0.05;

    /// <summary>Whether the geometry encloses areas, and has next to no open line besides.</summary>
    public bool IsWhole => Areas.Count > 0 && OpenMetres <= OvershootShare * Areas.Sum(area => area.Length);

    public static Enclosure Of(Geometry geometry)
    {
        var merger = new LineMerger();
        merger.Add(Shapes.Parts(geometry).Where(part => part is LineString));
        List<Geometry> lines = [];
        double gapMetres = 0;
        foreach (var line in merger.GetMergedLineStrings().Cast<LineString>())
        {
            var area = Shapes.Enclosed(line);
            lines.Add(area?.ExteriorRing ?? line);
            gapMetres = Math.Max(gapMetres, area is null ? 0 : Shapes.GapMetres(line));
        }

        var faces = new Polygonizer();
        if (lines.Count > 0)
            faces.Add(UnaryUnionOp.Union(lines));

        // A line that is loose at both ends is listed twice.
        var openMetres = faces.GetDangles().Distinct().Sum(line => line.Length);
        return new Enclosure(
            [.. PolygonExtracter.GetPolygons(geometry), .. faces.GetPolygons()],
            gapMetres,
            openMetres
        );
    }

    public static void NoteGap(double gapMetres, Place place, FindingList findings)
    {
        if (gapMetres >= NotedGapMetres)
        {
            findings.Note(
                FindingCodes.ClosedOutline,
                place,
                $"an outline's ends are {gapMetres:0.##} m apart, and it was closed"
            );
        }
    }
}
