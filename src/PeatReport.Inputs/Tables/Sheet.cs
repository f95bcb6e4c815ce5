using PeatReport.Core.Diagnostics;

namespace PeatReport.Inputs.Tables;

/// <summary>Cells as a file holds them, before anything is known of what they mean. Blank rows are left out.</summary>
internal sealed record Sheet(string File, IReadOnlyList<SheetRow> Rows)
{
    public Place PlaceOf(SheetRow row) => new(File, row.Line);
}

internal sealed record SheetRow(int Line, string[] Cells)
{
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";
}
