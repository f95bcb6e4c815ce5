using System.Text;
using System.Text.RegularExpressions;

namespace PeatReport.Inputs.Binding;

/// <summary>
/// Reads and edits drawing instructions as a text with one character for each byte, so that what is kept is unchanged.
/// </summary>
internal static partial class PdfContent
{
    private const string Regular = @"[^\x00\t\n\f\r ()<>\[\]{}/%]";
    private const string LiteralString = @"\((?>[^()\\]+|\\.|(?<open>\()|(?<-open>\)))*(?:\)|\z)";
    private const string InlineImage = @"BI[\s/].*?(?:\sEI(?=\s|\z)|\z)";

    /// <summary>
    /// Every name in the instructions, as it is spelt. One inside a string is included, which at worst keeps an unused
    /// object.
    /// </summary>
    public static HashSet<string> Names(string content)
    {
        HashSet<string> names = [];
        var lookup = names.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var match in Name().EnumerateMatches(content))
            lookup.Add(content.AsSpan(match.Index, match.Length));
        return names;
    }

    /// <summary>
    /// Takes out whatever is drawn on a hidden layer. Changes of colour, position and clipping stay, since they carry
    /// on past the layer's end.
    /// </summary>
    /// <param name="isHiddenLayer">Whether the property of a given name is a hidden layer.</param>
    /// <param name="isHiddenObject">Whether the picture or form of a given name is hidden.</param>
    public static string WithoutHidden(
        string content,
        Func<string, bool> isHiddenLayer,
        Func<string, bool> isHiddenObject
    )
    {
        var kept = new StringBuilder();
        var path = new StringBuilder();
        Stack<bool> outer = [];
        var (isHidden, isClipping, start, lastName) = (false, false, 0, "");
        foreach (var match in Token().EnumerateMatches(content))
        {
            var token = content.AsSpan(match.Index, match.Length);
            if (token[0] == '/')
                lastName = token.ToString();
            if (!(char.IsAsciiLetter(token[0]) || token is "'" or "\"") || token is "true" or "false" or "null")
                continue;

            var operation = content.AsSpan(start, match.Index + match.Length - start);
            start = match.Index + match.Length;
            switch (token)
            {
                case "BDC" or "BMC":
                    outer.Push(isHidden);
                    kept.Append(isHidden ? " /Artifact BMC" : operation);
                    isHidden |= operation.Contains("/OC", StringComparison.Ordinal) && isHiddenLayer(lastName);
                    break;
                case "EMC":
                    isHidden = outer.TryPop(out var wasHidden) && wasHidden;
                    kept.Append(operation);
                    break;
                case "Do" when isHidden || isHiddenObject(lastName):
                case "Tj" or "TJ" or "sh" or ['B', 'I', ..] when isHidden:
                    break;
                case "'" or "\"" when isHidden:
                    kept.Append(" T*");
                    break;
                case "m" or "l" or "c" or "v" or "y" or "h" or "re" or "W" or "W*" when isHidden:
                    isClipping |= token[0] == 'W';
                    path.Append(operation);
                    break;
                case "S" or "s" or "f" or "F" or "f*" or "B" or "B*" or "b" or "b*" or "n" when isHidden:
                    kept.Append(isClipping ? $"{path} n" : "");
                    path.Clear();
                    isClipping = false;
                    break;
                default:
                    kept.Append(operation);
                    break;
            }
        }

        return kept.Append(content.AsSpan(start)).ToString();
    }

    [GeneratedRegex($"/{Regular}{{0,400}}")]
    private static partial Regex Name();

    [GeneratedRegex(
        $@"%[^\r\n]*|{LiteralString}|<<|<[^>]*>?|{InlineImage}|/{Regular}*|{Regular}+",
        RegexOptions.Singleline
    )]
    private static partial Regex Token();
}
