using System.IO.Compression;
using PeatReport.Core.Sources;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace PeatReport.Inputs.Binding;

/// <summary>The filters that one stream is packed with. Each is run only once its output has been measured.</summary>
/// <param name="parameters">A dictionary for each filter, with no references in it.</param>
internal sealed class PdfFilters(Memory<byte> packed, List<string> names, List<DictionaryToken> parameters)
{
    /// <summary>
    /// The limit on a predictor's row, since it holds two rows in memory whatever the length of the data.
    /// </summary>
    private const int MaxRowBits = 1 << 24;

    private static readonly IFilterProvider Library = DefaultFilterProvider.Instance;

    /// <summary>
    /// The stream's unpacked length, which also shows that it is whole. A JPEG or a fax picture counts at its packed
    /// length.
    /// </summary>
    public long Measure(int maxBytes, string what)
    {
        var last = names.FindLastIndex(name => name is "FlateDecode" or "LZWDecode" or "RunLengthDecode");
        return last < 0 ? packed.Length : Measure(names[last], Unpack(last, what), maxBytes, what);
    }

    public Memory<byte> Unpack(string what) => Unpack(names.Count, what);

    private Memory<byte> Unpack(int filterCount, string what)
    {
        var data = packed;
        for (var i = 0; i < filterCount; i++)
        {
            var length = Measure(names[i], data, Limits.PdfPageBytes, what);
            data = Decode(names[i], parameters.ElementAtOrDefault(i) ?? DictionaryToken.Empty, data, length);
        }

        return data;
    }

    private static long Measure(string filter, Memory<byte> data, int maxBytes, string what)
    {
        var length = filter switch
        {
            "FlateDecode" => UnpackedLength.OfFlate(data.ToArray(), maxBytes),
            "LZWDecode" => UnpackedLength.OfLzw(data.Span),
            "RunLengthDecode" => UnpackedLength.OfRunLength(data.Span),
            _ => data.Length,
        };
        PdfBudget.Require(length, maxBytes, what);
        return length;
    }

    private static Memory<byte> Decode(string filter, DictionaryToken options, Memory<byte> data, long length)
    {
        double Option(string key) => (options.Data.GetValueOrDefault(key) as NumericToken)?.Data ?? 1;

        if (filter == "FlateDecode" && Option("Predictor") <= 1)
            return Inflate(data, length);
        if (filter is not ("FlateDecode" or "LZWDecode" or "RunLengthDecode" or "ASCII85Decode" or "ASCIIHexDecode"))
            throw PdfFaults.Unreadable();
        if (Option("Columns") * Option("Colors") * Option("BitsPerComponent") > MaxRowBits)
            throw PdfFaults.Unreadable();

        var name = NameToken.Create(filter);
        var dictionary = DictionaryToken.Empty.With(NameToken.Filter, name).With(NameToken.DecodeParms, options);
        return Library.GetNamedFilters([name])[0].Decode(data, dictionary, Library, 0);
    }

    /// <summary>Inflates data into a buffer of the right length, where the library's would grow by doubling.</summary>
    private static byte[] Inflate(Memory<byte> data, long length)
    {
        var unpacked = new byte[length];
        using var unpacking = new ZLibStream(new MemoryStream(data.ToArray()), CompressionMode.Decompress);
        unpacking.ReadExactly(unpacked);
        return unpacked;
    }
}
