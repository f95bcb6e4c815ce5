using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Layers;

/// <summary>A shapefile: its shapes, its table, and the files beside them.</summary>
internal static class ShapefileLayer
{
    /// <summary>Reads a shapefile as one sheet. Null, with an error, if its table cannot be opened.</summary>
    public static IReadOnlyList<Sheet>? Read(byte[] bytes, LayerFile file, InputFiles files)
    {
        string? Beside(string extension) => files.Find(Path.ChangeExtension(file.Path, extension));
        string? TextBeside(string extension) => Beside(extension) is { } path ? files.ReadText(path) : null;

        var index = Beside(".shx") is { } indexPath ? files.ReadBytes(indexPath) : null;
        var shapes = new ShapeRecords(bytes, index, file.Window is null ? Limits.Rows : Limits.MapFeatures);
        var tablePath = Beside(".dbf")
            ?? throw new InputFault(
                "has no .dbf file beside it",
                hint: "a shapefile is several files of one name: copy them all"
            );
        if (files.ReadBytes(tablePath, file.MaxBytes) is not { } tableBytes)
            return null;

        var table = new DbaseTable(tableBytes);
        if (table.Count != shapes.Count)
        {
            throw new InputFault(
                $"has {shapes.Count} shapes, but its .dbf file has {table.Count} rows",
                hint: "they are not of one version, or the .dbf was edited in a spreadsheet: export the layer again"
            );
        }

        var codePage = DbaseCodePage.Choose(table, TextBeside(".cpg"), file);
        var layer = new LayerBuilder(file, file.Stem);
        for (var i = 0; i < table.Count; i++)
        {
            if (table.IsDeleted(i))
                layer.LeaveOut("marked as deleted");
            else if (file.Window is { } window && shapes.ExtentOf(i) is { } extent && window.Misses(extent))
                layer.LeaveOut(LayerWindow.Beyond);
            else
                layer.Add(new Feature(i + 1, shapes.GeometryOf(i), table.Attributes(i, codePage)));
        }

        return [layer.ToSheet(DeclaredCrs.FromWkt(TextBeside(".prj")))];
    }
}
