using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;
using NetTopologySuite.Operation.Union;
using PeatReport.Inputs.Layers;

namespace PeatReport.Inputs.Cad;

/// <summary>Makes one mark of lines that are drawn end to end.</summary>
internal sealed class LineJoiner(Omissions omissions, LayerFile file)
{
    /// <summary>The sides of an outline that were drawn by eye may miss by this much.</summary>
    private const double SideGapMetres = 0.5;

    /// <summary>A side may run past its corner by this share of the outline's size.</summary>
    private const double OvershootShare = 0.05;

    /// <summary>The limit on lines to node, which takes time as the square of the number that cross.</summary>
    private const int MaxCrossingLines = 500;

    /// <summary>Joins lines and arcs that meet end to end. A polyline is left as it was drawn.</summary>
    public List<DrawingMark> Pieces(IEnumerable<DrawingMark> marks) =>
        Joined(marks, mark => mark.Form == DrawingMarkForm.Piece, DrawingMark.SameMetres);

    /// <summary>Joins every open line to those that it meets, and closes any that then nearly close.</summary>
    public List<DrawingMark> Outlines(IEnumerable<DrawingMark> marks)
    {
        // Exact meetings first, or the short sides of a curve would be taken for gaps.
        var exact = Joined(marks, _ => true, DrawingMark.SameMetres).Select(Closed);
        return [.. Joined(exact, _ => true, SideGapMetres).Select(Closed)];
    }

    /// <summary>
    /// Adds the areas that open lines enclose where they cross or branch, as at corners that overshoot.
    /// </summary>
    public static List<DrawingMark> WithEnclosed(List<DrawingMark> marks)
    {
        var open = marks.FindAll(mark => mark.Geometry is LineString);
        if (open.Count is 0 or > MaxCrossingLines)
            return marks;

        var faces = Enclosure.Of(GeometryFactory.Default.BuildGeometry([.. open.Select(mark => mark.Geometry)])).Areas;
        if (faces.Count == 0)
            return marks;

        // Each side becomes the area, so that all but one are then found to be repeats.
        List<DrawingMark> result = [.. marks];
        foreach (var area in Shapes.Parts(UnaryUnionOp.Union(faces)))
        {
            var sides = open.FindAll(line => line.Geometry.IsWithinDistance(area, DrawingMark.SameMetres));
            var margin = area.Buffer(Math.Max(SideGapMetres, OvershootShare * Math.Sqrt(area.Area)));
            foreach (var side in sides.Where(side => margin.Covers(side.Geometry) && result.Contains(side)))
                result[result.IndexOf(side)] = side with { Geometry = area };
            if (!result.Exists(mark => ReferenceEquals(mark.Geometry, area)) && sides is [var first, ..])
                result.Add(first with { Geometry = area });
        }

        return result;
    }

    private List<DrawingMark> Joined(IEnumerable<DrawingMark> marks, Func<DrawingMark, bool> mayJoin, double gapMetres)
    {
        var isLoose = marks.ToLookup(mark => mark.Geometry is LineString && mayJoin(mark));
        var sets = isLoose[true].GroupBy(mark => (mark.Layer.ToUpperInvariant(), mark.Block));
        return [.. isLoose[false], .. sets.SelectMany(set => Chains([.. set], gapMetres))];
    }

    private List<DrawingMark> Chains(List<DrawingMark> lines, double gapMetres)
    {
        var ends = new LineEnds(gapMetres);
        Dictionary<Coordinate, DrawingMark> firstEndingAt = [];
        HashSet<Geometry> seen = [];
        var merger = new LineMerger();
        List<DrawingMark> chains = [];
        foreach (var line in lines)
        {
            Coordinate[] vertices = [.. line.Geometry.Coordinates];
            vertices[0] = ends.Snap(vertices[0]);
            vertices[^1] = ends.Snap(vertices[^1]);
            firstEndingAt.TryAdd(vertices[0], line);
            firstEndingAt.TryAdd(vertices[^1], line);

            // A line drawn twice would make a junction of each of its ends.
            var snapped = new LineString(vertices);
            if (seen.Add(snapped.Normalized()))
                merger.Add(snapped);
        }

        foreach (var chain in merger.GetMergedLineStrings())
        {
            var first = firstEndingAt[chain.Coordinate];
            chains.Add(first with { Geometry = DxfShapes.AreaOrLine(chain.Coordinates) ?? chain });
        }

        omissions.Add(lines[0].Layer, "drawn twice", lines.Count - seen.Count);
        omissions.AddJoined(lines[0].Layer, seen.Count - chains.Count);
        return chains;
    }

    private DrawingMark Closed(DrawingMark mark)
    {
        if (mark.Geometry is not LineString line || Shapes.Enclosed(line) is not { } area)
            return mark;

        Enclosure.NoteGap(Shapes.GapMetres(line), file.PlaceAt(mark.Line), file.Findings);
        return mark with { Geometry = area };
    }

    /// <summary>
    /// Snaps each end of a line to an earlier end within the gap, which it finds on a grid of that size.
    /// </summary>
    private sealed class LineEnds(double gapMetres)
    {
        private static readonly int[] Steps = [0, -1, 1];

        private readonly Dictionary<(double Column, double Row), Coordinate> byCell = [];

        public Coordinate Snap(Coordinate end)
        {
            var column = Math.Floor(end.X / gapMetres);
            var row = Math.Floor(end.Y / gapMetres);
            var around =
                from across in Steps
                from up in Steps
                select byCell.GetValueOrDefault((column + across, row + up));
            var earlier = around.FirstOrDefault(other => other?.Distance(end) <= gapMetres);
            if (earlier is null)
                byCell.TryAdd((column, row), end);
            return earlier ?? end;
        }
    }
}
