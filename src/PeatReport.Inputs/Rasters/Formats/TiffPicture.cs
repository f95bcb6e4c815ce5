using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Rasters.Tiffs;
using PeatReport.Inputs.Sheets;
using TiffTag = PeatReport.Inputs.Rasters.Tiffs.TiffTag;

namespace PeatReport.Inputs.Rasters.Formats;

/// <summary>A TIFF map or photograph, in any of the format's many colour models, as RGBA pixels.</summary>
internal static class TiffPicture
{
    private const int Channels = 4;
    private const int AlphaChannel = 3;
    private const string ExportAgain = "export it again as an 8-bit colour GeoTIFF";

    static TiffPicture() => Tiff.SetErrorHandler(new ThrowingErrorHandler());

    public static byte[] Decode(byte[] bytes, TiffDirectory tags)
    {
        TableSize.Require((long)tags.Width * tags.Height, Limits.Pixels, "pixels");

        var compression = tags.Whole(TiffTag.Compression, (int)Compression.NONE);
        if (compression == TiffCompression.ZstdCode)
            return DecodeBands(bytes, tags);
        if (!Enum.IsDefined((Compression)compression))
            throw TiffCompression.Unreadable(compression);

        using var tiff = Tiff.ClientOpen("", "r", new MemoryStream(bytes), new TiffStream());
        var pixels = new int[tags.Width * tags.Height];
        var isRead = tiff?.ReadRGBAImageOriented(
            tags.Width,
            tags.Height,
            pixels,
            Orientation.TOPLEFT,
            stopOnError: true
        );
        return isRead == true
            ? MemoryMarshal.AsBytes(pixels.AsSpan()).ToArray()
            : throw new InputFault("is not a colour or grey picture");
    }

    /// <summary>Decodes a picture with our own TIFF reader, for a compression that the library lacks.</summary>
    private static byte[] DecodeBands(byte[] bytes, TiffDirectory tags)
    {
        var image = new TiffImage(tags, bytes.Length);
        var pixels = new byte[tags.Width * tags.Height * Channels];
        pixels.AsSpan().Fill(byte.MaxValue);

        var stored = new double[tags.Width];
        foreach (var (channel, band, levels) in ChannelsOf(tags, image.Samples.Bits))
        {
            var cells = new TiffBand(new MemoryStream(bytes), image, band);
            for (var row = 0; row < tags.Height; row++)
            {
                cells.Read(row, 0, stored);
                for (var column = 0; column < stored.Length; column++)
                    pixels[(row * stored.Length + column) * Channels + channel] = levels[(byte)stored[column]];
            }
        }

        return pixels;
    }

    private static List<ChannelSource> ChannelsOf(TiffDirectory tags, int bits)
    {
        const int levelCount = 256;
        byte[] asStored = [.. Enumerable.Range(0, levelCount).Select(level => (byte)level)];

        // A palette lists every red, then every green, then every blue, in 16 bits.
        var palette = Array.ConvertAll(tags.Wholes(TiffTag.ColourMap), level => (byte)(level >> 8));
        Func<int, ChannelSource> colour = (Photometric)tags.Whole(TiffTag.Photometric) switch
        {
            Photometric.MINISBLACK when bits == 8 => channel => new(channel, 0, asStored),
            Photometric.RGB when bits == 8 && tags.BandCount >= 3 => channel => new(channel, channel, asStored),
            Photometric.PALETTE when palette.Length == 3 * levelCount => channel =>
                new(channel, 0, palette[(channel * levelCount)..]),
            _ => throw new InputFault("is of a kind that cannot be drawn", hint: ExportAgain),
        };
        var alphaBands = tags.AlphaBands().Where(band => band > 0);
        return
        [
            colour(0),
            colour(1),
            colour(2),
            .. alphaBands.Select(band => new ChannelSource(AlphaChannel, band, asStored)),
        ];
    }

    /// <param name="Levels">The channel's level for each stored byte.</param>
    private sealed record ChannelSource(int Channel, int Band, byte[] Levels);

    /// <summary>An error handler that throws. The library would otherwise print its complaints and carry on.</summary>
    private sealed class ThrowingErrorHandler : TiffErrorHandler
    {
        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args)
        {
            var complaint = string.Format(format, args).TrimStart(':', ' ');
            throw new InputFault($"is damaged or of a kind that cannot be drawn: {complaint}", hint: ExportAgain);
        }

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args) { }
    }
}
