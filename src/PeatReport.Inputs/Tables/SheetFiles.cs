using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Cad;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Layers;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Workbooks;

namespace PeatReport.Inputs.Tables;

/// <summary>Opens a table or layer file by its extension.</summary>
internal sealed class SheetFiles(InputFiles files, FindingList findings)
{
    public static IReadOnlyList<string> TableExtensions { get; } = [".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls"];

    public static IReadOnlyList<string> AllExtensions { get; } =
    [.. TableExtensions, ".shp", ".geojson", ".json", ".gpkg", ".kml", ".kmz", ".gpx", ".dxf"];

    /// <summary>The ground to cut layers to as they are read; null for all of it.</summary>
    public LayerWindow? Window { get; init; }

    /// <summary>Reads a file's sheets. Null, with an error, if it cannot be read.</summary>
    public IReadOnlyList<Sheet>? Open(string path, InputSettings settings, HeaderMatcher headers)
    {
        IReadOnlyList<Sheet>? Bytes(string format, Func<byte[], IReadOnlyList<Sheet>?> decode) =>
            files.ReadBytes(path) is { } bytes ? InputFault.Catch(path, format, findings, () => decode(bytes)) : null;

        IReadOnlyList<Sheet>? Text(string format, Func<string, IReadOnlyList<Sheet>> decode) =>
            files.ReadText(path, settings.Encoding) is { } text
                ? InputFault.Catch(path, format, findings, () => decode(text))
                : null;

        return InputFiles.Extension(path) switch
        {
            ".xlsx" or ".xlsm" or ".xls" => Bytes("an Excel workbook", bytes => Workbook.Read(bytes, path)),
            ".csv" or ".tsv" or ".txt" => Text("a table", text => [DelimitedText.Read(text, path, headers, findings)]),
            _ => OpenLayers(new LayerFile(path, headers.Input, settings, findings) { Window = Window }),
        };
    }

    private IReadOnlyList<Sheet>? OpenLayers(LayerFile file)
    {
        IReadOnlyList<Sheet>? Decoded(string format, Func<IReadOnlyList<Sheet>?> decode) =>
            InputFault.Catch(file.Path, format, findings, () =>
                decode() is { } layers ? file.RequireFeatures(layers) : null
            );

        IReadOnlyList<Sheet>? Bytes(string format, Func<byte[], LayerFile, IReadOnlyList<Sheet>?> decode) =>
            files.ReadBytes(file.Path, file.MaxBytes) is { } bytes ? Decoded(format, () => decode(bytes, file)) : null;

        IReadOnlyList<Sheet>? Text(string format, Func<string, LayerFile, IReadOnlyList<Sheet>> decode) =>
            files.ReadText(file.Path, file.Settings.Encoding, Window is null ? Limits.TextBytes : Limits.FileBytes)
                is { } text
                ? Decoded(format, () => decode(text, file))
                : null;

        return InputFiles.Extension(file.Path) switch
        {
            ".shp" => Bytes("a shapefile", (bytes, _) => ShapefileLayer.Read(bytes, file, files)),
            ".gpkg" => Bytes("a GeoPackage", (bytes, _) => GeoPackageLayers.Read(bytes, file, files)),
            ".kml" => Bytes("KML", KmlLayers.Read),
            ".kmz" => Bytes("a KMZ archive", KmlLayers.ReadArchive),
            ".gpx" => Bytes("GPX", GpxLayers.Read),
            ".dxf" => Bytes("an ASCII DXF", DxfLayers.Read),
            _ => Text("GeoJSON", GeoJsonLayer.Read),
        };
    }
}
