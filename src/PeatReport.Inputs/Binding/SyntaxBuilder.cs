using System.Text;
using PeatReport.Core.Sources;

namespace PeatReport.Inputs.Binding;

/// <summary>Gathers PDF syntax, leaving a gap for each reference.</summary>
internal sealed class SyntaxBuilder
{
    private const string Delimiters = "()<>[]{}/%#";

    private readonly List<string> texts = [];
    private readonly List<int> references = [];
    private readonly StringBuilder current = new();

    /// <summary>A PDF string in hex, so that nothing in it needs escaping.</summary>
    public static string Text(ReadOnlySpan<byte> bytes) => $"<{Convert.ToHexString(bytes)}>";

    /// <param name="name">The name, without its slash, and with a character for each byte.</param>
    public static string Name(string name)
    {
        static string Escaped(byte code) =>
            code is > 32 and < 127 && !Delimiters.Contains((char)code) ? $"{(char)code}" : $"#{code:X2}";

        return "/" + string.Concat(Encoding.Latin1.GetBytes(name).Select(Escaped));
    }

    public SyntaxBuilder Add(string text)
    {
        current.Append(text);
        return this;
    }

    public void Refer(int copiedObject)
    {
        texts.Add(current.ToString());
        references.Add(copiedObject);
        current.Clear().Append(' ');
    }

    public PdfSyntax ToSyntax(byte[]? stream = null) => new([.. texts, current.ToString()], references, stream);
}
