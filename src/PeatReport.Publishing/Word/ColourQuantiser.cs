using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Publishing.Word;

/// <summary>Reduces a painted drawing to 256 colours, which packs to a fraction of the size and looks the same.</summary>
internal static class ColourQuantiser
{
    private const int MaxColours = 256;
    private const int CompressionLevel = 7;

    /// <summary>Colours that share the top five bits of each channel are taken as one.</summary>
    private const int Bins = 1 << 15;

    /// <summary>So that the ink of thin lines and small symbols has a place among the shades of the ground.</summary>
    private const int ChosenByFrequency = 200;

    /// <param name="rgba">Four bytes to a pixel.</param>
    public static PalettedImage Of(ReadOnlySpan<byte> rgba, int width, int height)
    {
        var bins = new ushort[width * height];
        var tallies = new Tally[Bins];
        for (var i = 0; i < bins.Length; i++)
        {
            var (red, green, blue) = (rgba[4 * i], rgba[4 * i + 1], rgba[4 * i + 2]);
            bins[i] = (ushort)(red >> 3 << 10 | green >> 3 << 5 | blue >> 3);
            tallies[bins[i]].Add(red, green, blue);
        }

        // The paper must stay pure white, whatever pale shades share its bin.
        SKColor ColourOf(int bin) => bin == Bins - 1 ? SKColors.White : tallies[bin].Mean;

        List<int> used =
        [
            .. Enumerable
                .Range(0, Bins)
                .Where(bin => tallies[bin].Count > 0)
                .OrderByDescending(bin => tallies[bin].Count),
        ];
        var palette = PaletteFor(used.ConvertAll(bin => (ColourOf(bin), tallies[bin].Count)));
        var nearest = new byte[Bins];
        foreach (var bin in used)
            nearest[bin] = (byte)palette.Index().MinBy(entry => Apart(entry.Item, ColourOf(bin))).Index;

        return new PalettedImage(
            width,
            height,
            Array.ConvertAll(bins, bin => nearest[bin]),
            [.. palette],
            CompressionLevel
        );
    }

    /// <summary>The commonest, and then whichever is worst served by those so far.</summary>
    private static List<SKColor> PaletteFor(List<(SKColor Colour, long Count)> commonestFirst)
    {
        List<SKColor> palette = [.. commonestFirst.Take(ChosenByFrequency).Select(each => each.Colour)];
        var errors = commonestFirst.ConvertAll(each => palette.Min(colour => Apart(colour, each.Colour)));
        while (palette.Count < Math.Min(MaxColours, commonestFirst.Count))
        {
            var worst = errors.Index().MaxBy(error => error.Item * Math.Sqrt(commonestFirst[error.Index].Count));
            palette.Add(commonestFirst[worst.Index].Colour);
            for (var i = 0; i < errors.Count; i++)
                errors[i] = Math.Min(errors[i], Apart(palette[^1], commonestFirst[i].Colour));
        }

        return palette;
    }

    private static int Apart(SKColor first, SKColor second)
    {
        var (red, green, blue) = (first.Red - second.Red, first.Green - second.Green, first.Blue - second.Blue);
        return red * red + green * green + blue * blue;
    }

    private struct Tally
    {
        private long reds;
        private long greens;
        private long blues;

        public long Count { get; private set; }

        public readonly SKColor Mean => new(MeanOf(reds), MeanOf(greens), MeanOf(blues));

        public void Add(byte red, byte green, byte blue)
        {
            reds += red;
            greens += green;
            blues += blue;
            Count++;
        }

        private readonly byte MeanOf(long sum) => (byte)((sum + Count / 2) / Count);
    }
}
