using System.Buffers.Text;
using System.Text;
using PeatReport.Core.Grids;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Rasters.Formats;

/// <summary>
/// A grid of numbers as text. Every value is counted, wanted or not: one missing would shift all those after it.
/// </summary>
internal sealed class AsciiGrid : IBand
{
    private const string CopyAgain = "export or copy it again";

    private readonly AsciiWords words;
    private readonly GridFrame frame;
    private readonly byte[] noDataWord;
    private long cellsPassed;

    private AsciiGrid(Stream stream)
    {
        words = new AsciiWords(stream);
        var header = new AsciiHeader(words);
        frame = header.Frame();
        noDataWord = Encoding.UTF8.GetBytes(header.NoDataText ?? "");
    }

    public static RasterFile Open(Stream stream, string path, Sidecars sidecars)
    {
        var header = new AsciiHeader(new AsciiWords(stream));
        var frame = header.Frame();
        if (frame.CellCount > stream.Length)
            throw new InputFault($"is cut short: it is too small to hold its {frame.CellCount} values", 1, CopyAgain);

        var notes = sidecars.Aux.Notes.Over(header.Notes).Over(Georeference.HeightNotesOf(null, sidecars));
        var crs = Georeference.CrsOf(null, sidecars);
        return new RasterFile(path, frame, crs, file => new AsciiGrid(file), notes.ToCoding(storesFloats: true))
        {
            Masks = sidecars.ReadMasks(frame),
            HeightUnit = notes.Unit,
        };
    }

    public void Read(int row, int firstColumn, Span<double> stored)
    {
        SkipTo((long)row * frame.Columns + firstColumn);
        foreach (ref var value in stored)
        {
            RequireCell();
            var isPlain = Utf8Parser.TryParse(words.Bytes, out value, out var used) && used == words.Bytes.Length;
            if (!isPlain)
                value = UnusualValue();
            PassCell();
        }
    }

    public void Finish()
    {
        SkipTo(frame.CellCount);
        if (!words.IsAtEnd)
            throw new InputFault($"has more than the {frame.CellCount} values that its header promises", words.Line);
    }

    private double UnusualValue()
    {
        if (words.Bytes.SequenceEqual(noDataWord))
            return double.NaN;
        return RasterNumber.Parse(words.Text) ?? throw new InputFault($"\"{words.Text}\" is not a number", words.Line);
    }

    private void SkipTo(long cell)
    {
        while (cellsPassed < cell)
        {
            RequireCell();
            PassCell();
        }
    }

    private void PassCell()
    {
        words.MoveNext();
        cellsPassed++;
    }

    private void RequireCell()
    {
        if (words.IsAtEnd)
            throw Truncated();
    }

    private InputFault Truncated() =>
        new($"is cut short: it has {cellsPassed} of its {frame.CellCount} values", words.Line, CopyAgain);
}
