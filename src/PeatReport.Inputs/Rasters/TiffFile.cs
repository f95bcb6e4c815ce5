using BitMiracle.LibTiff.Classic;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Rasters;

/// <summary>Opens a TIFF so that the library's complaints become errors, and nothing is printed.</summary>
internal static class TiffFile
{
    static TiffFile() => Tiff.SetErrorHandler(new Strict());

    public static Tiff Open(Stream stream) => Tiff.ClientOpen("", "r", stream, new TiffStream()) ?? throw new InputFault("is not a TIFF");

    public static int Whole(this Tiff tiff, TiffTag tag, int otherwise = 0) => tiff.GetFieldDefaulted(tag) is [var value, ..] ? value.ToInt() : otherwise;

    // The library gives a tag that it does not know as a count and then the values.
    public static double[] Doubles(this Tiff tiff, int tag) => tiff.GetField((TiffTag)tag) is [.., var values] ? values.ToDoubleArray() ?? [] : [];

    public static ushort[] Shorts(this Tiff tiff, int tag) => tiff.GetField((TiffTag)tag) is [.., var values] ? values.ToUShortArray() ?? [] : [];

    public static string? Text(this Tiff tiff, int tag) => tiff.GetField((TiffTag)tag) is [.., var text] ? text.ToString()?.Trim('\0', ' ') : null;

    private sealed class Strict : TiffErrorHandler
    {
        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args) =>
            throw new InputFault($"is damaged, cut short or of a kind that cannot be read: {string.Format(format, args).TrimStart(':', ' ')}", hint: "export it again as a GeoTIFF with Deflate, LZW or no compression");

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args)
        {
        }
    }
}
