using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace PeatReport.Inputs.Yaml;

/// <summary>Where a YAML node stands in its text, from its first character to just past its last.</summary>
internal sealed record YamlSpan(int Start, int End)
{
    public bool IsMap { get; private init; }

    public bool IsList { get; private init; }

    /// <summary>Whether it is written in brackets or braces.</summary>
    public bool IsFlow { get; private init; }

    public IReadOnlyList<YamlEntry> Entries { get; private init; } = [];

    /// <summary>The top node. Null where the text has only comments.</summary>
    public static YamlSpan? Of(string text)
    {
        var parser = new Parser(new StringReader(text));
        parser.Consume<StreamStart>();
        return parser.TryConsume<DocumentStart>(out _) && parser.Accept<MappingStart>(out _)
            ? Read(parser, text)
            : null;
    }

    private static YamlSpan Read(Parser parser, string text)
    {
        var first = parser.Consume<ParsingEvent>();
        var start = (int)first.Start.Index;
        if (first is not (MappingStart or SequenceStart))
        {
            return new YamlSpan(
                start,
                start + text.AsSpan(start..Math.Min(text.Length, (int)first.End.Index)).TrimEnd().Length
            );
        }

        var isFlow = first is MappingStart { Style: MappingStyle.Flow } or SequenceStart { Style: SequenceStyle.Flow };
        List<YamlEntry> entries = [];
        while (!parser.Accept<MappingEnd>(out _) && !parser.Accept<SequenceEnd>(out _))
        {
            var key = first is MappingStart ? parser.Consume<Scalar>() : null;
            var value = Read(parser, text);
            var opening =
                key is not null ? (int)key.Start.Index
                : isFlow ? value.Start
                : DashBefore(value, text);
            entries.Add(
                new YamlEntry(
                    key?.Value,
                    opening,
                    key is null ? value.Start : text.IndexOf(':', (int)key.End.Index) + 1,
                    value
                )
            );
        }

        var last = parser.Consume<ParsingEvent>();
        return new YamlSpan(isFlow ? start : entries[0].Start, isFlow ? (int)last.Start.Index + 1 : entries[^1].End)
        {
            IsMap = first is MappingStart,
            IsList = first is SequenceStart,
            IsFlow = isFlow,
            Entries = entries,
        };
    }

    private static int DashBefore(YamlSpan item, string text) => text.LastIndexOf('-', item.Start - 1);
}

/// <summary>A key with its value, or an item of a list with its dash.</summary>
/// <param name="ValueFrom">Just past a key's colon.</param>
internal sealed record YamlEntry(string? Key, int Start, int ValueFrom, YamlSpan Value)
{
    public int End => Value.End > Value.Start ? Value.End : ValueFrom;
}
