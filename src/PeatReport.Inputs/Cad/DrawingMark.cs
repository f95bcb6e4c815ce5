using NetTopologySuite.Geometries;

namespace PeatReport.Inputs.Cad;

internal enum DrawingMarkForm
{
    Point,

    /// <summary>A line or an arc, of which it may take many to draw one thing.</summary>
    Piece,

    Path,

    /// <summary>A circle or an ellipse.</summary>
    Round,

    Fill,
}

/// <summary>Something that is seen in a drawing, in metres.</summary>
/// <param name="Order">The mark's position in the order of drawing.</param>
internal sealed record DrawingMark(Geometry Geometry, DrawingMarkForm Form, string Layer, int Line, int Order)
{
    /// <summary>Ends that are closer than this were meant to meet.</summary>
    public const double SameMetres = 0.01;

    /// <summary>The innermost block that the mark is part of.</summary>
    public BlockInstance? Block { get; init; }

    public BlockAttributes Attributes { get; init; } = BlockAttributes.None;

    /// <summary>The mark's id, from an attribute or from text beside it.</summary>
    public string? Name { get; init; }

    public Envelope Extent => Geometry.EnvelopeInternal;

    /// <summary>Whether two marks could be one thing drawn twice, which they never are if their names differ.</summary>
    public bool CouldBeSameAs(DrawingMark other) => Name is null || other.Name is null || Name == other.Name;

    /// <summary>This mark with the name and attributes of a duplicate, where it has none of its own.</summary>
    public DrawingMark WithDetailsFrom(DrawingMark copy) =>
        this with
        {
            Name = Name ?? copy.Name,
            Attributes = Attributes.IsEmpty ? copy.Attributes : Attributes,
        };
}

/// <summary>Text that may name something near it.</summary>
internal sealed record Label(string Text, Point At, string Layer);

/// <summary>One insertion of a block.</summary>
internal sealed class BlockInstance(Coordinate at, string layer, int line, BlockInstance? parent)
{
    /// <summary>
    /// The largest block that can be one element, which is more than a rotor. A larger one holds part of the layout, so
    /// its attributes name nothing.
    /// </summary>
    private const double MaxElementMetres = 400;

    public Coordinate At => at;

    public string Layer => layer;

    public int Line => line;

    public BlockInstance? Parent => parent;

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    public required BlockAttributes Attributes { get; init; }

    /// <summary>The extent of all that the insertion shows.</summary>
    public Envelope Extent { get; } = new();

    public bool CouldBeOneElement => Extent.Diameter <= MaxElementMetres;

    /// <summary>This insertion, and then each block that it lies in.</summary>
    public IEnumerable<BlockInstance> SelfAndAncestors()
    {
        for (var block = this; block is not null; block = block.Parent)
            yield return block;
    }
}
