using NetTopologySuite.Geometries;

namespace PeatReport.Inputs.Cad;

/// <summary>
/// Tells a block that marks a position from one that draws things to scale, and puts a point in its place.
/// </summary>
internal sealed class SymbolBlocks(LayerUse use, Omissions omissions)
{
    /// <summary>The most that the centres of one symbol's parts may be spread.</summary>
    private const double SpreadMetres = 10;

    /// <summary>The least size of a compound, hardstand or pit.</summary>
    private const double MinWorksMetres = 7.5;

    /// <summary>The greatest size of a symbol of lines alone, such as a cross or a star.</summary>
    private const double MaxCrossMetres = 30;

    public IEnumerable<DrawingMark> AsPoints(IEnumerable<DrawingMark> marks, int depth = 0)
    {
        var byBlock = marks.GroupBy(mark =>
            mark.Block?.SelfAndAncestors().FirstOrDefault(block => block.Depth == depth)
        );
        return byBlock.SelectMany(parts =>
            parts.Key switch
            {
                null => parts,
                var block when IsSymbol(block, [.. parts]) => Collapse(block, [.. parts]),
                _ => AsPoints(parts, depth + 1),
            }
        );
    }

    private bool IsSymbol(BlockInstance block, List<DrawingMark> parts)
    {
        var extent = new Envelope();
        parts.ForEach(part => extent.ExpandToInclude(part.Extent));
        if (!block.CouldBeOneElement || extent.Distance(new Envelope(block.At)) > 1)
            return false;
        if (use == LayerUse.Works)
        {
            var hasOutline = parts.Exists(part => part.Geometry is IPolygonal);
            return extent.MaxExtent < (hasOutline ? MinWorksMetres : MaxCrossMetres);
        }

        var hasOneId = !block.Attributes.IsEmpty && parts.TrueForAll(part => part.Attributes == block.Attributes);
        return hasOneId || new Envelope(parts.SelectMany(part => Centres(part, block))).Diameter <= SpreadMetres;
    }

    /// <summary>The positions that a part could be marking.</summary>
    private static IEnumerable<Coordinate> Centres(DrawingMark part, BlockInstance block)
    {
        if (part.Block is { } inner && inner != block && inner.Extent.Contains(inner.At))
            yield return inner.At;
        if (MarkClusters.HasCentre(part))
            yield return part.Extent.Centre;
    }

    /// <summary>
    /// Replaces a symbol's parts with a point. An outline that is the size of a foundation is kept, since it is ground
    /// that will be dug.
    /// </summary>
    private List<DrawingMark> Collapse(BlockInstance block, List<DrawingMark> parts)
    {
        var point = parts[0] with { Geometry = new Point(block.At), Form = DrawingMarkForm.Point, Line = block.Line };
        var outlines = use == LayerUse.Towers ? parts.FindAll(MarkClusters.IsFootprint) : [];
        if (outlines.Exists(outline => outline.Extent.Contains(block.At)))
        {
            omissions.Add(point.Layer, "part of a symbol", parts.Count - outlines.Count);
            return outlines.ConvertAll(outline => outline with { Line = block.Line });
        }

        // The id is the point's, not that of an outline beside it.
        omissions.Add(point.Layer, "part of a symbol", parts.Count - outlines.Count - 1);
        return [point, .. outlines.Select(outline => outline with { Name = null })];
    }
}
