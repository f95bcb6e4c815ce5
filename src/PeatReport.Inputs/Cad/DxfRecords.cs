using System.Text;
using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Layers;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Cad;

/// <summary>Splits an ASCII DXF, which is a line for a code and a line for its value, at each code 0.</summary>
internal static partial class DxfRecords
{
    private const int CommentCode = 999;

    /// <summary>
    /// How much of the file to search for the code page, which is among the first variables of the header.
    /// </summary>
    private const int HeaderBytes = 20_000;

    public static IEnumerable<DxfEntity> Read(byte[] bytes, LayerFile file)
    {
        DxfEntity? current = null;
        foreach (var group in Groups(Decode(bytes, file)))
        {
            if (group.Code != 0)
            {
                current?.Groups.Add(group);
                continue;
            }

            if (current is not null)
                yield return current;
            current = new DxfEntity(group.Value.ToUpperInvariant(), group.Line, []);
            if (current.Type == "EOF")
                yield break;
        }
    }

    private static string Decode(byte[] bytes, LayerFile file)
    {
        if (bytes.Length == 0)
            throw new InputFault("is empty", hint: "export or copy it again");
        if (bytes.AsSpan().StartsWith("AutoCAD Binary DXF"u8))
            throw new InputFault("is a binary DXF", hint: "save it as ASCII DXF");
        if (bytes.AsSpan().StartsWith("AC10"u8))
            throw new InputFault("is a DWG, not a DXF", hint: "save it as ASCII DXF");

        var lineEnds = Math.Max(bytes.AsSpan().Count((byte)'\n'), bytes.AsSpan().Count((byte)'\r'));
        TableSize.Require(lineEnds, Limits.DrawingLines, "lines");

        // Older drawings are in a Windows code page as a matter of course, so that needs no note.
        var encoding = file.Settings.Encoding ?? DeclaredEncoding(bytes);
        return TextDecoder.Decode(bytes, encoding, file.Path, new FindingList())
            ?? throw new InputFault("is not an ASCII DXF");
    }

    /// <summary>
    /// The encoding that the header implies. Since AutoCAD 2007 a drawing is in UTF-8, though it still names a code
    /// page.
    /// </summary>
    private static Encoding? DeclaredEncoding(byte[] bytes)
    {
        var header = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, HeaderBytes));
        if (SinceAutoCad2007().IsMatch(header))
            return Encoding.UTF8;
        return CodePage().Match(header) is { Success: true } codePage
            ? TextDecoder.Named(codePage.Groups[1].Value)
            : null;
    }

    /// <summary>
    /// The pairs of code and value, in order. The caller stops at EOF, so reaching the end of the text is a fault.
    /// </summary>
    private static IEnumerable<DxfGroup> Groups(string text)
    {
        var blank = text[..(text.Length - text.AsSpan().TrimStart().Length)];
        using var reader = new StringReader(text[blank.Length..]);
        var line = blank.Count(character => character == '\n');
        while (reader.ReadLine() is { } codeText && reader.ReadLine() is { } value)
        {
            line += 2;
            if (!int.TryParse(codeText, out var code))
                throw new InputFault("is damaged: a group code should be here", line - 1);

            // Long text is cut into pieces, whose spaces count.
            if (code != CommentCode)
                yield return new DxfGroup(code, Unescaped(code is 1 or 3 ? value : value.Trim()), line);
        }

        throw new InputFault("is cut short: it does not end with EOF", Math.Max(1, line), "export or copy it again");
    }

    private static string Unescaped(string value) =>
        value.Contains('\\') ? Escape().Replace(value, CharacterOf) : value;

    private static string CharacterOf(Match escape)
    {
        var character = (char)Convert.ToInt32(escape.Groups[1].Value, 16);
        return char.IsSurrogate(character) || char.IsControl(character) ? " " : $"{character}";
    }

    [GeneratedRegex(@"\\[Uu]\+([0-9A-Fa-f]{4})")]
    private static partial Regex Escape();

    [GeneratedRegex(@"\$ACADVER\s+1\s+AC10(2[1-9]|[3-9][0-9])")]
    private static partial Regex SinceAutoCad2007();

    [GeneratedRegex(@"\$DWGCODEPAGE\s+3\s+(?:ANSI_|DOS)([0-9]{3,4})", RegexOptions.IgnoreCase)]
    private static partial Regex CodePage();
}
