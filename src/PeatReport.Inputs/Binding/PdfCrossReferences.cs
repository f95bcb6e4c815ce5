using UglyToad.PdfPig.Tokens;

namespace PeatReport.Inputs.Binding;

/// <summary>Where an object is: at an offset in the file, or inside the object stream of that number.</summary>
internal readonly record struct PdfLocation(long OffsetOrStream, bool IsInStream = false);

/// <summary>
/// Finds the latest version of each object (ISO 32000-1, 7.5.4 to 7.5.8). Earlier versions are never looked at.
/// </summary>
/// <param name="readStream">Gives the dictionary and unpacked data of the stream at an offset.</param>
internal sealed class PdfCrossReferences(
    ReadOnlyMemory<byte> bytes,
    PdfBudget budget,
    Func<int, (DictionaryToken Dictionary, Memory<byte> Data)> readStream
)
{
    /// <summary>The location of each object by its number; null for one that has been deleted.</summary>
    private readonly Dictionary<long, PdfLocation?> locations = [];

    public PdfLocation? this[long number] => locations.GetValueOrDefault(number);

    /// <summary>Reads every section, the latest first. Gives the latest trailer.</summary>
    public DictionaryToken Read()
    {
        List<DictionaryToken> trailers = [];
        HashSet<long> seen = [];
        var offset = After(bytes.Span.LastIndexOf("startxref"u8), "startxref"u8).TakeInteger();
        while (offset > 0 && seen.Add(offset.Value))
        {
            var parser = new PdfParser(bytes, checked((int)offset), budget);
            trailers.Add(parser.Take("xref"u8) ? ReadTable(parser) : ReadStream(offset.Value));
            offset = Number(trailers[^1], "Prev");
        }

        return trailers.Find(trailer => trailer.Data.ContainsKey("Root")) ?? throw PdfFaults.Unreadable();
    }

    /// <summary>Whether each object's number is at its offset. Careless writers get them wrong, and viewers forgive it.</summary>
    public bool AreOffsetsValid() =>
        locations.All(entry =>
            entry.Value is not { IsInStream: false, OffsetOrStream: var offset }
            || (offset < bytes.Length && new PdfParser(bytes, (int)offset, budget).TakeInteger() == entry.Key)
        );

    /// <summary>Finds the objects by their headers instead, as viewers do. Gives the trailer.</summary>
    public DictionaryToken Rebuild()
    {
        // Those inside object streams have no headers.
        if (bytes.Span.IndexOf("/ObjStm"u8) >= 0)
            throw PdfFaults.Unreadable();

        locations.Clear();
        for (var start = 0; bytes.Span[start..].IndexOf(" obj"u8) is var found and >= 0; start += found + 1)
        {
            var header = bytes
                .Span[..(start + found)]
                .TrimEnd("0123456789"u8)
                .TrimEnd((byte)' ')
                .TrimEnd("0123456789"u8)
                .Length;
            budget.AddValue();
            if (new PdfParser(bytes, header, budget).TakeInteger() is { } number)
                locations[number] = new PdfLocation(header);
        }

        // In a file that is laid out for the web, only the first trailer names the root.
        int[] trailers = [bytes.Span.LastIndexOf("trailer"u8), bytes.Span.IndexOf("trailer"u8)];
        return trailers
            .Select(offset => After(offset, "trailer"u8).Value())
            .OfType<DictionaryToken>()
            .First(trailer => trailer.Data.ContainsKey("Root"));
    }

    private PdfParser After(int offset, ReadOnlySpan<byte> keyword) =>
        offset >= 0 ? new PdfParser(bytes, offset + keyword.Length, budget) : throw PdfFaults.Unreadable();

    private DictionaryToken ReadTable(PdfParser parser)
    {
        List<long> deleted = [];
        while (parser.TakeInteger() is { } first && parser.TakeInteger() is { } count)
        {
            for (var number = first; number < first + count; number++)
            {
                var offset = parser.TakeInteger() ?? throw PdfFaults.Unreadable();
                parser.TakeInteger();
                if (parser.Take("n"u8) && offset > 0)
                    Add(number, new PdfLocation(offset));
                else
                    deleted.Add(number);
                parser.Take("f"u8);
            }
        }

        var trailer = (parser.Take("trailer"u8) ? parser.Value() as DictionaryToken : null)
            ?? throw PdfFaults.Unreadable();

        // Word lists its packed objects as deleted, for the sake of old viewers, and gives their places in a stream.
        if (Number(trailer, "XRefStm") is { } stream)
            ReadStream(stream);
        deleted.ForEach(number => Add(number, null));
        return trailer;
    }

    private DictionaryToken ReadStream(long offset)
    {
        var (dictionary, data) = readStream(checked((int)offset));
        var widths = Numbers(dictionary, "W");
        var ranges = Numbers(dictionary, "Index") is { Count: > 0 } listed
            ? listed
            : [0, Number(dictionary, "Size") ?? 0];
        var position = 0;
        long Field(int index)
        {
            var value = 0L;
            foreach (var each in data.Span.Slice(position, (int)widths[index]))
                value = (value << 8) | each;
            position += (int)widths[index];
            return value;
        }

        foreach (var range in ranges.Chunk(2))
        {
            for (var number = range[0]; number < range[0] + range[1] && position < data.Length; number++)
            {
                var (type, where, _) = (widths[0] == 0 ? 1 : Field(0), Field(1), Field(2));
                Add(number, type is 1 or 2 && where > 0 ? new PdfLocation(where, IsInStream: type == 2) : null);
            }
        }

        return dictionary;
    }

    private void Add(long number, PdfLocation? location)
    {
        budget.AddValue();
        locations.TryAdd(number, location);
    }

    private static long? Number(DictionaryToken dictionary, string key) =>
        (dictionary.Data.GetValueOrDefault(key) as NumericToken)?.Long;

    private static List<long> Numbers(DictionaryToken dictionary, string key) =>
        [
            .. (dictionary.Data.GetValueOrDefault(key) as ArrayToken)
                ?.Data.OfType<NumericToken>()
                .Select(number => number.Long)
                ?? [],
        ];
}
