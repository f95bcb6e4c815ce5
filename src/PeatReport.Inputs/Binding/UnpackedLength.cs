using System.IO.Compression;

namespace PeatReport.Inputs.Binding;

/// <summary>How many bytes a PDF's stream unpacks to (ISO 32000-1, 7.4), found in constant memory.</summary>
internal static class UnpackedLength
{
    private const int ZlibHeaderBytes = 2;

    /// <summary>
    /// The length of Flate data once unpacked. Counting stops once it has passed <paramref name="maxBytes"/>.
    /// </summary>
    /// <exception cref="Files.InputFault">If it is corrupt or cut short.</exception>
    public static long OfFlate(byte[] packed, int maxBytes)
    {
        if (packed.Length <= ZlibHeaderBytes)
            return 0;

        try
        {
            using var whole = new Input(packed, 0);
            var length = Count(new ZLibStream(whole, CompressionMode.Decompress), maxBytes);

            // Some writers leave off the checksum, or end with a flush, and viewers show all of such a stream.
            if (!whole.HasRunOut || packed.AsSpan().TrimEnd("\r\n"u8).EndsWith<byte>([0, 0, 0xFF, 0xFF]))
                return length;

            using var body = new Input(packed, ZlibHeaderBytes);
            Count(new DeflateStream(body, CompressionMode.Decompress), maxBytes);
            return body.HasRunOut ? throw PdfFaults.Damaged("part of a page is cut short") : length;
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw PdfFaults.Damaged("part of a page cannot be unpacked");
        }
    }

    /// <summary>
    /// The length of LZW data once unpacked. Only the length of each entry of the code table is kept.
    /// </summary>
    public static long OfLzw(ReadOnlySpan<byte> packed)
    {
        const int clear = 256,
            end = 257,
            tableSize = 4096,
            maxWidth = 12;
        var lengths = new int[tableSize];
        Array.Fill(lengths, 1);
        var (next, previous, bits, bitCount, total) = (end + 1, 0, 0, 0, 0L);
        foreach (var each in packed)
        {
            bits = (bits << 8) | each;
            bitCount += 8;
            var width = Math.Min(maxWidth, int.Log2(next + 1) + 1);
            if (bitCount < width)
                continue;

            bitCount -= width;
            var code = (bits >> bitCount) & ((1 << width) - 1);
            if (code == end)
                break;
            if (code == clear)
            {
                (next, previous) = (end + 1, 0);
                continue;
            }

            if (previous > 0 && next < tableSize)
                lengths[next++] = previous + 1;
            previous = lengths[code];
            total += previous;
        }

        return total;
    }

    public static long OfRunLength(ReadOnlySpan<byte> packed)
    {
        const int end = 128;
        var total = 0L;
        for (var i = 0; i < packed.Length && packed[i] != end; i += packed[i] < end ? packed[i] + 2 : 2)
            total += packed[i] < end ? packed[i] + 1 : 257 - packed[i];
        return total;
    }

    private static long Count(Stream unpacking, int maxBytes)
    {
        using (unpacking)
        {
            Span<byte> buffer = stackalloc byte[1 << 15];
            var total = 0L;
            while (total <= maxBytes && unpacking.Read(buffer) is var read and > 0)
                total += read;
            return total;
        }
    }

    /// <summary>
    /// A stream that records being read past its end. .NET takes that for the end of the data, so only this shows a
    /// truncated stream.
    /// </summary>
    private sealed class Input(byte[] bytes, int start) : MemoryStream(bytes, start, bytes.Length - start)
    {
        public bool HasRunOut { get; private set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            var read = base.Read(buffer, offset, count);
            HasRunOut |= read == 0;
            return read;
        }
    }
}
