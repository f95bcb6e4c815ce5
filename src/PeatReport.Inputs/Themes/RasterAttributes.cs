using System.Xml.Linq;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Layers;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Rasters.Formats;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Styles;

namespace PeatReport.Inputs.Themes;

/// <summary>
/// The attribute table of a classed raster, from where GDAL and QGIS look for it: the .aux.xml, or ArcGIS's .vat.dbf.
/// </summary>
internal sealed class RasterAttributes(InputFiles files, FindingList findings)
{
    /// <summary>GDAL's codes for what a field is for.</summary>
    private const string NameUsage = "2";
    private const string ValueUsage = "5";

    /// <summary>Reads a raster's attributes, by the cell's value. Empty where there is no table.</summary>
    public Dictionary<float, AttributeRow> Read(string raster, InputSettings settings)
    {
        var rows = InAuxXml(raster) is { Count: > 0 } listed ? listed : InDbase(raster, settings);
        Dictionary<float, AttributeRow> byValue = [];
        foreach (var row in rows ?? [])
        {
            if (Conditions.NumberIn(row.ValueOf(MapStyle.CellValue) ?? "") is { } value)
                byValue.TryAdd((float)value, row);
        }

        return byValue;
    }

    private List<AttributeRow>? InAuxXml(string raster)
    {
        if (files.Find($"{raster}.aux.xml") is not { } path || files.ReadText(path) is not { } text)
            return null;

        // Opening the raster has already reported any fault in this file.
        var root = InputFault.Catch(path, "XML", new FindingList(), () => AuxXml.Load(text));
        var band = root?.Child("PAMRasterBand");
        if (band?.Child("GDALRasterAttributeTable") is { } table)
            return RowsOf(table);

        string[] columns = [MapStyle.CellValue, "class"];
        var names = band?.Child("CategoryNames")?.Children("Category") ?? [];
        return [.. names.Select((name, value) => RowOf(columns, [$"{value}", name.Value]))];
    }

    /// <summary>
    /// The rows of an attribute table. With no field of values, they count up from the table's first value.
    /// </summary>
    private static List<AttributeRow> RowsOf(XElement table)
    {
        static string NameOf(XElement field) =>
            field.TextOf("Usage") == ValueUsage ? MapStyle.CellValue : field.TextOf("Name");

        var fields = table.Children("FieldDefn").ToList();
        var nameField = fields.FindIndex(field => field.TextOf("Usage") == NameUsage);
        var first = Conditions.NumberIn(table.Stated("Row0Min") ?? "") ?? 0;
        var step = Conditions.NumberIn(table.Stated("BinSize") ?? "") ?? 1;

        // Of two columns with one name, the first holds.
        string[] columns = [.. fields.Select(NameOf), MapStyle.CellValue, "class"];
        AttributeRow Read(XElement row, int index)
        {
            var cells = row.Children("F").Select(cell => cell.Value).ToList();
            var own = fields.Select((_, i) => cells.ElementAtOrDefault(i) ?? "");
            return RowOf(columns, [.. own, $"{first + index * step}", cells.ElementAtOrDefault(nameField) ?? ""]);
        }

        return [.. table.Children("Row").Select(Read)];
    }

    private List<AttributeRow>? InDbase(string raster, InputSettings settings)
    {
        var found = files.Find($"{raster}.vat.dbf") ?? files.Find(Path.ChangeExtension(raster, ".vat.dbf"));
        if (found is not { } path || files.ReadBytes(path) is not { } bytes)
            return null;

        var cpg = files.Find(Path.ChangeExtension(path, ".cpg")) is { } beside ? files.ReadText(beside) : null;
        List<AttributeRow> Read()
        {
            var table = new DbaseTable(bytes);
            var codePage = DbaseCodePage.Choose(table, cpg, new LayerFile(path, "classes", settings, findings));
            return
            [
                .. from record in Enumerable.Range(0, (int)table.Count)
                where !table.IsDeleted(record)
                let values = table.Attributes(record, codePage)
                select RowOf([.. values.Select(value => value.Name)], [.. values.Select(value => value.Text)]),
            ];
        }

        return InputFault.Catch(path, "an attribute table", findings, Read);
    }

    private static AttributeRow RowOf(string[] columns, string[] cells) =>
        new(columns, new SheetRow(null, Array.ConvertAll(cells, cell => cell.Trim())));
}
