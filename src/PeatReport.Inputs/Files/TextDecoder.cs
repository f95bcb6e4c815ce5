using System.Text;
using System.Xml;
using PeatReport.Core.Diagnostics;
using UtfUnknown;

namespace PeatReport.Inputs.Files;

/// <summary>The one place where bytes become text: in the encoding that is declared, or else as UTF.Unknown finds.</summary>
internal static class TextDecoder
{
    private const int WesternEuropeanCodePage = 1252;
    private const char DosEndOfFile = '\u001A';

    static TextDecoder() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Encoding WesternEuropean => Encoding.GetEncoding(WesternEuropeanCodePage);

    /// <summary>The encoding with a name or code page number; null if there is none.</summary>
    public static Encoding? Named(string name)
    {
        try
        {
            return int.TryParse(name, out var codePage) ? Encoding.GetEncoding(codePage) : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>
    /// Guesses the encoding of some bytes. The library tells Unicode reliably, but a table has too few words for it to
    /// tell one code page from another: it takes 57°29' for Chinese. So any code page stands for the one that Windows
    /// uses in Britain and Ireland.
    /// </summary>
    public static Encoding Detect(ReadOnlySpan<byte> bytes) =>
        CharsetDetector
            .DetectFromBytes(bytes)
            .Details?.Select(candidate => candidate.Encoding)
            .FirstOrDefault(encoding => encoding is UTF8Encoding or UnicodeEncoding or UTF32Encoding)
        ?? WesternEuropean;

    /// <summary>Decodes a file to text with Unix line ends. Null, with an error, if it is not text.</summary>
    /// <param name="declared">The encoding that is declared for the file. A byte order mark outranks it.</param>
    public static string? Decode(byte[] bytes, Encoding? declared, string path, FindingList findings)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), declared ?? Detect(bytes));
        var text = reader.ReadToEnd().TrimEnd(DosEndOfFile).Replace("\r\n", "\n").Replace('\r', '\n');
        if (text.Contains('\0'))
        {
            const string hint =
                "if it is a workbook or other format, give it its true extension; "
                + "if it is UTF-16 with no byte order mark, save it as UTF-8";
            findings.Error("not-text", new Place(path), "is not a text file", hint);
            return null;
        }

        var firstAccent = text.AsSpan().IndexOfAnyExceptInRange('\0', '\u007F');
        if (declared is null && reader.CurrentEncoding.IsSingleByte && firstAccent >= 0)
            NoteAssumed(new Place(path, text.AsSpan(0, firstAccent).Count('\n') + 1), findings);
        return text.Normalize();
    }

    /// <param name="stated">
    /// The encoding that site.yaml states. Without it, the reader follows the file's own declaration.
    /// </param>
    public static XmlReader OpenXml(
        byte[] bytes,
        Encoding? stated,
        XmlReaderSettings settings,
        XmlParserContext context
    ) =>
        stated is null
            ? XmlReader.Create(new MemoryStream(bytes), settings, context)
            : XmlReader.Create(new StreamReader(new MemoryStream(bytes), stated), settings, context);

    public static void NoteAssumed(Place place, FindingList findings) =>
        findings.Note(
            FindingCodes.AssumedEncoding,
            place,
            "is not UTF-8, so it was read as Windows-1252",
            "if accents look wrong, save it as UTF-8, or set its encoding under inputs in site.yaml"
        );
}
