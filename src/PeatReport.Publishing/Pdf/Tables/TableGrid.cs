using PeatReport.Core.Sources;
using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Pdf.Tables;

/// <summary>What all the rows of a table share, once it is fitted to a width.</summary>
/// <param name="Padding">Above and below a cell's text.</param>
/// <param name="Edges">The x of each column's left side, and then of the last one's right.</param>
internal sealed record TableGrid(Table Table, TextStyle Style, float Padding, float[] Edges, Colour HeaderShade)
{
    public float Left(Cell cell) => Edges[cell.Column];

    public float Right(Cell cell) => Edges[cell.Column + cell.ColumnSpan];
}
