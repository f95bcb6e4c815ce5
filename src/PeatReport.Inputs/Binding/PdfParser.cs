using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using PeatReport.Core.Sources;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Tokens;

namespace PeatReport.Inputs.Binding;

/// <summary>
/// Reads PDF's syntax (ISO 32000-1, 7.3). Names and strings get one character for each byte, and are never decoded:
/// a string may be a palette, and a name may be in any encoding.
/// </summary>
internal sealed partial class PdfParser(ReadOnlyMemory<byte> bytes, int position, PdfBudget budget)
{
    private static readonly SearchValues<byte> Spaces = SearchValues.Create("\0\t\n\f\r "u8);
    private static readonly SearchValues<byte> WordEnds = SearchValues.Create("\0\t\n\f\r ()<>[]{}/%"u8);

    public int Position { get; private set; } = position;

    /// <summary>The function that decrypts each string as it is read.</summary>
    public Func<byte[], byte[]> Decrypt { get; set; } = text => text;

    private ReadOnlySpan<byte> Rest => bytes.Span[Position..];

    /// <summary>A name as it is spelt after its slash, with each #xx replaced by its byte.</summary>
    public static string Unescaped(string name) =>
        name.Contains('#') ? NameEscape().Replace(name, code => $"{(char)Convert.ToByte(code.Value[1..], 16)}") : name;

    /// <summary>
    /// A reference by object number alone, since only the latest generation of an object is ever read.
    /// </summary>
    public static IndirectReferenceToken ReferenceTo(long number) => new(new IndirectReference(number, 0));

    /// <summary>Moves past a keyword or delimiter, if it comes next.</summary>
    public bool Take(ReadOnlySpan<byte> keyword)
    {
        SkipSpace();
        if (!Rest.StartsWith(keyword))
            return false;

        Position += keyword.Length;
        return true;
    }

    /// <summary>Moves past a whole number without a sign, if one comes next.</summary>
    public long? TakeInteger()
    {
        SkipSpace();
        var length = Rest.IndexOfAnyExceptInRange((byte)'0', (byte)'9');
        if (length <= 0 || Rest[length] == '.' || !long.TryParse(Rest[..length], out var number))
            return null;

        Position += length;
        return number;
    }

    public IToken Value(int depth = 0)
    {
        if (depth > Limits.Nesting)
            throw PdfFaults.TooDeep();

        budget.AddValue();
        if (Take("/"u8))
            return NameToken.Create(Unescaped(Word()));
        if (Take("<<"u8))
            return Dictionary(depth);
        if (Take("["u8))
            return Array(depth);
        if (Take("("u8))
            return Text(LiteralString());
        if (Take("<"u8))
            return Text(HexString());

        return Reference() ?? Simple(Word());
    }

    private DictionaryToken Dictionary(int depth)
    {
        Dictionary<NameToken, IToken> entries = [];
        while (!Take(">>"u8))
        {
            var key = Value(depth + 1) as NameToken ?? throw PdfFaults.Unreadable();
            SkipSpace();
            entries[key] = Rest.StartsWith(">>"u8) ? NullToken.Instance : Value(depth + 1);
        }

        return new DictionaryToken(entries);
    }

    private ArrayToken Array(int depth)
    {
        List<IToken> items = [];
        while (!Take("]"u8))
            items.Add(Value(depth + 1));
        return new ArrayToken(items);
    }

    private IndirectReferenceToken? Reference()
    {
        var start = Position;
        if (TakeInteger() is { } number and <= int.MaxValue && TakeInteger() is not null && Take("R"u8))
            return ReferenceTo(number);

        Position = start;
        return null;
    }

    private static IToken Simple(string word) =>
        word switch
        {
            "true" => BooleanToken.True,
            "false" => BooleanToken.False,
            "null" or "endobj" => NullToken.Instance,
            _ when double.TryParse(word, NumberStyles.Float, null, out var number) && double.IsFinite(number) =>
                new NumericToken(number),

            // Viewers take a malformed number, such as "--5" or ".", for zero.
            ['-' or '+' or '.' or (>= '0' and <= '9'), ..] => NumericToken.Zero,
            _ => throw PdfFaults.Unreadable(),
        };

    private StringToken Text(byte[] stored)
    {
        budget.AddObjectBytes(stored.Length);
        var plain = Decrypt(stored);
        return new StringToken(Encoding.Latin1.GetString(plain), StringToken.Encoding.Iso88591, plain);
    }

    private byte[] HexString()
    {
        var length = Rest.IndexOf((byte)'>');
        var digits = Encoding.Latin1.GetString(Rest[..length]).Where(char.IsAsciiHexDigit).ToArray();
        Position += length + 1;
        return Convert.FromHexString(digits.Length % 2 == 0 ? digits : [.. digits, '0']);
    }

    private byte[] LiteralString()
    {
        List<byte> text = [];
        var open = 1;
        while (true)
        {
            var next = bytes.Span[Position++];
            open += next switch
            {
                (byte)'(' => 1,
                (byte)')' => -1,
                _ => 0,
            };
            if (open == 0)
                return [.. text];
            if ((next == '\\' ? Escaped() : next) is { } code)
                text.Add(code);
        }
    }

    /// <summary>
    /// The byte that an escape after a backslash stands for. Null for a line ending, which only continues the string.
    /// </summary>
    private byte? Escaped()
    {
        var (code, digits) = (0, 0);
        for (; digits < 3 && Rest[0] is >= (byte)'0' and <= (byte)'7'; digits++)
            code = 8 * code + (bytes.Span[Position++] - '0');
        if (digits > 0)
            return (byte)code;

        var letter = Rest[0];
        Position += Rest.StartsWith("\r\n"u8) ? 2 : 1;
        if (letter is (byte)'\r' or (byte)'\n')
            return null;
        return "nrtbf"u8.IndexOf(letter) is var index and >= 0 ? "\n\r\t\b\f"u8[index] : letter;
    }

    private string Word()
    {
        var word = Rest.IndexOfAny(WordEnds) is var end and >= 0 ? Rest[..end] : Rest;
        Position += word.Length;
        return Encoding.Latin1.GetString(word);
    }

    private void SkipSpace()
    {
        while (Rest is [var next, ..] && (next == '%' || Spaces.Contains(next)))
        {
            var length = next == '%' ? Rest.IndexOfAny("\r\n"u8) : Rest.IndexOfAnyExcept(Spaces);
            Position += length < 0 ? Rest.Length : length;
        }
    }

    [GeneratedRegex("#[0-9A-Fa-f]{2}")]
    private static partial Regex NameEscape();
}
