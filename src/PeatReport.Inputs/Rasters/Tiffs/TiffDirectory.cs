using System.Text;

namespace PeatReport.Inputs.Rasters.Tiffs;

/// <param name="Type">The field type, as TIFF 6.0 and BigTIFF number them.</param>
internal sealed record TiffValue(int Type, byte[] Bytes)
{
    public const int AsciiType = 2;
    public const int DoubleType = 12;

    public static int SizeOf(int type) =>
        type switch
        {
            3 or 8 => 2,
            4 or 9 or 11 or 13 => 4,
            5 or 10 or 12 or 16 or 17 or 18 => 8,
            _ => 1,
        };
}

/// <summary>The tags of one image in a TIFF.</summary>
internal sealed class TiffDirectory(IReadOnlyDictionary<TiffTag, TiffValue> values, bool isBigEndian)
{
    private const int OverviewFlag = 1;
    private const int MaskFlag = 4;

    public bool IsBigEndian => isBigEndian;

    public int Width => Whole(TiffTag.Width);

    public int Height => Whole(TiffTag.Height);

    public int BandCount => Whole(TiffTag.SamplesPerPixel, 1);

    public bool IsOverview => (Whole(TiffTag.SubfileType) & OverviewFlag) != 0;

    public bool IsMask => (Whole(TiffTag.SubfileType) & MaskFlag) != 0;

    public static long WholeOf(ReadOnlySpan<byte> bytes, bool isBigEndian)
    {
        var value = 0L;
        for (var i = 0; i < bytes.Length; i++)
            value = (value << 8) | bytes[isBigEndian ? i : bytes.Length - 1 - i];
        return value;
    }

    public bool Has(TiffTag tag) => values.ContainsKey(tag);

    public int Whole(TiffTag tag, int otherwise = 0) =>
        Wholes(tag) is [var first, ..] ? (int)Math.Clamp(first, 0, int.MaxValue) : otherwise;

    public long[] Wholes(TiffTag tag)
    {
        if (!values.TryGetValue(tag, out var value))
            return [];

        var size = TiffValue.SizeOf(value.Type);
        var wholes = new long[value.Bytes.Length / size];
        for (var i = 0; i < wholes.Length; i++)
            wholes[i] = WholeOf(value.Bytes.AsSpan(i * size, size), isBigEndian);
        return wholes;
    }

    public double[] Doubles(TiffTag tag) =>
        values.GetValueOrDefault(tag) is { Type: TiffValue.DoubleType }
            ? Array.ConvertAll(Wholes(tag), BitConverter.Int64BitsToDouble)
            : [];

    public string? Text(TiffTag tag) =>
        values.GetValueOrDefault(tag) is { Type: TiffValue.AsciiType } value
            ? Encoding.UTF8.GetString(value.Bytes).Trim('\0', ' ')
            : null;

    /// <summary>The bands, counted from 0, that the tags mark as transparency.</summary>
    public IEnumerable<int> AlphaBands()
    {
        const int associatedAlpha = 1;
        const int unassociatedAlpha = 2;
        var extras = Wholes(TiffTag.ExtraSamples);
        var firstExtra = BandCount - extras.Length;
        return Enumerable
            .Range(0, extras.Length)
            .Where(extra => extras[extra] is associatedAlpha or unassociatedAlpha)
            .Select(extra => firstExtra + extra);
    }
}
