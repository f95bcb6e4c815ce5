using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Rasters;

/// <summary>A TIFF map or photograph, in any of the format's many colour models, as RGBA pixels.</summary>
internal static class TiffPicture
{
    private const long MostPixels = 150_000_000;

    static TiffPicture() => Tiff.SetErrorHandler(new Strict());

    public static byte[] Decode(byte[] bytes, int width, int height)
    {
        if ((long)width * height > MostPixels)
            throw new InputFault($"has more than {MostPixels / 1_000_000} million pixels", hint: "clip it to the site");

        using var tiff = Tiff.ClientOpen("", "r", new MemoryStream(bytes), new TiffStream());
        var pixels = new int[width * height];
        return tiff?.ReadRGBAImageOriented(width, height, pixels, Orientation.TOPLEFT, stopOnError: true) == true
            ? MemoryMarshal.AsBytes(pixels.AsSpan()).ToArray()
            : throw new InputFault("is not a colour or grey picture");
    }

    /// <summary>The library would otherwise print its complaints and carry on.</summary>
    private sealed class Strict : TiffErrorHandler
    {
        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args) =>
            throw new InputFault($"is damaged or of a kind that cannot be drawn: {string.Format(format, args).TrimStart(':', ' ')}", hint: "export it again as an 8-bit colour GeoTIFF");

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args)
        {
        }
    }
}
