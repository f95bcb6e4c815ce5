using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PeatReport.Inputs.Rasters.Tiffs;

/// <summary>LZW as TIFF 6.0 has it (section 13): highest bit first, with codes that widen one step early.</summary>
internal static class Lzw
{
    private const int ClearCode = 256;
    private const int EndCode = 257;
    private const int FirstFreeCode = 258;
    private const int MinCodeBits = 9;
    private const int MaxCodeBits = 12;

    /// <summary>
    /// Unpacks one block. Each code stands for something already written, so the table holds only where that is.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Unpack(ReadOnlySpan<byte> packed, Span<byte> block)
    {
        Span<(int Start, int Length)> table = stackalloc (int, int)[1 << MaxCodeBits];
        var nextCode = FirstFreeCode;
        var codeBits = MinCodeBits;
        var bitsRead = 0L;
        var filled = 0;
        var lastLength = 0;
        while (bitsRead + codeBits <= 8L * packed.Length)
        {
            var code = CodeAt(packed, bitsRead, codeBits);
            bitsRead += codeBits;
            if (code == ClearCode)
            {
                nextCode = FirstFreeCode;
                codeBits = MinCodeBits;
                lastLength = 0;
                continue;
            }

            if (lastLength > 0 && nextCode < table.Length)
                table[nextCode++] = (filled - lastLength, lastLength + 1);
            if (code == EndCode || code >= nextCode || filled == block.Length)
                break;

            if (code < ClearCode)
            {
                lastLength = 1;
                block[filled] = (byte)code;
            }
            else
            {
                var (start, length) = table[code];
                lastLength = Math.Min(length, block.Length - filled);
                Repeat(block, start, filled, lastLength);
            }

            filled += lastLength;
            if (nextCode + 1 >= 1 << codeBits && codeBits < MaxCodeBits)
                codeBits++;
        }

        return filled;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CodeAt(ReadOnlySpan<byte> packed, long firstBit, int bits)
    {
        var rest = packed[(int)(firstBit >> 3)..];
        if (!BinaryPrimitives.TryReadUInt32BigEndian(rest, out var window))
            window = LastWindow(rest);
        return (int)(window << (int)(firstBit & 7) >> (32 - bits));
    }

    private static uint LastWindow(ReadOnlySpan<byte> rest)
    {
        Span<byte> padded = stackalloc byte[sizeof(uint)];
        rest.CopyTo(padded);
        return BinaryPrimitives.ReadUInt32BigEndian(padded);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Repeat(Span<byte> block, int from, int to, int length)
    {
        // Most are short, and go in one move. What that writes past their end is written over next.
        if (length <= sizeof(long) && from + length <= to && to + sizeof(long) <= block.Length)
        {
            MemoryMarshal.Write(block[to..], MemoryMarshal.Read<long>(block[from..]));
            return;
        }

        // The last byte goes last, since it may be the first of this very copy.
        block.Slice(from, length - 1).CopyTo(block[to..]);
        block[to + length - 1] = block[from + length - 1];
    }
}
