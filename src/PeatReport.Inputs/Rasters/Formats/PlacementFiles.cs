using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Rasters.Formats;

/// <summary>Text files that place a raster's pixels on the ground, counting from its top left corner.</summary>
internal static partial class PlacementFiles
{
    /// <summary>Shifts a placement that counts from the first pixel's centre to count from its corner.</summary>
    public static AffineTransformation FromCentres(AffineTransformation placement) =>
        placement.ComposeBefore(AffineTransformation.TranslationInstance(-0.5, -0.5));

    /// <summary>
    /// Parses a world file: the step along a row, the step down a column, and the first pixel's centre, each as x and
    /// y.
    /// </summary>
    public static AffineTransformation ParseWorldFile(string text)
    {
        var words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (RasterNumber.ParseAll(words) is not { Length: 6 } terms)
            throw new InputFault("is not a world file: it must hold six numbers");
        return FromCentres(new AffineTransformation(terms[0], terms[2], terms[4], terms[1], terms[3], terms[5]));
    }

    /// <summary>
    /// Parses MapInfo's .tab, which lists control points as <c>(x, y) (column, row)</c>. The first three fix the
    /// placement.
    /// </summary>
    public static AffineTransformation ParseTab(string text)
    {
        List<Coordinate> ground = [];
        List<Coordinate> pixels = [];
        foreach (var point in ControlPoints().Matches(text).Take(3))
        {
            var words = point.Groups.Values.Skip(1).Select(group => group.Value);
            if (RasterNumber.ParseAll(words) is not [var x, var y, var column, var row])
                continue;
            ground.Add(new Coordinate(x, y));
            pixels.Add(new Coordinate(column, row));
        }

        var placement = ground.Count == 3 ? Matching(pixels, ground) : null;
        return placement ?? throw new InputFault("does not place its raster: it needs three control points");
    }

    /// <summary>The transformation that takes three points to three others. Null if the first are in a line.</summary>
    public static AffineTransformation? Matching(IReadOnlyList<Coordinate> from, IReadOnlyList<Coordinate> to) =>
        AffineTransformationFactory.CreateFromControlVectors(from[0], from[1], from[2], to[0], to[1], to[2]);

    [GeneratedRegex(@"\(([^(),]+),([^(),]+)\)\s*\(([^(),]+),([^(),]+)\)")]
    private static partial Regex ControlPoints();
}
