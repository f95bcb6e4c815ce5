using System.Text;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.LinearReferencing;

namespace PeatReport.Exports.Gis;

/// <param name="Colour">One of AutoCAD's numbered colours.</param>
internal sealed record DxfLayer(string Name, int Colour);

/// <param name="Label">Null where it has none.</param>
internal sealed record DxfShape(string Layer, Geometry Geometry, string? Label);

/// <summary>Writes points, polylines and their labels as Release 12, the plainest form of DXF.</summary>
internal sealed class DxfWriter(TextWriter file)
{
    private const double TextHeightMetres = 5;

    /// <param name="title">The comment that opens the file.</param>
    public static void Write(
        string title,
        IReadOnlyList<DxfLayer> layers,
        IReadOnlyList<DxfShape> shapes,
        Stream output
    )
    {
        using var text = new StreamWriter(output, Encoding.Latin1, leaveOpen: true) { NewLine = "\r\n" };
        new DxfWriter(text).Drawing(title, layers, shapes);
    }

    private void Drawing(string title, IReadOnlyList<DxfLayer> layers, IReadOnlyList<DxfShape> shapes)
    {
        Pair(999, title);
        Section("HEADER", () => Header(shapes));
        Section("TABLES", () => Tables(layers));
        Section("ENTITIES", () => Entities(shapes));
        Pair(0, "EOF");
    }

    private void Header(IReadOnlyList<DxfShape> shapes)
    {
        var extent = new Envelope();
        foreach (var shape in shapes)
            extent.ExpandToInclude(shape.Geometry.EnvelopeInternal);

        Pair(9, "$ACADVER");
        Pair(1, "AC1009");
        Pair(9, "$DWGCODEPAGE");
        Pair(3, "ANSI_1252");
        Pair(9, "$EXTMIN");
        Point(extent.MinX, extent.MinY);
        Pair(9, "$EXTMAX");
        Point(extent.MaxX, extent.MaxY);
    }

    private void Tables(IReadOnlyList<DxfLayer> layers)
    {
        Pairs((0, "TABLE"), (2, "LTYPE"), (70, "1"));
        Pairs((0, "LTYPE"), (2, "CONTINUOUS"), (70, "0"), (3, "Solid line"), (72, "65"), (73, "0"), (40, "0"));
        Pair(0, "ENDTAB");

        Pairs((0, "TABLE"), (2, "LAYER"), (70, $"{layers.Count}"));
        foreach (var layer in layers)
            Pairs((0, "LAYER"), (2, layer.Name), (70, "0"), (62, $"{layer.Colour}"), (6, "CONTINUOUS"));
        Pair(0, "ENDTAB");
    }

    private void Entities(IReadOnlyList<DxfShape> shapes)
    {
        foreach (var (layer, geometry, label) in shapes)
        {
            foreach (var point in PointExtracter.GetPoints(geometry))
            {
                Pairs((0, "POINT"), (8, layer));
                Point(point.Coordinate.X, point.Coordinate.Y);
            }

            foreach (var line in LinearComponentExtracter.GetLines(geometry))
                Polyline(line.Coordinates, isClosed: line is LinearRing, layer);
            if (label is not null)
                Text(label, LabelPointOf(geometry), layer);
        }
    }

    /// <summary>A line is labelled half way along, since its ends are where other things are.</summary>
    private static Coordinate LabelPointOf(Geometry geometry) =>
        geometry is ILineal
            ? new LengthIndexedLine(geometry).ExtractPoint(geometry.Length / 2)
            : geometry.InteriorPoint.Coordinate;

    private void Polyline(Coordinate[] vertices, bool isClosed, string layer)
    {
        Pairs((0, "POLYLINE"), (8, layer), (66, "1"), (70, isClosed ? "1" : "0"));
        Point(0, 0);
        foreach (var vertex in isClosed ? vertices[..^1] : vertices)
        {
            Pairs((0, "VERTEX"), (8, layer));
            Point(vertex.X, vertex.Y);
        }

        Pairs((0, "SEQEND"), (8, layer));
    }

    private void Text(string words, Coordinate at, string layer)
    {
        Pairs((0, "TEXT"), (8, layer));
        Point(at.X, at.Y);
        Pairs((40, $"{TextHeightMetres}"), (1, Escaped(words)));
    }

    /// <summary>A line break would end the value, and ^, %% and \U+ would each start a code.</summary>
    private static string Escaped(string words)
    {
        const int longestValue = 255;
        var escaped = new StringBuilder();
        foreach (var (i, letter) in words.Index())
        {
            var rest = words.AsSpan(i + 1);
            var code = letter switch
            {
                _ when char.IsControl(letter) => " ",
                '^' => "^ ",
                '%' when rest is ['%', ..] => "%%%",
                '\\' when rest is [_, '+', ..] => @"\U+005C",
                > 'ÿ' => $"\\U+{(int)letter:X4}",
                _ => $"{letter}",
            };
            if (escaped.Length + code.Length > longestValue)
                break;

            escaped.Append(code);
        }

        return escaped.ToString();
    }

    private void Section(string name, Action write)
    {
        Pairs((0, "SECTION"), (2, name));
        write();
        Pair(0, "ENDSEC");
    }

    private void Point(double easting, double northing) => Pairs((10, $"{easting:F3}"), (20, $"{northing:F3}"));

    private void Pairs(params ReadOnlySpan<(int Code, string Value)> pairs)
    {
        foreach (var (code, value) in pairs)
            Pair(code, value);
    }

    private void Pair(int code, string value)
    {
        file.WriteLine(code);
        file.WriteLine(value);
    }
}
