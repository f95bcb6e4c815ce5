namespace PeatReport.Workbench.Exploring;

/// <summary>A result in words, and the shade that the report would give it.</summary>
/// <param name="Shade">A CSS colour. Null for none.</param>
internal sealed record ShadedValue(string Text, string? Shade = null);

/// <summary>One labelled value on an <see cref="InfoSheet"/>.</summary>
internal sealed record Fact(string Label, ShadedValue Value)
{
    public Fact(string label, string text)
        : this(label, new ShadedValue(text)) { }
}

/// <summary>What the page says of a place or an element.</summary>
internal sealed record InfoSheet(string Title, string Subtitle, IReadOnlyList<Fact> Facts)
{
    public IReadOnlyList<Passage> Passages { get; init; } = [];

    /// <summary>Where a slide from it would go.</summary>
    public Outline SlidePaths { get; init; } = Outline.None;
}

/// <summary>Some lines of text under a heading on an <see cref="InfoSheet"/>.</summary>
internal sealed record Passage(string Heading, IReadOnlyList<string> Lines);
