using System.Security.Cryptography;

namespace PeatReport.Core.Sources;

/// <summary>
/// A file that went into a report. The path uses forward slashes, and is relative to the site folder.
/// </summary>
internal sealed record FileDigest(string Path, long Bytes, string Sha256)
{
    public static FileDigest Of(string path, byte[] bytes) =>
        new(path, bytes.Length, Convert.ToHexStringLower(SHA256.HashData(bytes)));

    public static FileDigest Of(string path, Stream stream) =>
        new(path, stream.Length, Convert.ToHexStringLower(SHA256.HashData(stream)));

    public bool Matches(Stream stream) => stream.Length == Bytes && Of(Path, stream) == this;
}

/// <summary>A file that a build makes, as it is written. The path is relative to the output folder.</summary>
internal sealed record OutputFile(string Path, Action<Stream> WriteTo)
{
    public OutputFile(string path, Func<byte[]> make)
        : this(path, output => output.Write(make())) { }

    public byte[] ToBytes()
    {
        using var output = new MemoryStream();
        WriteTo(output);
        return output.ToArray();
    }
}

/// <summary>A template or a piece of the engineer's prose. <paramref name="Path"/> is what messages call it.</summary>
/// <param name="Overrides">
/// Whether it takes the place of a built-in template, which not every site's report need use.
/// </param>
internal sealed record SourceText(string Path, string Text, bool IsBuiltIn = false, bool Overrides = false);

/// <summary>A photograph, map or logo, still encoded as the user saved it.</summary>
/// <param name="Open">Opens it. A survey's photographs are too many to hold, so they are read when wanted.</param>
internal sealed record SourceImage(string Path, Func<Stream> Open, string? Caption = null)
{
    public SourceImage(string path, byte[] bytes, string? caption = null)
        : this(path, () => new MemoryStream(bytes), caption) { }

    /// <summary>The file that it is read from, where it is not held.</summary>
    public FileDigest? File { get; init; }

    /// <summary>Whether it begins and ends as a JPEG does, which one that is cut short does not.</summary>
    public bool IsWholeJpeg { get; init; }

    /// <summary>
    /// What its path would be by today's ids, where it is named after an element that has been renamed.
    /// </summary>
    public string? RenamedPath { get; init; }

    /// <summary>
    /// The orientation as EXIF numbers it, from 1 to 8. The decoder finds a JPEG's for itself, but not a PNG's.
    /// </summary>
    public int? Orientation { get; init; }

    public bool IsPhotograph => Path.StartsWith("photos/", StringComparison.OrdinalIgnoreCase);
}
