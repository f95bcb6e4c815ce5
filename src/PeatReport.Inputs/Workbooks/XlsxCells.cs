using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace PeatReport.Inputs.Workbooks;

/// <summary>
/// Copies a workbook with its errors and uncalculated formulas as text. The library reads them as empty cells, which
/// would leave a default quietly in force.
/// </summary>
internal static class XlsxCells
{
    public static MemoryStream WithFaultsAsText(List<(string Name, byte[] Bytes)> parts)
    {
        var awaitsCalculation = parts.Exists(part => AsksToBeCalculated(part.Name, part.Bytes));
        var copy = new MemoryStream();
        using (var archive = new ZipArchive(copy, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, part) in parts)
            {
                using var target = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                if (MayHoldFaults(part))
                    CopySheet(part, target, awaitsCalculation);
                else
                    target.Write(part);
            }
        }

        copy.Position = 0;
        return copy;
    }

    /// <summary>
    /// Whether the workbook asks to be calculated on opening. Libraries that cannot calculate set this, and some save 0
    /// as the value of every formula.
    /// </summary>
    private static bool AsksToBeCalculated(string name, ReadOnlySpan<byte> part) =>
        name.EndsWith("workbook.xml", StringComparison.OrdinalIgnoreCase)
        && (Holds(part, "fullCalcOnLoad=\"1\""u8) || Holds(part, "fullCalcOnLoad=\"true\""u8));

    private static bool MayHoldFaults(ReadOnlySpan<byte> part)
    {
        var hasFormula = Holds(part, "</f>"u8) || Holds(part, ":f>"u8);
        var hasError = Holds(part, "t=\"e\""u8) || Holds(part, "t='e'"u8);
        return (hasFormula || hasError) && Holds(part, "sheetData"u8);
    }

    private static bool Holds(ReadOnlySpan<byte> part, ReadOnlySpan<byte> text) => part.IndexOf(text) >= 0;

    private static void CopySheet(byte[] part, Stream target, bool awaitsCalculation)
    {
        using var reader = XmlReader.Create(new MemoryStream(part));
        using var writer = XmlWriter.Create(target);
        while (!reader.EOF)
        {
            if (reader is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                var cell = (XElement)XNode.ReadFrom(reader);
                ReplaceFaultWithText(cell, awaitsCalculation);
                cell.WriteTo(writer);
            }
            else
            {
                CopyNode(reader, writer);
                reader.Read();
            }
        }
    }

    /// <summary>
    /// Copies an XML node outside the cells, without its text, such as a page's footer, which is not needed.
    /// </summary>
    private static void CopyNode(XmlReader reader, XmlWriter writer)
    {
        var isEnd = reader.NodeType == XmlNodeType.EndElement || reader.IsEmptyElement;
        if (reader.NodeType == XmlNodeType.Element)
        {
            writer.WriteStartElement(reader.Prefix, reader.LocalName, reader.NamespaceURI);
            writer.WriteAttributes(reader, defattr: true);
        }

        if (isEnd)
            writer.WriteEndElement();
    }

    private static void ReplaceFaultWithText(XElement cell, bool awaitsCalculation)
    {
        var names = cell.Name.Namespace;
        var type = cell.Attribute("t")?.Value;
        var isUnsaved = cell.Element(names + "v")?.Value switch
        {
            null => type != "inlineStr",
            "" => type != "str" || awaitsCalculation,
            "0" or "0.0" => awaitsCalculation && type is null or "n",
            _ => false,
        };
        if (isUnsaved && cell.Element(names + "f") is not null)
        {
            cell.SetAttributeValue("t", "str");
            cell.SetElementValue(names + "v", Workbook.NoSavedValue);
        }
        else if (type == "e")
        {
            cell.SetAttributeValue("t", "str");
        }
    }
}
