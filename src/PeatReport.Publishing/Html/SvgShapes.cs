using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using SkiaSharp;

namespace PeatReport.Publishing.Html;

/// <summary>
/// A recorded picture as the inside of an svg element, without what would make its bytes differ from run to run.
/// </summary>
internal static class SvgShapes
{
    /// <summary>
    /// Stands for the start of every id. Text cannot hold it, since control characters become spaces.
    /// </summary>
    public const byte IdStem = 1;

    private const int Decimals = 3;

    private static readonly SearchValues<byte> Dropped = SearchValues.Create("\r\n\t"u8);

    /// <summary>A picture is converted once, for as long as a watch keeps it.</summary>
    private static readonly ConditionalWeakTable<SKPicture, byte[]> Converted = [];

    public static byte[] Of(SKPicture picture) => Converted.GetValue(picture, Convert);

    private static byte[] Convert(SKPicture picture)
    {
        using var stream = new SKDynamicMemoryWStream();
        using (var canvas = SKSvgCanvas.Create(picture.CullRect, stream))
            picture.Playback(canvas);
        using var data = stream.DetachAsData();

        var inside = InsideOf(data.Span);
        return inside[..Tidy(inside)].ToArray();
    }

    /// <summary>What lies between the svg element's tags. A picture with nothing in it has no end tag.</summary>
    private static Span<byte> InsideOf(Span<byte> svg)
    {
        var fromStartTag = svg[svg.IndexOf("<svg"u8)..];
        var afterStartTag = fromStartTag[(fromStartTag.IndexOf((byte)'>') + 1)..];
        return afterStartTag[..Math.Max(0, afterStartTag.LastIndexOf("</svg>"u8))];
    }

    /// <summary>Tidies the SVG in place, which only shortens it, and returns the length left.</summary>
    private static int Tidy(Span<byte> svg)
    {
        Dictionary<string, int> ids = [];
        var read = 0;
        var written = 0;
        var isInTag = false;
        while (read < svg.Length)
        {
            var character = svg[read];
            isInTag = character == '<' || (isInTag && character != '>');
            if (character < ' ' && Dropped.Contains(character))
            {
                read++;
            }
            else if (isInTag && character == '.')
            {
                // A number keeps only its first decimals.
                svg[written++] = svg[read++];
                for (var digits = 0; char.IsAsciiDigit((char)svg[read]); read++)
                {
                    if (digits++ < Decimals)
                        svg[written++] = svg[read];
                }
            }
            else if (isInTag && character == 'f' && svg[read..].StartsWith(FontFamily))
            {
                // The style sheet names the family; Skia's name for it differs between platforms.
                read += FontFamily.Length;
                read += svg[read..].IndexOf((byte)'"') + 1;
                written -= " ".Length;
            }
            else if (isInTag && character == 'c' && svg[read..].StartsWith(ClipId))
            {
                // Skia numbers clips from a counter that the whole process shares, so they are numbered afresh.
                var id = Encoding.ASCII.GetString(svg.Slice(read, svg[read..].IndexOfAny((byte)'"', (byte)')')));
                ids.TryAdd(id, ids.Count);
                byte[] fresh = [IdStem, .. Encoding.ASCII.GetBytes($"{ids[id]:x}")];
                fresh.CopyTo(svg[written..]);
                read += id.Length;
                written += fresh.Length;
            }
            else
            {
                svg[written++] = svg[read++];
            }
        }

        return written;
    }

    private static ReadOnlySpan<byte> FontFamily => "font-family=\""u8;

    private static ReadOnlySpan<byte> ClipId => "cl_"u8;
}
