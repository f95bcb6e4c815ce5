using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Projections;

namespace PeatReport.Inputs.Sheets;

internal enum SheetKind
{
    Text,
    Worksheet,

    /// <summary>A GIS layer. Its first row names its attributes, and each later row has a geometry.</summary>
    Layer,

    /// <summary>A layer from CAD, whose features take their names from text and blocks.</summary>
    Drawing,
}

/// <summary>Cells as a file holds them, before anything is known of what they mean. Blank rows are left out.</summary>
internal sealed record Sheet(string File, IReadOnlyList<SheetRow> Rows, SheetKind Kind = SheetKind.Text)
{
    /// <summary>The name of the worksheet or layer.</summary>
    public string Name { get; init; } = Path.GetFileNameWithoutExtension(File);

    /// <summary>The folders that the layer lies in, the innermost first.</summary>
    public IReadOnlyList<string> Within { get; init; } = [];

    /// <summary>Whether the sheet's file holds others, so that messages must say which.</summary>
    public bool IsOneOfSeveral { get; init; }

    /// <summary>Whether it is a worksheet that its workbook does not show.</summary>
    public bool IsHidden { get; init; }

    public DeclaredCrs? Crs { get; init; }

    /// <summary>The QML or SLD that a layer's own file holds for it.</summary>
    public string? Style { get; init; }

    /// <summary>The rows, features or entities that the file holds and <see cref="Rows"/> does not.</summary>
    public IReadOnlyList<LeftOut> LeftOut { get; init; } = [];

    /// <summary>
    /// How many entities are used though they have no row, since each was joined to a line that has one.
    /// </summary>
    public int JoinedCount { get; init; }

    public bool HasGeometry => Kind >= SheetKind.Layer;

    public Place Place => new(IsOneOfSeveral ? $"{File}[{Name}]" : File);

    public Place PlaceOf(SheetRow row) => Place with { Line = row.Line };
}

/// <param name="Line">The row's line; or the number of the feature, in a layer whose file has no lines.</param>
internal sealed record SheetRow(int? Line, string[] Cells, Geometry? Geometry = null)
{
    /// <summary>Whether a worksheet hides the row, by hand or by a filter.</summary>
    public bool IsHidden { get; init; }

    /// <summary>The columns in which a worksheet has a line through the row's cell.</summary>
    public IReadOnlyList<int> StruckColumns { get; init; } = [];

    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";
}

/// <param name="Reason">Words to follow the count, such as "on a frozen layer".</param>
internal sealed record LeftOut(int Count, string Reason);
