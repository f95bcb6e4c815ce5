using PeatReport.Core.Sources;

namespace PeatReport.Inputs.Files;

/// <summary>
/// A source in which each zip that has been entered is also a folder: <c>probes.zip/2024/depths.shp</c>.
/// A file is unpacked only when it is opened, and only the last zip and the last file are held.
/// </summary>
internal sealed class ZipFolders(IFileSource source) : IFileSource
{
    private readonly Dictionary<string, Zip> entered = [];
    private readonly Lock gate = new();
    private ZipContents? lastZip;
    private (string? Path, byte[] Bytes) lastFile = (null, []);
    private double unpackedBytes;

    /// <summary>Whether the zips together unpack to more than the limit.</summary>
    public bool IsOverLimit => unpackedBytes > Limits.AllZipsBytes;

    /// <returns>The paths of the zip's files.</returns>
    /// <exception cref="InputFault">If it is damaged or too large.</exception>
    public IReadOnlyList<string> Enter(FileDigest digest, byte[] bytes)
    {
        lock (gate)
        {
            lastZip = new ZipContents(digest.Path, bytes);
            unpackedBytes += lastZip.UnpackedBytes;
            if (IsOverLimit)
            {
                throw new InputFault(
                    $"and the zips read before it unpack to more than {Limits.AllZipsBytes / Limits.Megabyte:N0} MB in all",
                    hint: "unzip each into a folder of the same name, and keep only what covers the site"
                )
                {
                    Code = InputFault.TooLarge,
                };
            }

            entered[digest.Path] = new Zip(
                digest,
                lastZip.Files.ToDictionary(file => file.Key, file => file.Value.Length)
            );
            return [.. lastZip.Files.Keys.Order(StringComparer.Ordinal)];
        }
    }

    /// <summary>Whether a path lies inside a zip, whose hash then stands for it.</summary>
    public bool Holds(string path) => ZipAround(path) is not null;

    public IEnumerable<(string Path, bool IsFolder)> List(string folder) =>
        ZipAround($"{folder}/") is { } zip ? IFileSource.Within(zip.Lengths.Keys, folder) : source.List(folder);

    /// <summary>A file's length, found without unpacking it.</summary>
    public long Length(string path)
    {
        if (ZipAround(path) is { } zip)
            return zip.Lengths[path];

        using var stream = source.Open(path);
        return stream.Length;
    }

    public Stream Open(string path)
    {
        if (ZipAround(path) is not { } zip)
            return source.Open(path);

        lock (gate)
        {
            if (lastFile.Path != path)
                lastFile = (path, Unpack(zip, path));
            return new MemoryStream(lastFile.Bytes, writable: false);
        }
    }

    private byte[] Unpack(Zip zip, string path)
    {
        lastFile = (null, []);
        try
        {
            if (lastZip?.Files.ContainsKey(path) != true)
                lastZip = new ZipContents(zip.Digest.Path, ReadAgain(zip.Digest));
            return Archives.Unpack(lastZip.Files[path]);
        }
        catch (InputFault fault)
        {
            throw new IOException($"{zip.Digest.Path} {fault.Message}", fault);
        }
    }

    private byte[] ReadAgain(FileDigest digest)
    {
        using var stream = source.Open(digest.Path);
        var bytes = new byte[digest.Bytes];
        stream.ReadExactly(bytes);
        return FileDigest.Of(digest.Path, bytes) == digest
            ? bytes
            : throw new IOException($"{digest.Path} changed while it was being read");
    }

    private Zip? ZipAround(string path)
    {
        for (var slash = path.IndexOf('/'); slash >= 0; slash = path.IndexOf('/', slash + 1))
        {
            if (entered.TryGetValue(path[..slash], out var zip))
                return zip;
        }

        return null;
    }

    /// <param name="Lengths">The length of each of the zip's files, by path.</param>
    private sealed record Zip(FileDigest Digest, Dictionary<string, long> Lengths);
}
