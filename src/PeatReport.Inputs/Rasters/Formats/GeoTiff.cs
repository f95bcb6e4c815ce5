using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Rasters.Tiffs;

namespace PeatReport.Inputs.Rasters.Formats;

/// <summary>
/// The first band of a GeoTIFF's full-sized image, with all that marks its gaps and scales its numbers.
/// </summary>
internal static class GeoTiff
{
    /// <summary>Photometric interpretations above this are colour models.</summary>
    private const int BlackIsZero = 1;
    private const int Paletted = 3;

    /// <summary>The code of the error where classes were wanted, and the file is in full colour.</summary>
    public const string NotClassed = "picture-as-map";

    /// <summary>Reads a GeoTIFF's header. Null if a sidecar is at fault, which has then been reported.</summary>
    public static RasterFile? Open(Stream stream, string path, Sidecars sidecars, bool isClassed)
    {
        var directories = TiffFile.Directories(stream);
        var pages = directories.Where(directory => !directory.IsOverview && !directory.IsMask).ToList();
        var tags = pages.Count > 0 ? pages[0] : directories[0];
        var photometric = tags.Whole(TiffTag.Photometric);
        if (isClassed && photometric is > BlackIsZero and not Paletted)
        {
            const string hint = "save it as a PNG in figures/, or name it basemap to draw the plans over it";
            throw new InputFault("is a picture with no classes, and was left out", hint: hint) { Code = NotClassed };
        }

        if (!isClassed && photometric > BlackIsZero)
        {
            throw new InputFault(
                "is a picture, and not one band of elevations",
                hint: "a map to draw the plans over is named basemap"
            );
        }

        var keys = new GeoKeys(tags);
        var notes = sidecars.Aux.Notes.Over(BandNotes.InTags(tags)).Over(Georeference.HeightNotesOf(keys, sidecars));
        var image = new TiffImage(tags, stream.Length, notes.IsSignedByte);
        if (Georeference.Of(keys, sidecars) is not { } georeference)
            return null;

        var frame = georeference.FrameOf(tags.Width, tags.Height);
        var alphaBands = notes.AlphaBands.Where(band => band > 0 && band < tags.BandCount).ToList();
        var masks = directories
            .Where(other => IsMaskOf(tags, other))
            .Select(mask => new TiffImage(mask, stream.Length));
        return new RasterFile(path, frame, georeference.Crs, Band(image, 0), notes.ToCoding(image.Samples.AreFloating))
        {
            Masks =
            [
                .. alphaBands.Select(band => Band(image, band)),
                .. masks.Take(1).Select(mask => Band(mask, 0)),
                .. sidecars.ReadMasks(frame),
            ],
            IsSouthUp = georeference.IsSouthUp,
            HeightUnit = notes.Unit,
            Palette = PaletteOf(tags),
            UnreadBands = tags.BandCount - 1 - alphaBands.Count + pages.Skip(1).Sum(page => page.BandCount),
        };
    }

    /// <summary>
    /// Reads the colour map. All the reds come first, then the greens and the blues, each in 16 bits.
    /// </summary>
    private static Colour[] PaletteOf(TiffDirectory tags)
    {
        var levels = Array.ConvertAll(tags.Wholes(TiffTag.ColourMap), level => (byte)(level >> 8));
        var count = levels.Length / 3;
        return
        [
            .. Enumerable.Range(0, count).Select(i => new Colour(levels[i], levels[count + i], levels[2 * count + i])),
        ];
    }

    private static bool IsMaskOf(TiffDirectory image, TiffDirectory other) =>
        other.IsMask && !other.IsOverview && other.Width == image.Width && other.Height == image.Height;

    private static BandOpener Band(TiffImage image, int band) => file => new TiffBand(file, image, band);
}
