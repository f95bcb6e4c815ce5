namespace PeatReport.Publishing.Word;

/// <summary>A name such as "Table 4.1", in the parts that Word's fields make.</summary>
/// <param name="Stem">The text before the first field.</param>
/// <param name="Chapter">Null where the name does not show its chapter's number.</param>
internal sealed record CountedName(string Stem, string? Chapter, string Count)
{
    /// <summary>The number of the last first-level heading, less any word before it.</summary>
    public const string ChapterField = @"STYLEREF 1 \s";

    /// <param name="chapter">The number of the chapter that it is in, or null.</param>
    public static CountedName Of(string name, string? chapter)
    {
        var stem = name.AsSpan().TrimEnd("0123456789").ToString();
        var count = name[stem.Length..];
        return chapter is not null && stem.EndsWith($"{chapter}.", StringComparison.Ordinal)
            ? new CountedName(stem[..^(chapter.Length + 1)], chapter, count)
            : new CountedName(stem, Chapter: null, count);
    }

    /// <summary>Splits the name that the same caption had in an earlier report, whose chapter may have had another number.</summary>
    public CountedName Earlier(string name)
    {
        var dot = name.LastIndexOf('.');
        var hasChapter = Chapter is not null && dot > Stem.Length && name.StartsWith(Stem, StringComparison.Ordinal);
        return Of(name, hasChapter ? name[Stem.Length..dot] : null);
    }

    /// <summary>\s restarts the count in each chapter. LibreOffice ignores that, so the first also has \r.</summary>
    /// <param name="sequence">What is counted, such as "Table".</param>
    public string CountField(string sequence) =>
        $@"SEQ {sequence} \* ARABIC" + (Chapter is null ? "" : @" \s 1") + (Count == "1" ? @" \r 1" : "");
}
