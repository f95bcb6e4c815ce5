using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Pdf.Content;

/// <summary>A page and the area on it that holds the text, in points.</summary>
internal sealed record PageFormat(float PageWidth, float PageHeight, float Width, float Top, float Bottom)
{
    public static PageFormat Portrait { get; } = new(595, 842, PageArea.TextWidth, 70, 64);

    public static PageFormat Landscape { get; } = new(842, 595, PageArea.Landscape(Paper.A4).Width, 56, 52);

    public static PageFormat LargeLandscape { get; } = new(1191, 842, PageArea.Landscape(Paper.A3).Width, 56, 52);

    public float Left => (PageWidth - Width) / 2;

    public float Height => PageHeight - Top - Bottom;

    public static PageFormat SheetOf(Paper paper) => paper == Paper.A3 ? LargeLandscape : Landscape;
}
