using System.Text;
using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Layers;

/// <summary>How the text of a shapefile's table is encoded.</summary>
/// <param name="IsCeltic">
/// Whether it is ISO 8859-14, for Welsh and Gaelic, which .NET lacks. That is Latin-1 with some letters replaced.
/// </param>
internal sealed partial record DbaseCodePage(Encoding Encoding, bool IsCeltic = false)
{
    private const string ReplacedInLatin = "¡¢¤¥¦¨ª«¬¯°±²³´µ·¸¹º»¼½¾¿Ð×Þð÷þ";
    private const string CelticLetters = "ḂḃĊċḊẀẂḋỲŸḞḟĠġṀṁṖẁṗẃṠỳẄẅṡŴṪŶŵṫŷ";

    /// <summary>The base of the ISO code pages: ISO 8859-1 is 28591, and the other parts follow it.</summary>
    private const int IsoCodePages = 28590;

    /// <summary>
    /// Chooses the code page: from site.yaml, else the .cpg file, else the table's header, else its text.
    /// </summary>
    public static DbaseCodePage Choose(DbaseTable table, string? cpg, LayerFile file)
    {
        if (file.Settings.Encoding is { } stated)
            return new DbaseCodePage(stated);
        if (Named(cpg ?? "") is { } named)
            return named;
        if (Numbered(CodePageOf(table.LanguageId)) is { } inHeader)
            return inHeader;

        var text = table.AllText;
        var detected = TextDecoder.Detect(text);
        if (detected.IsSingleByte && !Ascii.IsValid(text))
            TextDecoder.NoteAssumed(file.PlaceAt(), file.Findings);
        return new DbaseCodePage(detected);
    }

    /// <summary>
    /// Decodes a name or a value. A value cut to its column's width may end in half a letter, which is dropped.
    /// </summary>
    public string Decode(ReadOnlySpan<byte> bytes)
    {
        var text = Encoding.GetString(bytes).Trim().TrimEnd('\uFFFD');
        return IsCeltic ? string.Concat(text.Select(Celtic)) : text;
    }

    private static char Celtic(char latin) =>
        ReplacedInLatin.Contains(latin) ? CelticLetters[ReplacedInLatin.IndexOf(latin)] : latin;

    /// <summary>
    /// The code page that a .cpg file names. ArcGIS writes "ANSI 1252", "OEM 850", "88591" and "UTF8"; others write
    /// "CP1252" and "ISO-8859-1".
    /// </summary>
    private static DbaseCodePage? Named(string cpg)
    {
        var folded = Spelling.Fold(cpg);
        if (folded == "utf8")
            return new DbaseCodePage(Encoding.UTF8);
        if (NumberedName().Match(folded) is not { Success: true } name)
            return TextDecoder.Named(cpg.Trim()) is { } encoding ? new DbaseCodePage(encoding) : null;

        var number = int.Parse(name.Groups["number"].Value);
        return Numbered(
            name.Groups["family"].Value switch
            {
                "8859" or "iso8859" => IsoCodePages + number,
                "ldid" => CodePageOf(number),
                _ => number,
            }
        );
    }

    private static DbaseCodePage? Numbered(int? codePage)
    {
        if (codePage == IsoCodePages + 14)
            return new DbaseCodePage(Encoding.Latin1, IsCeltic: true);
        return codePage > 0 && TextDecoder.Named($"{codePage}") is { } encoding ? new DbaseCodePage(encoding) : null;
    }

    /// <summary>
    /// The code page of a dBase language driver, for European alphabets. 87, "the computer's own", declares none.
    /// </summary>
    private static int? CodePageOf(int languageId) =>
        languageId switch
        {
            1 or 11 or 13 or 15 or 17 or 21 or 24 or 25 or 27 => 437,
            2 or 10 or 14 or 16 or 18 or 20 or 22 or 26 or 29 or 37 or 55 => 850,
            3 or 88 or 89 => 1252,
            4 => 10000,
            8 or 23 or 102 => 865,
            31 or 34 or 35 or 64 or 100 or 135 => 852,
            36 => 860,
            38 or 101 => 866,
            103 => 861,
            200 => 1250,
            201 => 1251,
            202 => 1254,
            203 => 1253,
            204 => 1257,
            _ => null,
        };

    [GeneratedRegex("^(?<family>iso8859|8859|ldid|ansi|oem|cp|windows|)(?<number>[0-9]{1,5})$")]
    private static partial Regex NumberedName();
}
