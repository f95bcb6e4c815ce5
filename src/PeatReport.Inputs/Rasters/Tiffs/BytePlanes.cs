using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PeatReport.Inputs.Rasters.Tiffs;

/// <summary>
/// The floating-point predictor's steps for one band of 32-bit samples, sixteen bytes at a time. Each returns how many
/// it did, and leaves the rest to the plain form in <see cref="TiffPredictor"/>.
/// </summary>
internal static class BytePlanes
{
    private const int Width = 16;

    /// <summary>
    /// A prefix sum of bytes (Hillis and Steele), which adds shifted copies 1, 2, 4 and 8 bytes apart.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int PrefixSum(Span<byte> differences)
    {
        var carried = Vector128<byte>.Zero;
        var done = 0;
        for (; done <= differences.Length - Width; done += Width)
        {
            var sums = Vector128.Create<byte>(differences[done..]);
            sums += Shifted(sums, 1);
            sums += Shifted(sums, 2);
            sums += Shifted(sums, 4);
            sums += Shifted(sums, 8);
            sums += carried;
            sums.CopyTo(differences[done..]);
            carried = Vector128.Shuffle(sums, Vector128.Create((byte)(Width - 1)));
        }

        return done;
    }

    /// <summary>Makes little-endian samples of four planes, the highest byte's first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Interleave(ReadOnlySpan<byte> planes, Span<byte> row)
    {
        var samples = MemoryMarshal.Cast<byte, uint>(row);
        var done = 0;
        for (; done <= samples.Length - Width; done += Width)
        {
            var (firstHigh, lastHigh) = Joined(planes[done..], samples.Length);
            var (firstLow, lastLow) = Joined(planes[(2 * samples.Length + done)..], samples.Length);
            Join(firstHigh, firstLow, samples[done..]);
            Join(lastHigh, lastLow, samples[(done + Width / 2)..]);
        }

        return done;
    }

    /// <summary>
    /// Shifts a vector by whole bytes, and fills with zeros. An index below zero wraps round to one that is out of
    /// range, which gives zero.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Shifted(Vector128<byte> bytes, byte places) =>
        Vector128.Shuffle(bytes, Vector128<byte>.Indices - Vector128.Create(places));

    /// <summary>Pairs sixteen bytes of one plane with those of the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector128<ushort> First, Vector128<ushort> Last) Joined(ReadOnlySpan<byte> planes, int planeLength)
    {
        var high = Vector128.Widen(Vector128.Create(planes));
        var low = Vector128.Widen(Vector128.Create(planes[planeLength..]));
        return ((high.Lower << 8) | low.Lower, (high.Upper << 8) | low.Upper);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Join(Vector128<ushort> highHalves, Vector128<ushort> lowHalves, Span<uint> samples)
    {
        var high = Vector128.Widen(highHalves);
        var low = Vector128.Widen(lowHalves);
        ((high.Lower << 16) | low.Lower).CopyTo(samples);
        ((high.Upper << 16) | low.Upper).CopyTo(samples[Vector128<uint>.Count..]);
    }
}
