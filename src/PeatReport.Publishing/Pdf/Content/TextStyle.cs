using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Typography;

namespace PeatReport.Publishing.Pdf.Content;

internal sealed record TextStyle(float Size, float Leading, Colour Colour, RunStyle Style = RunStyle.Plain)
{
    public static TextStyle Body { get; } = new(10.5f, 14.8f, StandardColours.Text);

    public static TextStyle Small { get; } = new(8.5f, 11, StandardColours.Text);

    public static TextStyle Caption { get; } = new(9.5f, 12.5f, StandardColours.Text);

    /// <summary>The distance from the top of a line to its baseline, which centres the capitals in the line.</summary>
    public float Baseline => Leading / 2 + 0.32f * Size;

    public TypesetText Set(string text) => TypesetText.Of(text, Size, Style);
}
