using System.Xml.Linq;
using PeatReport.Core.Sources;
using static PeatReport.Publishing.Word.WordMarkup;

namespace PeatReport.Publishing.Word;

/// <summary>A size of page, in points.</summary>
/// <param name="FigureHeight">What is left for a figure by the margins and its caption.</param>
internal sealed record WordSheet(int Width, int Height, int TextWidth, int FigureHeight)
{
    public static WordSheet Portrait { get; } = new(595, 842, TextWidth: 470, FigureHeight: 696);

    public static WordSheet Landscape { get; } = new(842, 595, TextWidth: 756, FigureHeight: 449);

    public static WordSheet LargeLandscape { get; } = new(1191, 842, TextWidth: 1104, FigureHeight: 696);

    public int TextTwips => TwipsInPoint * TextWidth;

    public static WordSheet ForPlan(Paper paper) => paper == Paper.A3 ? LargeLandscape : Landscape;

    public XElement Size() =>
        W.Element(
            "pgSz",
            ("w", TwipsInPoint * Width),
            ("h", TwipsInPoint * Height),
            ("orient", Width > Height ? "landscape" : null)
        );

    public XElement Margins()
    {
        var sideTwips = TwipsInPoint * (Width - TextWidth) / 2;
        return W.Element(
            "pgMar",
            ("top", 1040),
            ("right", sideTwips),
            ("bottom", 1000),
            ("left", sideTwips),
            ("header", 560),
            ("footer", 500),
            ("gutter", 0)
        );
    }
}
