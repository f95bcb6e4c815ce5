using System.Text;
using PeatReport.Inputs.Files;

namespace PeatReport.Application.Editing;

/// <summary>A text file that will be written back in the encoding, and with the line ends, that it came in.</summary>
/// <param name="Text">The file's whole text, with its byte order mark and its line ends as they are.</param>
internal sealed record EditedText(string Path, string Text, Encoding Encoding)
{
    private const string ByteOrderMark = "\uFEFF";

    public string LineEnd => Text.Contains("\r\n") ? "\r\n" : "\n";

    /// <summary>The text without its byte order mark, which is no part of the first line.</summary>
    public string Body => Text.TrimStart(ByteOrderMark[0]);

    /// <summary>A new UTF-8 file. It has a byte order mark, without which Excel would not read it as UTF-8.</summary>
    public static EditedText New(string path, string text) => new(path, ByteOrderMark + text, Encoding.UTF8);

    public static EditedText Of(string path, byte[] bytes)
    {
        // Plain ASCII suits any encoding, and UTF-8 can hold whatever is typed into it.
        var encoding = Ascii.IsValid(bytes) ? Encoding.UTF8 : TextDecoder.Detect(bytes);
        var file = new EditedText(path, encoding.GetString(bytes), encoding);
        return file.ToBytes().AsSpan().SequenceEqual(bytes) && !file.Text.Contains('\0')
            ? file
            : throw new RefusalException($"{path} is in an encoding that cannot be kept. Save it as UTF-8.");
    }

    public EditedText WithBody(string body) => this with { Text = Text[..^Body.Length] + body };

    public byte[] ToBytes()
    {
        var bytes = Encoding.GetBytes(Text);
        return Encoding.GetString(bytes) == Text
            ? bytes
            : throw new RefusalException($"{Path} cannot hold some of those characters. Save it as UTF-8 first.");
    }
}
