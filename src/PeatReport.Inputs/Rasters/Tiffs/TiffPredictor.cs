using System.Numerics;
using System.Runtime.InteropServices;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Rasters.Tiffs;

/// <summary>
/// Restores unpacked rows to plain little-endian samples (TIFF 6.0, section 14, and Adobe's Technical Note 3).
/// </summary>
internal sealed class TiffPredictor
{
    private const int None = 1;
    private const int DifferencedSamples = 2;
    private const int DifferencedBytes = 3;

    private readonly int method;
    private readonly int sampleBytes;
    private readonly int bands;
    private readonly bool swapsBytes;

    /// <param name="bands">How many bands are interleaved in a block. Each is differenced against itself.</param>
    public TiffPredictor(TiffDirectory tags, TiffCompression compression, int sampleBits, int bands)
    {
        var isWholeBytes = sampleBits % 8 == 0;
        method = compression.TakesPredictor ? tags.Whole(TiffTag.Predictor, None) : None;
        sampleBytes = sampleBits / 8;
        swapsBytes = tags.IsBigEndian && isWholeBytes && sampleBytes > 1;
        this.bands = bands;
        if (method is < None or > DifferencedBytes || (method != None && !isWholeBytes))
        {
            throw new InputFault(
                $"is compressed with predictor {method}, which cannot be undone on {sampleBits}-bit numbers",
                hint: "export it again with no predictor"
            );
        }
    }

    public void Restore(Span<byte> rows, int rowBytes)
    {
        var scratch = method == DifferencedBytes ? new byte[rowBytes] : [];
        for (var start = 0; start < rows.Length; start += rowBytes)
        {
            var row = rows.Slice(start, rowBytes);
            if (method == DifferencedBytes)
                RestoreFromPlanes(row, scratch);
            else
                RestoreSamples(row);
        }
    }

    private void RestoreSamples(Span<byte> row)
    {
        for (var i = 0; swapsBytes && i < row.Length; i += sampleBytes)
            row.Slice(i, sampleBytes).Reverse();
        if (method != DifferencedSamples)
            return;

        // Floating-point samples too are differenced as whole numbers of their own size.
        switch (sampleBytes)
        {
            case 1:
                PrefixSum(row);
                break;
            case 2:
                PrefixSum(MemoryMarshal.Cast<byte, ushort>(row));
                break;
            case 4:
                PrefixSum(MemoryMarshal.Cast<byte, uint>(row));
                break;
            default:
                PrefixSum(MemoryMarshal.Cast<byte, ulong>(row));
                break;
        }
    }

    /// <summary>
    /// Undoes the floating-point predictor, whose row holds every sample's highest byte, then every next byte, and so
    /// on.
    /// </summary>
    private void RestoreFromPlanes(Span<byte> row, Span<byte> planes)
    {
        row.CopyTo(planes);
        var summed = bands == 1 ? BytePlanes.PrefixSum(planes) : 0;
        PrefixSum(planes[Math.Max(0, summed - 1)..]);

        var samples = row.Length / sampleBytes;
        var joined = sampleBytes == sizeof(float) ? BytePlanes.Interleave(planes, row) : 0;
        for (var plane = 0; plane < sampleBytes; plane++)
        {
            var placeInSample = sampleBytes - 1 - plane;
            for (var sample = joined; sample < samples; sample++)
                row[sample * sampleBytes + placeInSample] = planes[plane * samples + sample];
        }
    }

    private void PrefixSum<T>(Span<T> differences)
        where T : IBinaryInteger<T>
    {
        var stride = bands;
        for (var band = 0; band < stride; band++)
        {
            var sum = T.Zero;
            for (var i = band; i < differences.Length; i += stride)
                differences[i] = sum += differences[i];
        }
    }
}
