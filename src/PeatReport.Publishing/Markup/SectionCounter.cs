namespace PeatReport.Publishing.Markup;

/// <summary>Counts chapters, appendices and their sections, as their headings are met in order.</summary>
internal sealed class SectionCounter
{
    private const int DeepestNumbered = 3;
    private const int Letters = 26;

    /// <summary>The parts of the latest number, such as "B" and "2". Empty in a chapter that has none.</summary>
    private readonly List<string> parts = [];

    /// <summary>The count of subsections at each level.</summary>
    private readonly int[] subsections = new int[DeepestNumbered + 1];
    private int chapters;
    private int appendices;

    /// <summary>What starts the number of a table or a figure here: "4.", "B." or nothing.</summary>
    public string ChapterPrefix => parts.Count > 0 ? parts[0] + "." : "";

    /// <summary>The number of the next heading. Null if it takes none, as when it skips a level.</summary>
    public string? Next(int level, HeadingAttributes attributes)
    {
        if (level == 1)
            StartChapter(attributes);

        var hasNumberedParent = parts.Count > 0 && level <= parts.Count + 1;
        if (attributes.IsUnnumbered || level > DeepestNumbered || !hasNumberedParent)
            return null;

        if (level > 1)
            StartSection(level);
        return string.Join('.', parts);
    }

    private void StartChapter(HeadingAttributes attributes)
    {
        parts.Clear();
        Array.Clear(subsections);
        if (!attributes.IsUnnumbered)
            parts.Add(attributes.IsAppendix ? $"{(char)('A' + appendices++ % Letters)}" : $"{++chapters}");
    }

    private void StartSection(int level)
    {
        parts.RemoveRange(level - 1, parts.Count - level + 1);
        Array.Clear(subsections, level + 1, DeepestNumbered - level);
        parts.Add($"{++subsections[level]}");
    }
}
