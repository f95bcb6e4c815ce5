using System.Xml.Linq;
using PeatReport.Core.Sources;
using static PeatReport.Publishing.Word.WordMarkup;

namespace PeatReport.Publishing.Word;

/// <summary>What a paragraph takes from the blocks around it.</summary>
internal sealed record WordSetting(WordSheet Sheet)
{
    public string Style { get; init; } = "Normal";

    /// <summary>How many lists it is within.</summary>
    public int ListDepth { get; init; }

    /// <summary>The bullet or number of the item that it starts.</summary>
    public XElement? Marker { get; init; }

    /// <summary>That of the callout that it is within.</summary>
    public Colour? Shade { get; init; }

    public IEnumerable<XElement?> ParagraphProperties()
    {
        if (Shade is not { } shade)
            return [Marker];

        // The bar's size is in eighths of a point, and its distance from the text in points.
        var bar = W.Element("left", ("val", "single"), ("sz", 24), ("space", 6), ("color", shade));
        return [Marker, W.Group("pBdr", bar), W.Element("shd", ("val", "clear"), ("fill", shade.Tint(0.72)))];
    }
}
