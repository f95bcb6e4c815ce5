using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Rasters.Tiffs;

/// <summary>
/// Lists the images in a TIFF, classic or BigTIFF, in either byte order. LibTiff.NET is not used for terrain because
/// it cannot open a big-endian BigTIFF, undo the predictor on 64-bit samples, or unpack ZSTD.
/// </summary>
internal sealed class TiffFile
{
    private const int HeaderBytes = 16;
    private const int ClassicVersion = 42;
    private const int BigVersion = 43;

    private readonly Stream stream;
    private readonly bool isBigEndian;

    /// <summary>The size of a count or an offset, which BigTIFF widens.</summary>
    private readonly int wordBytes;

    private TiffFile(Stream stream, bool isBigEndian, bool isBigTiff)
    {
        this.stream = stream;
        this.isBigEndian = isBigEndian;
        wordBytes = isBigTiff ? 8 : 4;
    }

    /// <summary>
    /// The size of a directory entry: a tag and a type of two bytes each, a count, and the value or its offset.
    /// </summary>
    private int EntryBytes => 4 + 2 * wordBytes;

    /// <summary>
    /// The directory of each image in the file's order, overviews and masks included. There is at least one.
    /// </summary>
    public static IReadOnlyList<TiffDirectory> Directories(Stream stream)
    {
        var header = stream.Length >= HeaderBytes ? ReadAt(stream, 0, HeaderBytes) : new byte[HeaderBytes];
        var isBigEndian = header.AsSpan().StartsWith("MM"u8);
        var version = TiffDirectory.WholeOf(header.AsSpan(2, 2), isBigEndian);
        var hasByteOrder = isBigEndian || header.AsSpan().StartsWith("II"u8);
        if (!hasByteOrder || version is not (ClassicVersion or BigVersion))
            throw new InputFault("is not a TIFF");

        var file = new TiffFile(stream, isBigEndian, version == BigVersion);
        return file.DirectoriesFrom(file.Whole(header.AsSpan(file.wordBytes, file.wordBytes)));
    }

    /// <summary>Goes to the start of so many bytes, which the file must hold.</summary>
    public static void Seek(Stream stream, long offset, long length)
    {
        if (offset < 0 || length < 0 || length > int.MaxValue || offset > stream.Length - length)
            throw Damaged("is damaged or cut short: it points past its own end");
        stream.Position = offset;
    }

    public static byte[] ReadAt(Stream stream, long offset, long length)
    {
        Seek(stream, offset, length);
        var bytes = new byte[length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    public static InputFault Damaged(string message) => new(message, hint: "export or copy it again");

    private List<TiffDirectory> DirectoriesFrom(long offset)
    {
        List<TiffDirectory> directories = [];
        do
        {
            if (directories.Count == Limits.TiffImages)
            {
                var message = $"holds more than {Limits.TiffImages} images, or its list of them is damaged";
                throw new InputFault(message, hint: "export it again") { Code = InputFault.TooLarge };
            }

            directories.Add(ReadDirectory(offset, out offset));
        } while (offset != 0);

        return directories;
    }

    private TiffDirectory ReadDirectory(long offset, out long nextOffset)
    {
        var countBytes = wordBytes == 8 ? 8 : 2;
        var count = Math.Clamp(Whole(ReadAt(stream, offset, countBytes)), 0, ushort.MaxValue);
        var table = ReadAt(stream, offset + countBytes, count * EntryBytes);

        Dictionary<TiffTag, TiffValue> values = [];
        foreach (var entry in table.Chunk(EntryBytes))
        {
            var tag = (TiffTag)Whole(entry.AsSpan(0, 2));
            if (Enum.IsDefined(tag) && !values.ContainsKey(tag))
                values[tag] = ValueOf(entry);
        }

        var end = offset + countBytes + table.Length;
        nextOffset = end + wordBytes <= stream.Length ? Whole(ReadAt(stream, end, wordBytes)) : 0;
        return new TiffDirectory(values, isBigEndian);
    }

    private TiffValue ValueOf(ReadOnlySpan<byte> entry)
    {
        var type = (int)Whole(entry.Slice(2, 2));
        var count = Math.Clamp(Whole(entry.Slice(4, wordBytes)), 0, int.MaxValue);
        var length = count * TiffValue.SizeOf(type);
        var field = entry[(4 + wordBytes)..];
        var bytes = length <= wordBytes ? field[..(int)length].ToArray() : ReadAt(stream, Whole(field), length);
        return new TiffValue(type, bytes);
    }

    private long Whole(ReadOnlySpan<byte> bytes) => TiffDirectory.WholeOf(bytes, isBigEndian);
}
