using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Projections;

namespace PeatReport.Inputs.Sheets;

internal enum SheetKind
{
    Text,
    Worksheet,

    /// <summary>Its first row names its attributes, and each later row has a geometry.</summary>
    Layer,

    /// <summary>A layer from CAD, whose features take their names from text and blocks.</summary>
    Drawing,
}

/// <summary>Cells as a file holds them, before anything is known of what they mean. Blank rows are left out.</summary>
internal sealed record Sheet(string File, IReadOnlyList<SheetRow> Rows, SheetKind Kind = SheetKind.Text)
{
    /// <summary>The name of the worksheet or layer.</summary>
    public string Name { get; init; } = Path.GetFileNameWithoutExtension(File);

    /// <summary>The folders that its layer lies in, the innermost first.</summary>
    public IReadOnlyList<string> Within { get; init; } = [];

    /// <summary>Whether its file holds others, so that messages must say which.</summary>
    public bool IsOneOfSeveral { get; init; }

    /// <summary>A worksheet that its workbook does not show.</summary>
    public bool IsHidden { get; init; }

    public DeclaredCrs? Crs { get; init; }

    /// <summary>The QML or SLD that its own file holds for a layer.</summary>
    public string? Style { get; init; }

    /// <summary>The rows, features or entities that the file holds and <see cref="Rows"/> does not.</summary>
    public IReadOnlyList<LeftOut> LeftOut { get; init; } = [];

    /// <summary>Entities that are used though they have no row, since each was joined to a line that has one.</summary>
    public int JoinedCount { get; init; }

    public bool HasGeometry => Kind >= SheetKind.Layer;

    public Place Place => new(IsOneOfSeveral ? $"{File}[{Name}]" : File);

    public Place PlaceOf(SheetRow row) => Place with { Line = row.Line };
}

/// <param name="Line">In a layer whose file has no lines, the number of the feature.</param>
internal sealed record SheetRow(int? Line, string[] Cells, Geometry? Geometry = null)
{
    /// <summary>In a worksheet, by hand or by a filter.</summary>
    public bool IsHidden { get; init; }

    /// <summary>In a worksheet, the cells that have a line through them.</summary>
    public IReadOnlyList<int> StruckColumns { get; init; } = [];

    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";
}

/// <param name="Reason">Such as "on a frozen layer".</param>
internal sealed record LeftOut(int Count, string Reason);
