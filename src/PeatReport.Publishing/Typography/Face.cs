using System.Collections.Concurrent;
using System.Text;
using HarfBuzzSharp;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Publishing.Typography;

/// <summary>Glyphs and their places along the baseline, in ems.</summary>
internal sealed record ShapedText(ushort[] Glyphs, float[] Offsets, float Width);

/// <summary>
/// One face of the bundled family. Skia embeds a font once for each typeface object, so everything shares these four.
/// </summary>
internal sealed class Face : IDisposable
{
    public const string Family = "Source Sans 3";

    // Kerning stays on. Ligatures go, so that each glyph maps back to its character when text is searched or copied.
    private static readonly Feature[] Features =
    [
        Feature.Parse("-liga"),
        Feature.Parse("-ccmp"),
        Feature.Parse("-calt"),
    ];

    private readonly ConcurrentDictionary<string, ShapedText> shaped = new();
    private readonly ConcurrentDictionary<float, SKFont> sizes = new();
    private readonly string fileName;
    private readonly SKData data;
    private readonly Font shaper;

    private Face(string style, bool isBold, bool isItalic)
    {
        fileName = $"SourceSans3-{style}";
        IsBold = isBold;
        IsItalic = isItalic;
        data = SKData.CreateCopy(Resource($"{fileName}.ttf"));
        Typeface = SKTypeface.FromData(data);
        using var blob = new Blob(data.Data, (int)data.Size, MemoryMode.ReadOnly);
        using var face = new HarfBuzzSharp.Face(blob, 0);
        UnitsPerEm = face.UnitsPerEm;
        shaper = new Font(face);
    }

    /// <summary>The four faces, indexed by the bold and italic bits of a <see cref="RunStyle"/>.</summary>
    public static IReadOnlyList<Face> All { get; } =
    [
        new("Regular", isBold: false, isItalic: false),
        new("SemiBold", isBold: true, isItalic: false),
        new("Italic", isBold: false, isItalic: true),
        new("SemiBoldItalic", isBold: true, isItalic: true),
    ];

    public static Face Regular => All[0];

    public bool IsBold { get; }

    public bool IsItalic { get; }

    public SKTypeface Typeface { get; }

    public float UnitsPerEm { get; }

    public byte[] WebFont => Resource($"{fileName}.woff2");

    public static Face For(RunStyle style) => All[(int)(style & (RunStyle.Bold | RunStyle.Italic))];

    public bool Has(Rune character) => shaper.TryGetGlyph(character.Value, out _);

    public ShapedText Shape(string text) => shaped.GetOrAdd(text, static (text, face) => face.ShapeAfresh(text), this);

    /// <summary>
    /// The font at a size. It is unhinted, so that text measures the same on every machine and at every zoom.
    /// </summary>
    public SKFont At(float size) =>
        sizes.GetOrAdd(
            size,
            static (size, typeface) =>
                new SKFont(typeface, size)
                {
                    Hinting = SKFontHinting.None,
                    Subpixel = true,
                    LinearMetrics = true,
                },
            Typeface
        );

    public void Dispose() => shaper.Dispose();

    private ShapedText ShapeAfresh(string text)
    {
        using var buffer = new HarfBuzzSharp.Buffer();
        buffer.AddUtf16(Printable(text));
        buffer.Direction = Direction.LeftToRight;
        buffer.Script = HarfBuzzSharp.Script.Latin;
        shaper.Shape(buffer, Features);

        var infos = buffer.GetGlyphInfoSpan();
        var positions = buffer.GetGlyphPositionSpan();
        var glyphs = new ushort[infos.Length];
        var offsets = new float[infos.Length];
        var x = 0;
        for (var i = 0; i < infos.Length; i++)
        {
            glyphs[i] = (ushort)infos[i].Codepoint;
            offsets[i] = (x + positions[i].XOffset) / UnitsPerEm;
            x += positions[i].XAdvance;
        }

        return new ShapedText(glyphs, offsets, x / UnitsPerEm);
    }

    private string Printable(string text)
    {
        var isPrintable = Ascii.IsValid(text) || text.EnumerateRunes().All(Has);
        return isPrintable ? text : string.Concat(text.EnumerateRunes().Select(ItselfOrItsCode));
    }

    /// <summary>
    /// A character, or its code point if the face lacks it. A code point can be looked up; an empty box cannot.
    /// </summary>
    private string ItselfOrItsCode(Rune character) =>
        Has(character) ? character.ToString() : $"[U+{character.Value:X4}]";

    private static byte[] Resource(string name)
    {
        var assembly = typeof(Face).Assembly;
        using var stream = assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name);
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
