using MetadataExtractor;
using MetadataExtractor.Formats.Exif;
using MetadataExtractor.Formats.Jpeg;
using MetadataExtractor.Formats.Png;
using MetadataExtractor.IO;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using Directory = MetadataExtractor.Directory;

namespace PeatReport.Inputs.Content;

/// <summary>A JPEG's or PNG's EXIF tags. Damaged ones are passed over: a damaged picture has its own error.</summary>
internal static class Exif
{
    private static readonly PngChunkType PngChunk = new("eXIf", multipleAllowed: true);

    /// <summary>A picture's orientation tag, from 1 to 8; null where it has none.</summary>
    public static int? Orientation(Stream picture) =>
        Tags<ExifIfd0Directory>(picture) is { } tags
        && tags.TryGetInt32(ExifDirectoryBase.TagOrientation, out var orientation)
        && orientation is >= 1 and <= 8
            ? orientation
            : null;

    public static GpsDirectory? Gps(Stream picture) => Tags<GpsDirectory>(picture);

    private static T? Tags<T>(Stream picture)
        where T : Directory =>
        InputFault.Catch("", "a picture", new FindingList(), () => Directories(picture).OfType<T>().FirstOrDefault());

    private static IEnumerable<Directory> Directories(Stream picture)
    {
        var isPng = picture.ReadByte() == 0x89;
        picture.Position = 0;
        if (!isPng)
            return JpegMetadataReader.ReadMetadata(picture, [new ExifReader()]);

        var chunks = new PngChunkReader().Extract(new SequentialStreamReader(picture), [PngChunk]);
        return chunks.SelectMany(chunk => new ExifReader().Extract(new ByteArrayReader(chunk.Bytes)));
    }
}
