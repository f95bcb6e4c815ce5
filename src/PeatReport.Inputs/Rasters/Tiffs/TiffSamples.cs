using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Rasters.Tiffs;

/// <summary>The kind of number that an image holds.</summary>
internal sealed class TiffSamples
{
    private const int Unsigned = 1;
    private const int Signed = 2;
    private const int Floating = 3;

    private readonly Reader read;

    /// <param name="isSignedByte">Whether bytes are signed, which GDAL before 3.7 says in its metadata.</param>
    public TiffSamples(TiffDirectory tags, bool isSignedByte = false)
    {
        Bits = tags.Whole(TiffTag.BitsPerSample, 1);
        var format = isSignedByte && Bits == 8 ? Signed : tags.Whole(TiffTag.SampleFormat, Unsigned);
        AreFloating = format == Floating;
        read = (format, Bits) switch
        {
            (Floating, 16) => Widen<Half>,
            (Floating, 32) => WidenFloats,
            (Floating, 64) => Widen<double>,
            (Signed, 8) => Widen<sbyte>,
            (Signed, 16) => Widen<short>,
            (Signed, 32) => Widen<int>,
            (Signed, 64) => Widen<long>,
            (Unsigned, 8) => Widen<byte>,
            (Unsigned, 16) => Widen<ushort>,
            (Unsigned, 32) => Widen<uint>,
            (Unsigned, 64) => Widen<ulong>,
            (Unsigned, > 0 and < 32 and not 24) => ReadPacked,
            _ => throw new InputFault(
                $"holds {Bits}-bit numbers of a kind that cannot be read",
                hint: "export it again as 32-bit floating point"
            ),
        };
    }

    private delegate void Reader(ReadOnlySpan<byte> row, int first, int stride, Span<double> values);

    public int Bits { get; }

    public bool AreFloating { get; }

    /// <summary>
    /// Takes every <paramref name="stride"/>th sample of a little-endian row, from the <paramref name="first"/>.
    /// </summary>
    public void Read(ReadOnlySpan<byte> row, int first, int stride, Span<double> values) =>
        read(row, first, stride, values);

    /// <summary>A fast path for 32-bit floats, since nearly all laser terrain is one band of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WidenFloats(ReadOnlySpan<byte> row, int first, int stride, Span<double> values)
    {
        var samples = MemoryMarshal.Cast<byte, float>(row)[first..];
        var done = 0;
        for (; stride == 1 && done <= values.Length - Vector<float>.Count; done += Vector<float>.Count)
        {
            Vector.Widen(new Vector<float>(samples[done..]), out var left, out var right);
            left.CopyTo(values[done..]);
            right.CopyTo(values[(done + Vector<double>.Count)..]);
        }

        Widen<float>(row, first + done, stride, values[done..]);
    }

    private static void Widen<T>(ReadOnlySpan<byte> row, int first, int stride, Span<double> values)
        where T : struct, INumberBase<T>
    {
        var samples = MemoryMarshal.Cast<byte, T>(row)[first..];
        for (var i = 0; i < values.Length; i++)
            values[i] = double.CreateTruncating(samples[i * stride]);
    }

    /// <summary>Reads samples that are not whole bytes, which run on from each other, highest bit first.</summary>
    private void ReadPacked(ReadOnlySpan<byte> row, int first, int stride, Span<double> values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            var start = (first + (long)i * stride) * Bits;
            var value = 0;
            for (var bit = start; bit < start + Bits; bit++)
                value = (value << 1) | ((row[(int)(bit >> 3)] >> (7 - (int)(bit & 7))) & 1);
            values[i] = value;
        }
    }
}
