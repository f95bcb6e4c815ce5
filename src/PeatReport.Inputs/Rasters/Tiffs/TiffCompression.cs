using System.IO.Compression;
using PeatReport.Inputs.Files;
using ZstdSharp;

namespace PeatReport.Inputs.Rasters.Tiffs;

/// <summary>Unpacks one block. Returns how many bytes it filled, which is too few if the data is damaged.</summary>
internal delegate int Unpacker(ArraySegment<byte> packed, Span<byte> block);

/// <summary>A way of packing a TIFF's blocks.</summary>
/// <param name="BestRatio">
/// A ratio above any that the compression can achieve, so that a header cannot claim memory that its file does not
/// warrant.
/// </param>
internal sealed record TiffCompression(Unpacker Unpack, int BestRatio, bool TakesPredictor)
{
    public const int ZstdCode = 50000;

    private const int NoneCode = 1;

    public static TiffCompression Of(TiffDirectory tags) =>
        tags.Whole(TiffTag.Compression, NoneCode) switch
        {
            NoneCode => new(Copy, BestRatio: 4096, TakesPredictor: false),
            5 => new((packed, block) => Lzw.Unpack(packed, block), BestRatio: 4096, TakesPredictor: true),
            8 or 32946 => new(Inflate, BestRatio: 4096, TakesPredictor: true),
            32773 => new(UnpackBits, BestRatio: 4096, TakesPredictor: false),
            ZstdCode => new(UnpackZstd, BestRatio: 40_000, TakesPredictor: true),
            var code => throw Unreadable(code),
        };

    public static InputFault Unreadable(int code) =>
        new(
            $"is compressed with {NameOf(code)}, which cannot be read",
            hint: "export it again with Deflate, LZW, ZSTD or no compression"
        );

    private static string NameOf(int code) =>
        code switch
        {
            2 or 3 or 4 => "CCITT fax coding",
            6 or 7 => "JPEG",
            33003 or 33005 or 34712 => "JPEG 2000",
            34887 => "LERC",
            34925 => "LZMA",
            50001 => "WebP",
            50002 or 52546 => "JPEG XL",
            _ => $"TIFF method {code}",
        };

    private static int Copy(ArraySegment<byte> packed, Span<byte> block)
    {
        var length = Math.Min(packed.Count, block.Length);
        packed.AsSpan(0, length).CopyTo(block);
        return length;
    }

    private static int Inflate(ArraySegment<byte> packed, Span<byte> block)
    {
        try
        {
            using var inflater = new ZLibStream(
                new MemoryStream(packed.Array!, packed.Offset, packed.Count),
                CompressionMode.Decompress
            );
            var filled = inflater.ReadAtLeast(block, block.Length, throwOnEndOfStream: false);

            // Reading on to the end checks the checksum.
            inflater.ReadByte();
            return filled;
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            return 0;
        }
    }

    private static int UnpackZstd(ArraySegment<byte> packed, Span<byte> block)
    {
        try
        {
            using var decompressor = new Decompressor();
            return decompressor.Unwrap(packed.AsSpan(), block);
        }
        catch (ZstdException)
        {
            return 0;
        }
    }

    /// <summary>
    /// Unpacks PackBits (TIFF 6.0, section 9), in which each header byte says to copy the next few bytes, or to repeat
    /// the next one.
    /// </summary>
    private static int UnpackBits(ArraySegment<byte> packed, Span<byte> block)
    {
        const int padding = -128;
        var read = 0;
        var filled = 0;
        while (read + 1 < packed.Count && filled < block.Length)
        {
            int header = (sbyte)packed[read++];
            if (header == padding)
                continue;

            var run = block.Slice(filled, Math.Min(Math.Abs(header) + 1, block.Length - filled));
            if (header < 0)
            {
                run.Fill(packed[read++]);
            }
            else
            {
                if (read + run.Length > packed.Count)
                    break;
                packed.AsSpan(read, run.Length).CopyTo(run);
                read += run.Length;
            }

            filled += run.Length;
        }

        return filled;
    }
}
