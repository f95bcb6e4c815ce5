using System.Text;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Rasters.Formats;

/// <summary>The words of a text grid, streamed as bytes, since there may be hundreds of millions.</summary>
internal sealed class AsciiWords
{
    /// <summary>
    /// The longest word that is allowed. It fits the largest 64-bit float in full, which some programs use for no data.
    /// </summary>
    private const int MaxWordBytes = 400;

    private readonly Stream stream;
    private readonly byte[] buffer = new byte[1 << 16];
    private readonly byte[] word = new byte[MaxWordBytes];
    private int position;
    private int filled;
    private int wordLength;
    private int line = 1;

    /// <summary>Starts at the file's first word.</summary>
    public AsciiWords(Stream file)
    {
        stream = AsUtf8(file);
        filled = stream.ReadAtLeast(buffer, Encoding.UTF8.Preamble.Length, throwOnEndOfStream: false);
        if (buffer.AsSpan().StartsWith(Encoding.UTF8.Preamble))
            position = Encoding.UTF8.Preamble.Length;
        MoveNext();
    }

    public bool IsAtEnd => wordLength == 0;

    public Span<byte> Bytes => word.AsSpan(0, wordLength);

    public string Text => Encoding.UTF8.GetString(Bytes);

    /// <summary>The line of the current word, or of the last one once at the end.</summary>
    public int Line { get; private set; } = 1;

    public void MoveNext()
    {
        wordLength = 0;
        while (position < filled || Refill())
        {
            var next = buffer[position++];
            if (next > ' ')
            {
                if (wordLength == word.Length)
                    throw new InputFault("is not an ESRI ASCII grid: its values must be separated by spaces", line);
                word[wordLength++] = next;
                Line = line;
                continue;
            }

            if (next == '\n')
                line++;
            if (wordLength > 0)
                return;
        }
    }

    /// <summary>A file from its start, as UTF-8. Windows PowerShell saves redirected text as UTF-16.</summary>
    private static Stream AsUtf8(Stream file)
    {
        Span<byte> start = stackalloc byte[4];
        file.Position = 0;
        file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        file.Position = 0;
        return TextDecoder.Detect(start) is UnicodeEncoding wide
            ? Encoding.CreateTranscodingStream(file, wide, Encoding.UTF8, leaveOpen: true)
            : file;
    }

    private bool Refill()
    {
        position = 0;
        filled = stream.Read(buffer);
        return filled > 0;
    }
}
