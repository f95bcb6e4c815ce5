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
    public const char IdStem = '\u0001';

    private const int Decimals = 3;

    private static readonly SearchValues<char> Dropped = SearchValues.Create("\r\n\t");

    /// <summary>A picture is converted once, for as long as a watch keeps it.</summary>
    private static readonly ConditionalWeakTable<SKPicture, string> Converted = [];

    public static string Of(SKPicture picture) => Converted.GetValue(picture, Convert);

    private static string Convert(SKPicture picture)
    {
        using var stream = new SKDynamicMemoryWStream();
        using (var canvas = SKSvgCanvas.Create(picture.CullRect, stream))
            picture.Playback(canvas);
        using var data = stream.DetachAsData();

        var buffer = ArrayPool<char>.Shared.Rent((int)data.Size);
        var svg = buffer.AsSpan(0, Encoding.UTF8.GetChars(data.Span, buffer));
        var inside = InsideOf(svg);
        var shapes = new string(inside[..Tidy(inside)]);
        ArrayPool<char>.Shared.Return(buffer);
        return shapes;
    }

    /// <summary>What lies between the svg element's tags. A picture with nothing in it has no end tag.</summary>
    private static Span<char> InsideOf(Span<char> svg)
    {
        var fromStartTag = svg[svg.IndexOf("<svg")..];
        var afterStartTag = fromStartTag[(fromStartTag.IndexOf('>') + 1)..];
        return afterStartTag[..Math.Max(0, afterStartTag.LastIndexOf("</svg>"))];
    }

    /// <summary>Tidies the SVG in place, which only shortens it, and returns the length left.</summary>
    private static int Tidy(Span<char> svg)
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
                for (var digits = 0; char.IsAsciiDigit(svg[read]); read++)
                {
                    if (digits++ < Decimals)
                        svg[written++] = svg[read];
                }
            }
            else if (isInTag && character == 'f' && svg[read..].StartsWith(FontFamily))
            {
                // The style sheet names the family; Skia's name for it differs between platforms.
                read += FontFamily.Length;
                read += svg[read..].IndexOf('"') + 1;
                written -= " ".Length;
            }
            else if (isInTag && character == 'c' && svg[read..].StartsWith(ClipId))
            {
                // Skia numbers clips from a counter that the whole process shares, so they are numbered afresh.
                var id = svg.Slice(read, svg[read..].IndexOfAny('"', ')')).ToString();
                ids.TryAdd(id, ids.Count);
                var fresh = $"{IdStem}{ids[id]:x}";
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

    private static ReadOnlySpan<char> FontFamily => "font-family=\"";

    private static ReadOnlySpan<char> ClipId => "cl_";
}
