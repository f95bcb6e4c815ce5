using System.Runtime.InteropServices;
using CsCheck;
using PeatReport.Core.Grids;
using PeatReport.Inputs.Rasters;
using PeatReport.Inputs.Rasters.Formats;
using PeatReport.Inputs.Rasters.Tiffs;

namespace PeatReport.Tests.Inputs.Rasters;

/// <summary>
/// Each kernel that uses vectors gives exactly what its plain form does. A single cell is too few for a vector, and so
/// always takes the plain form.
/// </summary>
public class AveragingSinkVectorTests
{
    private static readonly Gen<float[]> Row = Gen.Frequency(
        (30, Gen.Float[-100, 1000]),
        (1, Gen.OneOfConst(float.NaN, -9999, 0, 1e-35f, 9001, float.MinValue, float.PositiveInfinity))
    ).Array[1, 70];

    [Fact]
    public void Decoding_scales_and_finds_no_data() =>
        Row.ForAll(row =>
        {
            var coding = new CellCoding([NoDataValue.AmongFloats(-9999), NoDataValue.AmongFloats(-3.41e38)], 0.3048, 7);
            var stored = Array.ConvertAll(row, value => (double)value);
            var (together, singly) = (new float[row.Length], new float[row.Length]);

            coding.Decode(stored, together);
            for (var i = 0; i < row.Length; i++)
                coding.Decode(stored.AsSpan(i, 1), singly.AsSpan(i, 1));

            Assert.Equal(singly, together);
        });

    [Fact]
    public void Screening_clears_and_counts_the_same_cells() =>
        Row.ForAll(row =>
        {
            var frame = new GridFrame(0, 0, 1, 1, row.Length, 1);
            var together = new ScreeningSink(RasterMeasure.Terrain, new CopyingSink(frame));
            var singly = new ScreeningSink(RasterMeasure.Terrain, new CopyingSink(frame));

            together.Put(0, 0, row.ToArray());
            for (var i = 0; i < row.Length; i++)
                singly.Put(0, i, [row[i]]);

            Assert.Equal(singly.ToGrid().Values, together.ToGrid().Values);
            Assert.Equal(singly.ImpossibleCount, together.ImpossibleCount);
            Assert.Equal(singly.SeemsByteSwapped, together.SeemsByteSwapped);
        });

    [Fact]
    public void Columns_are_totalled_to_the_last_bit() =>
        Row.ForAll(row =>
        {
            CellPart[] parts = [new(0, 0, 0.2, -0.08), new(1, 0, 0.13, -0.03)];
            var together = new ColumnTotals(row.Length);
            Array.ForEach(parts, part => together.Add(row, part));

            for (var i = 0; i < row.Length; i++)
            {
                var singly = new ColumnTotals(1);
                Array.ForEach(parts, part => singly.Add([row[i]], part));
                Assert.Equal(singly.Sums[0], together.Sums[i]);
                Assert.Equal(singly.Known[0], together.Known[i]);
                Assert.Equal(singly.South[0], together.South[i]);
            }
        });

    [Fact]
    public void The_floating_point_predictor_is_undone() =>
        Row.ForAll(row =>
        {
            // As the format defines it: the bytes in planes, highest first, and then each less the one before.
            var plain = MemoryMarshal.AsBytes(row.AsSpan()).ToArray();
            var planes = Enumerable
                .Range(0, plain.Length)
                .Select(i => plain[4 * (i % row.Length) + 3 - i / row.Length]);
            var packed = planes.Zip(planes.Prepend((byte)0), (next, last) => (byte)(next - last)).ToArray();
            var tags = new TiffDirectory(
                new Dictionary<TiffTag, TiffValue>
                {
                    [TiffTag.Compression] = new(1, [8]),
                    [TiffTag.Predictor] = new(1, [3]),
                },
                isBigEndian: false
            );

            new TiffPredictor(tags, TiffCompression.Of(tags), sampleBits: 32, bands: 1).Restore(packed, packed.Length);

            Assert.Equal(plain, packed);
        });
}
