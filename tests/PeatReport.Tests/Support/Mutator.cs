using System.Text;
using System.Text.RegularExpressions;

namespace PeatReport.Tests.Support;

/// <summary>Damages a file in one to three ways. The same seed gives the same damage.</summary>
internal sealed class Mutator(int seed)
{
    private static readonly string[] Numbers =
    [
        "0",
        "-1",
        "1e308",
        "1e-308",
        "NaN",
        "2147483647",
        "-2147483648",
        "99999999999999999999",
        "0.0000001",
        "90",
        "1000000",
        "",
    ];
    private static readonly string[] Marks =
    [
        "\"",
        ",",
        "\n",
        "\r",
        "\0",
        "|",
        "{",
        "}",
        "[",
        "]",
        "<",
        ">",
        "&",
        "\\",
        ":",
        "$",
        "^",
        "_",
        "*",
        " ",
        "<<",
        "^^",
        ":::",
        "\u00FF",
    ];

    private readonly Random random = new(seed);

    public byte[] Damage(byte[] bytes)
    {
        var isBinary = bytes.Contains((byte)0);
        var text = Encoding.Latin1.GetString(bytes);
        for (var times = random.Next(1, 4); times > 0 && text.Length > 0; times--)
            text = isBinary ? WithByteChanged(text) : Edited(text);
        return Encoding.Latin1.GetBytes(text);
    }

    /// <summary>Most often in the first few hundred bytes, where the header is.</summary>
    private string WithByteChanged(string text)
    {
        var at = random.Next(random.Next(4) == 0 ? text.Length : Math.Min(300, text.Length));
        return random.Next(12) == 0
            ? text[..at]
            : text.Remove(at, 1).Insert(at, $"{(char)Pick([0, 1, 2, 0x7F, 0x80, 0xFF, random.Next(256)])}");
    }

    private string Edited(string text)
    {
        var (at, lines) = (random.Next(text.Length), text.Split('\n').ToList());
        var line = random.Next(lines.Count);
        switch (random.Next(10))
        {
            case 0:
                return text[..at];
            case 1:
                return text.Remove(at, Math.Min(random.Next(1, 12), text.Length - at));
            case 2 or 3:
                return text.Insert(at, Pick(Marks));
            case 4:
                lines.RemoveAt(line);
                return string.Join('\n', lines);
            case 5:
                lines.Insert(random.Next(lines.Count), lines[line]);
                return string.Join('\n', lines);
            default:
                return
                    Regex.Matches(text, @"\d+(\.\d+)?") is { Count: > 0 } found
                    && found[random.Next(found.Count)] is var number
                    ? text.Remove(number.Index, number.Length).Insert(number.Index, Pick(Numbers))
                    : text;
        }
    }

    private T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];
}
