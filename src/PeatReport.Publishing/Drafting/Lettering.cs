using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Typography;

namespace PeatReport.Publishing.Drafting;

/// <summary>How to letter a figure.</summary>
/// <param name="Align">0 for the left end at the point, 0.5 for centred and 1 for the right end.</param>
internal sealed record Lettering(float Size, RunStyle Style = RunStyle.Plain, float Align = 0, Colour? Colour = null)
{
    public float Leading => Size * 1.25f;

    public float Width(string text) => TypesetText.Of(text, Size, Style).Width;

    /// <summary>Breaks at spaces, and within a word only if it is wider than the line.</summary>
    public List<string> Wrap(string text, float width)
    {
        List<string> lines = [];
        foreach (var word in text.Split([' ', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines.Count > 0 && Width($"{lines[^1]} {word}") <= width)
                lines[^1] += $" {word}";
            else if (Width(word) <= width)
                lines.Add(word);
            else
                lines.AddRange(Pieces(word, width));
        }

        return lines;
    }

    /// <summary>
    /// Cuts a word into pieces that fit a width. It allows an em for each letter, which hardly any exceeds.
    /// </summary>
    private IEnumerable<string> Pieces(string word, float width) =>
        word.Chunk(Math.Max(1, (int)(width / Size))).Select(letters => new string(letters));
}
