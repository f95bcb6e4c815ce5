using System.Text;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using UglyToad.PdfPig.Tokens;

namespace PeatReport.Inputs.Binding;

/// <summary>
/// The objects of a PDF, each read when it is first asked for. PdfPig and PDFsharp both follow a loop of references
/// until the stack overflows, which cannot be caught, so neither is given a whole file.
/// </summary>
internal sealed class PdfFile
{
    private const string Page = "a page";

    private readonly ReadOnlyMemory<byte> bytes;
    private readonly PdfBudget budget = new();
    private readonly PdfCrossReferences locations;
    private readonly PdfDecryption? decryption;
    private readonly Dictionary<long, IToken?> objects = [];
    private readonly Dictionary<long, (Memory<byte> Data, Dictionary<long, int> Offsets)> objectStreams = [];

    /// <summary>How deeply the reading of one object is nested in the reading of others.</summary>
    private int depth;

    private PdfFile(ReadOnlyMemory<byte> bytes)
    {
        this.bytes = bytes;
        locations = new PdfCrossReferences(bytes, budget, offset => UnpackObjects(ObjectAt(offset)));
        var trailer = TryReadTrailer() ?? locations.Rebuild();
        objects.Clear();
        if (Get(trailer, "Encrypt") is { } settings)
            decryption = new PdfDecryption(this, settings, Items(Get(trailer, "ID")).FirstOrDefault());
        Catalogue = Get(trailer, "Root") as DictionaryToken ?? throw PdfFaults.Unreadable();
    }

    public DictionaryToken Catalogue { get; }

    /// <exception cref="InputFault">If it is damaged, too large, or may not be bound.</exception>
    public static T Read<T>(byte[] bytes, Func<PdfFile, T> read)
    {
        var start = bytes.AsSpan(0, Math.Min(bytes.Length, 1024)).IndexOf("%PDF-"u8);
        if (start < 0)
            throw new InputFault("is not a PDF", hint: "export or copy it again");
        if (bytes.AsSpan(Math.Max(0, bytes.Length - 4096)).IndexOf("%%EOF"u8) < 0)
            throw PdfFaults.Damaged("it is cut short");

        try
        {
            return read(new PdfFile(bytes.AsMemory(start)));
        }
        catch (Exception error) when (error is not (InputFault or OutOfMemoryException))
        {
            // An offset or a length has led past the end of the data.
            throw PdfFaults.Unreadable();
        }
    }

    /// <summary>Follows a reference to its object. Null for one that is missing, as the standard requires.</summary>
    public IToken? Resolve(IToken? token)
    {
        for (var hops = 0; token is IndirectReferenceToken { Data.ObjectNumber: var number }; hops++)
        {
            if (hops + depth > Limits.Nesting)
                throw PdfFaults.Damaged("its references lead round in a loop");
            if (!objects.TryGetValue(number, out token))
                objects[number] = token = Load(number);
        }

        return token is NullToken ? null : token;
    }

    /// <summary>An entry of a dictionary or a stream.</summary>
    public IToken? Get(IToken? holder, string key) => Resolve(Entries(holder).GetValueOrDefault(key));

    public string? Name(IToken? holder, string key) => (Get(holder, key) as NameToken)?.Data;

    public long Number(IToken? holder, string key) => (Get(holder, key) as NumericToken)?.Long ?? 0;

    /// <summary>The items of an array, resolved. Anything else is a list of one.</summary>
    public List<IToken> Items(IToken? token) =>
        Resolve(token) switch
        {
            ArrayToken array => [.. array.Data.Select(Resolve).OfType<IToken>()],
            { } only => [only],
            null => [],
        };

    public IReadOnlyDictionary<string, IToken> Entries(IToken? holder) =>
        Resolve(holder) switch
        {
            DictionaryToken dictionary => dictionary.Data,
            StreamToken stream => stream.StreamDictionary.Data,
            _ => DictionaryToken.Empty.Data,
        };

    /// <summary>The unpacked length of a page's or a form's drawing instructions.</summary>
    public long ContentLength(IEnumerable<IToken> streams)
    {
        var length = 0L;
        foreach (var stream in streams.OfType<StreamToken>())
        {
            PdfBudget.Require(
                length += FiltersOf(stream).Measure(Limits.PdfPageBytes, Page),
                Limits.PdfPageBytes,
                Page
            );
        }

        return length;
    }

    /// <summary>A page's or a form's drawing instructions, as one text with a character for each byte.</summary>
    public string Content(IReadOnlyList<IToken> streams)
    {
        budget.AddContentBytes(ContentLength(streams));
        var parts = streams.OfType<StreamToken>().Select(stream => FiltersOf(stream).Unpack(Page));
        return string.Join('\n', parts.Select(part => Encoding.Latin1.GetString(part.Span)));
    }

    /// <summary>
    /// Throws unless a stream unpacks to its end. A damaged picture or font would otherwise show only as a blank in the
    /// report.
    /// </summary>
    public void RequireWhole(StreamToken stream) =>
        budget.AddResourceBytes(FiltersOf(stream).Measure(Limits.UnpackedBytes, "a picture or font"));

    /// <summary>The trailer, by way of the file's cross-references. Null where those are wrong.</summary>
    private DictionaryToken? TryReadTrailer()
    {
        try
        {
            var trailer = locations.Read();
            return locations.AreOffsetsValid() || bytes.Span.IndexOf("/ObjStm"u8) >= 0 ? trailer : null;
        }
        catch (Exception error) when (error is not (InputFault { Code: InputFault.TooLarge } or OutOfMemoryException))
        {
            return null;
        }
    }

    private IToken? Load(long number)
    {
        if (locations[number] is not var (where, isInStream))
            return null;

        depth++;
        try
        {
            return isInStream ? ObjectIn(where, number) : ObjectAt(checked((int)where), number);
        }
        finally
        {
            depth--;
        }
    }

    private IToken ObjectAt(int offset, long? expected = null)
    {
        var parser = new PdfParser(bytes, offset, budget);
        if (
            parser.TakeInteger() is not { } number
            || parser.TakeInteger() is not { } generation
            || !parser.Take("obj"u8)
            || number != (expected ?? number)
        )
        {
            throw PdfFaults.Unreadable();
        }

        if (decryption is not null)
            parser.Decrypt = text => decryption.Decrypt(text, number, generation, isStream: false);
        var value = parser.Value();
        if (value is not DictionaryToken dictionary || !parser.Take("stream"u8))
            return value;

        var data = StreamData(parser.Position, Number(dictionary, "Length")).ToArray();
        budget.AddStoredBytes(data.Length);
        return new StreamToken(dictionary, decryption?.Decrypt(data, number, generation, isStream: true) ?? data);
    }

    /// <summary>
    /// A stream's stored bytes. Where the stated length is wrong, the keyword that ends the stream is looked for.
    /// </summary>
    private ReadOnlySpan<byte> StreamData(int afterKeyword, long length)
    {
        var rest = bytes.Span[afterKeyword..].TrimStart((byte)' ');
        rest = rest[(rest.StartsWith("\r\n"u8) ? 2 : 1)..];
        if (length >= 0 && length < rest.Length && rest[(int)length..].TrimStart("\r\n "u8).StartsWith("endstream"u8))
            return rest[..(int)length];

        var data = rest[..rest.IndexOf("endstream"u8)];
        return data.EndsWith("\n"u8) ? data[..^1] : data;
    }

    private IToken? ObjectIn(long streamNumber, long number)
    {
        if (!objectStreams.TryGetValue(streamNumber, out var stream))
        {
            var (dictionary, data) = UnpackObjects(Resolve(PdfParser.ReferenceTo(streamNumber)));
            var header = new PdfParser(data, 0, budget);
            objectStreams[streamNumber] = stream = (data, []);
            for (
                var i = Number(dictionary, "N");
                i > 0 && header.TakeInteger() is { } each && header.TakeInteger() is { } offset;
                i--
            )
            {
                budget.AddValue();
                stream.Offsets[each] = checked((int)(Number(dictionary, "First") + offset));
            }
        }

        return stream.Offsets.TryGetValue(number, out var start)
            ? new PdfParser(stream.Data, start, budget).Value()
            : null;
    }

    private (DictionaryToken Dictionary, Memory<byte> Data) UnpackObjects(IToken? token)
    {
        var stream = token as StreamToken ?? throw PdfFaults.Unreadable();
        var data = FiltersOf(stream).Unpack("its objects");
        budget.AddObjectBytes(data.Length);
        return (stream.StreamDictionary, data);
    }

    private PdfFilters FiltersOf(StreamToken stream)
    {
        var names = Items(Get(stream, "Filter")).OfType<NameToken>().Select(name => name.Data).ToList();
        var options = Get(stream, "DecodeParms");
        var listed = (options as ArrayToken)?.Data ?? [options ?? NullToken.Instance];
        DictionaryToken Direct(IToken each) =>
            new(
                Entries(each)
                    .ToDictionary(
                        entry => NameToken.Create(entry.Key),
                        entry => Resolve(entry.Value) ?? NullToken.Instance
                    )
            );

        return names.Count > Limits.Nesting
            ? throw PdfFaults.TooDeep()
            : new PdfFilters(stream.Data, names, [.. listed.Select(Direct)]);
    }
}
