using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>
/// A spatial index of the boxes on a plan that a label must keep off, by the squares of paper that they touch.
/// </summary>
internal sealed class OccupiedSpace(SKRect frame)
{
    /// <summary>The side of a square, in points: about the height of two labels.</summary>
    private const float SquareSize = 16;

    private readonly int columns = SquaresOver(frame.Width);
    private readonly int rows = SquaresOver(frame.Height);
    private readonly List<SKRect>?[] squares = new List<SKRect>?[SquaresOver(frame.Width) * SquaresOver(frame.Height)];

    public void Add(SKRect box)
    {
        var touched = SquaresUnder(box);
        for (var row = touched.Top; row <= touched.Bottom; row++)
        {
            for (var column = touched.Left; column <= touched.Right; column++)
                (squares[row * columns + column] ??= []).Add(box);
        }
    }

    public bool Overlaps(SKRect box)
    {
        var touched = SquaresUnder(box);
        for (var row = touched.Top; row <= touched.Bottom; row++)
        {
            for (var column = touched.Left; column <= touched.Right; column++)
            {
                if (squares[row * columns + column] is { } taken && AnyOverlaps(taken, box))
                    return true;
            }
        }

        return false;
    }

    private static bool AnyOverlaps(List<SKRect> taken, SKRect box)
    {
        foreach (var other in taken)
        {
            if (other.IntersectsWith(box))
                return true;
        }

        return false;
    }

    /// <summary>
    /// The squares that a box touches. What lies beyond the frame is filed under the squares at its edge.
    /// </summary>
    private SKRectI SquaresUnder(SKRect box)
    {
        int ColumnAt(float x) => Math.Clamp((int)((x - frame.Left) / SquareSize), 0, columns - 1);
        int RowAt(float y) => Math.Clamp((int)((y - frame.Top) / SquareSize), 0, rows - 1);
        return new SKRectI(ColumnAt(box.Left), RowAt(box.Top), ColumnAt(box.Right), RowAt(box.Bottom));
    }

    private static int SquaresOver(float points) => 1 + (int)(Math.Max(0, points) / SquareSize);
}
