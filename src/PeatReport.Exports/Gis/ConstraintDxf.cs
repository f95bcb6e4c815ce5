using System.Text;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Constraints;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Exports.Gis;

/// <summary>
/// Constraints as closed polylines, on a layer for each kind. It is Release 12, the plainest form of DXF.
/// </summary>
internal sealed class ConstraintDxf(TextWriter file)
{
    private const double TextHeightMetres = 5;

    /// <summary>The nearest of AutoCAD's numbered colours to the plan's, in the order of the kinds.</summary>
    private static readonly int[] ColourNumbers = [1, 221, 30, 93, 151, 9, 191, 41, 33];

    public static void Write(IReadOnlyList<Constraint> constraints, CoordinateSystem crs, Stream output)
    {
        using var text = new StreamWriter(output, Encoding.Latin1, leaveOpen: true) { NewLine = "\r\n" };
        new ConstraintDxf(text).Drawing(constraints, crs);
    }

    private void Drawing(IReadOnlyList<Constraint> constraints, CoordinateSystem crs)
    {
        Pair(999, $"Peat constraints, in metres on {crs}");
        Section("HEADER", () => Header(constraints));
        Section("TABLES", Tables);
        Section("ENTITIES", () => Entities(constraints));
        Pair(0, "EOF");
    }

    private void Header(IReadOnlyList<Constraint> constraints)
    {
        var extent = new Envelope();
        foreach (var constraint in constraints)
            extent.ExpandToInclude(constraint.Outline.EnvelopeInternal);

        Pair(9, "$ACADVER");
        Pair(1, "AC1009");
        Pair(9, "$DWGCODEPAGE");
        Pair(3, "ANSI_1252");
        Pair(9, "$EXTMIN");
        Point(extent.MinX, extent.MinY);
        Pair(9, "$EXTMAX");
        Point(extent.MaxX, extent.MaxY);
    }

    private void Tables()
    {
        Pairs((0, "TABLE"), (2, "LTYPE"), (70, "1"));
        Pairs((0, "LTYPE"), (2, "CONTINUOUS"), (70, "0"), (3, "Solid line"), (72, "65"), (73, "0"), (40, "0"));
        Pair(0, "ENDTAB");

        Pairs((0, "TABLE"), (2, "LAYER"), (70, $"{ColourNumbers.Length}"));
        foreach (var kind in Enum.GetValues<ConstraintKind>())
            Pairs((0, "LAYER"), (2, LayerOf(kind)), (70, "0"), (62, $"{ColourNumbers[(int)kind]}"), (6, "CONTINUOUS"));
        Pair(0, "ENDTAB");
    }

    private void Entities(IReadOnlyList<Constraint> constraints)
    {
        foreach (var (kind, outline, name) in constraints)
        {
            foreach (var ring in LinearComponentExtracter.GetLines(outline))
                Polyline(ring.Coordinates, LayerOf(kind));
            if (name is not null)
                Text(name, outline.InteriorPoint.Coordinate, LayerOf(kind));
        }
    }

    private void Polyline(Coordinate[] ring, string layer)
    {
        Pairs((0, "POLYLINE"), (8, layer), (66, "1"), (70, "1"));
        Point(0, 0);
        foreach (var corner in ring.AsSpan(..^1))
        {
            Pairs((0, "VERTEX"), (8, layer));
            Point(corner.X, corner.Y);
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

    private static string LayerOf(ConstraintKind kind) => $"PEAT_{kind.Order()}_{kind.Key().ToUpperInvariant()}";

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
