using System.Buffers.Binary;
using System.Globalization;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Layers;

/// <summary>
/// The .dbf file of a shapefile. Its values are text, so a flaw in a column that is not used stops nothing.
/// </summary>
internal sealed class DbaseTable
{
    private const int HeaderBytes = 32;
    private const int DescriptorBytes = 32;
    private const int NameBytes = 11;
    private const byte EndOfDescriptors = 0x0D;

    private readonly byte[] bytes;
    private readonly int firstRecord;
    private readonly int recordBytes;
    private readonly List<Column> columns = [];

    public DbaseTable(byte[] bytes)
    {
        this.bytes = bytes;
        if (bytes.Length < HeaderBytes)
            throw Truncated();

        Count = BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(4));
        firstRecord = BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(8));
        recordBytes = BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(10));
        if (bytes.Length < firstRecord + Count * recordBytes)
            throw Truncated();

        // Each record starts with its mark of deletion.
        var used = 1;
        for (
            var at = HeaderBytes;
            at + DescriptorBytes <= firstRecord && bytes[at] != EndOfDescriptors;
            at += DescriptorBytes
        )
        {
            columns.Add(new Column(at, (char)bytes[at + NameBytes], used, Width: bytes[at + 16]));
            used += columns[^1].Width;
        }

        if (used > recordBytes || firstRecord < HeaderBytes)
            throw new InputFault("its .dbf file is damaged: its columns do not fit its rows", hint: "copy it again");
        TableSize.Require(columns.Count, Limits.Columns, "columns");
    }

    public long Count { get; }

    /// <summary>dBase's own number for the code page; 0 if it gives none.</summary>
    public byte LanguageId => bytes[29];

    /// <summary>The names of the columns, and all the records.</summary>
    public byte[] AllText =>
        [
            .. columns.SelectMany(column => NameOf(column).ToArray()),
            .. bytes.AsSpan(firstRecord, (int)Count * recordBytes),
        ];

    public bool IsDeleted(int record) => bytes[firstRecord + record * recordBytes] == '*';

    public List<FeatureValue> Attributes(int record, DbaseCodePage codePage) =>
        columns.ConvertAll(column =>
        {
            var cell = bytes.AsSpan(firstRecord + record * recordBytes + column.Offset, column.Width);
            var text = codePage.Decode(UpToZero(cell));
            return new FeatureValue(codePage.Decode(NameOf(column)), Format(text, column.Type));
        });

    private ReadOnlySpan<byte> NameOf(Column column) => UpToZero(bytes.AsSpan(column.DescriptorOffset, NameBytes));

    private static ReadOnlySpan<byte> UpToZero(ReadOnlySpan<byte> text) =>
        text.Contains((byte)0) ? text[..text.IndexOf((byte)0)] : text;

    /// <summary>
    /// A value as a GIS shows it. A missing number is written as stars, a missing date as zeros, and a missing yes or
    /// no as "?".
    /// </summary>
    private static string Format(string text, char type) =>
        (type, text) switch
        {
            ('N' or 'F', ['*', ..]) or ('D', "00000000") or ('L', "?") => "",
            ('N' or 'F', _) => WithoutPadding(text),
            ('D', { Length: 8 }) => $"{text[..4]}-{text[4..6]}-{text[6..]}",
            ('L', "T" or "t" or "Y" or "y") => "true",
            ('L', "F" or "f" or "N" or "n") => "false",
            _ => text,
        };

    /// <summary>
    /// A number without its padding, so that "7.000000000" is 7. Some programs write the decimal comma of their locale.
    /// </summary>
    private static string WithoutPadding(string text)
    {
        if (long.TryParse(text, out var whole))
            return $"{whole}";
        return double.TryParse(text.Replace(',', '.'), NumberStyles.Float, null, out var number) ? $"{number}" : text;
    }

    private static InputFault Truncated() => new("its .dbf file is cut short", hint: "copy it again");

    private sealed record Column(int DescriptorOffset, char Type, int Offset, int Width);
}
