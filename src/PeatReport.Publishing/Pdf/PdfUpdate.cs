using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using SkiaSharp;

namespace PeatReport.Publishing.Pdf;

/// <summary>
/// Adds to and replaces the objects of a PDF that Skia wrote, as an incremental update (ISO 32000-1, 7.5.6).
/// </summary>
internal sealed partial class PdfUpdate
{
    /// <summary>The length of an entry in the cross-reference table.</summary>
    private const int EntryBytes = 20;

    /// <summary>The digits of the object's offset in the file, with which each entry starts.</summary>
    private const int OffsetDigits = 10;

    /// <summary>The length of the file's id, which is a hash of its contents so that it is the same each time.</summary>
    private const int IdBytes = 16;

    private readonly SKData pdf;
    private readonly Match trailer;
    private readonly int firstEntry;
    private readonly int originalSize;
    private readonly SortedDictionary<int, byte[]> objects = [];
    private int size;

    public PdfUpdate(SKData pdf)
    {
        this.pdf = pdf;
        var end = pdf.Span[pdf.Span.LastIndexOf("trailer"u8)..];
        trailer = Trailer().Match(Encoding.Latin1.GetString(end));
        size = originalSize = Number("size");
        var table = Number("table");
        firstEntry = table + pdf.Span[table..].IndexOf("0000000000 65535 f"u8);
    }

    /// <summary>A number for a new object.</summary>
    public int Reserve() => size++;

    public string DictionaryOf(int number) =>
        Encoding.Latin1.GetString(Body(number)[..Body(number).IndexOf("\nendobj"u8)]);

    /// <summary>The numbers of the objects whose dictionaries start with some text, in order.</summary>
    public IEnumerable<int> Find(string start)
    {
        var wanted = Encoding.Latin1.GetBytes(start);
        return Enumerable.Range(1, originalSize - 1).Where(number => Body(number).StartsWith(wanted));
    }

    public void AddToCatalogue(string entries)
    {
        var number = Number("root");
        var catalogue = objects.TryGetValue(number, out var changed)
            ? Encoding.Latin1.GetString(changed)
            : DictionaryOf(number);
        Set(number, $"{catalogue[..^">>".Length]}\n{entries}>>");
    }

    public void Set(int number, string dictionary) => objects[number] = Encoding.Latin1.GetBytes(dictionary);

    public void SetStream(int number, string entries, byte[] data) =>
        objects[number] = [
            .. Encoding.Latin1.GetBytes($"<<{entries} /Length {data.Length}>> stream\n"),
            .. data,
            .. "\nendstream"u8,
        ];

    public void WriteTo(Stream output)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var length = 0L;
        void Write(ReadOnlySpan<byte> bytes)
        {
            output.Write(bytes);
            hash.AppendData(bytes);
            length += bytes.Length;
        }

        Write(pdf.Span);
        if (objects.Count == 0)
            return;
        Write("\n"u8);
        var table = new StringBuilder("xref\n0 1\n0000000000 65535 f \n");
        foreach (var (number, body) in objects)
        {
            table.Append($"{number} 1\n{length:D10} 00000 n \n");
            Write([.. Encoding.Latin1.GetBytes($"{number} 0 obj\n"), .. body, .. "\nendobj\n"u8]);
        }

        var id = Convert.ToHexString(hash.GetHashAndReset().AsSpan(0, IdBytes));
        table.Append(
            $"trailer\n<</Size {size}{trailer.Groups["rest"].Value}\n/ID [<{id}> <{id}>]\n/Prev {Number("table")}>>\n"
        );
        table.Append($"startxref\n{length}\n%%EOF\n");
        Write(Encoding.Latin1.GetBytes(table.ToString()));
    }

    private int Number(string group) => int.Parse(trailer.Groups[group].Value);

    /// <summary>The bytes from just after an object's "obj" to the end of the file.</summary>
    private ReadOnlySpan<byte> Body(int number)
    {
        var offset = int.Parse(pdf.Span.Slice(firstEntry + EntryBytes * number, OffsetDigits));
        var from = pdf.Span[offset..];
        return from[(from.IndexOf((byte)'\n') + 1)..];
    }

    [GeneratedRegex(
        @"<</Size (?<size>\d+)(?<rest>\s*/Root (?<root>\d+) 0 R.*)>>\s*startxref\s+(?<table>\d+)",
        RegexOptions.Singleline
    )]
    private static partial Regex Trailer();
}
