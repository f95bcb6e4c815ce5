using System.IO.Compression;
using System.IO.Hashing;
using PeatReport.Core.Sources;

namespace PeatReport.Inputs.Files;

/// <summary>
/// Unpacks ZIP archives within the limit on size. A part is unpacked only to the length that it declares.
/// </summary>
internal static class Archives
{
    /// <summary>The code page in which Windows Explorer writes names, in Britain and Ireland.</summary>
    private const string DosCodePage = "850";

    /// <summary>Unpacks the entries that have these extensions.</summary>
    public static IEnumerable<(string Name, byte[] Bytes)> Unpack(byte[] bytes, string hint, params string[] extensions)
    {
        using var archive = Open(bytes);
        var parts = archive.Entries.Where(entry => extensions.Contains(InputFiles.Extension(entry.Name))).ToList();
        RequireWithinLimit(parts.Sum(entry => (double)entry.Length), hint);
        foreach (var entry in parts)
            yield return (entry.FullName, Unpack(entry));
    }

    public static ZipArchive Open(byte[] bytes)
    {
        try
        {
            // Entries are listed here, so that damage to their directory is caught. Those marked as UTF-8 are read so.
            var archive = new ZipArchive(
                new MemoryStream(bytes),
                ZipArchiveMode.Read,
                false,
                TextDecoder.Named(DosCodePage)
            );
            _ = archive.Entries;
            return archive;
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new InputFault("is damaged, cut short or not a zip archive", hint: "export or copy it again");
        }
    }

    public static void RequireNoPassword(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
            throw new InputFault("is protected by a password", hint: "unzip it, or save it without one");
    }

    public static byte[] Unpack(ZipArchiveEntry entry)
    {
        RequireNoPassword(entry);

        var part = new byte[entry.Length];
        try
        {
            using var stream = entry.Open();
            stream.ReadExactly(part);
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw Damaged(entry);
        }

        return Crc32.HashToUInt32(part) == entry.Crc32 ? part : throw Damaged(entry);
    }

    public static void RequireWithinLimit(double unpackedBytes, string hint)
    {
        if (unpackedBytes > Limits.UnpackedBytes)
        {
            throw new InputFault($"unpacks to more than {Limits.UnpackedBytes / Limits.Megabyte} MB", hint: hint)
            {
                Code = InputFault.TooLarge,
            };
        }
    }

    private static bool IsDamage(Exception error) => error is InvalidDataException or IOException or ArgumentException;

    private static InputFault Damaged(ZipArchiveEntry entry) =>
        new(
            $"is damaged, or is packed by another method than Deflate: {entry.FullName} cannot be unpacked",
            hint: "unzip it, or copy it again"
        );
}
