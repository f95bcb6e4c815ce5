using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Layers;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Placing;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Styles;
using PeatReport.Inputs.Tables;

namespace PeatReport.Inputs.Themes;

/// <summary>A feature of a thematic layer, on the site's grid, before it has a class.</summary>
/// <param name="Layer">The name of the layer that holds it.</param>
internal sealed record ThemeFeature(Geometry Geometry, string Layer, IReadOnlyList<string> Columns, SheetRow Row)
    : AttributeRow(Columns, Row);

/// <summary>Reads the features of a thematic layer that lie on some ground.</summary>
internal sealed class ThemeLayers(Envelope ground, CoordinateSystem grid, InputFiles files, FindingList findings)
{
    /// <summary>
    /// Once read, the style that the file itself holds for the first layer that has one and reaches the ground.
    /// </summary>
    public StyleFile? OwnStyle { get; private set; }

    public List<ThemeFeature> Read(string input, string path, InputSettings settings)
    {
        var schema = new TableSchema(input, [], [], IsPlaced: true);
        var opener = new SheetFiles(files, findings) { Window = new LayerWindow(ground, grid, settings) };
        var sheets = opener.Open(path, settings, new HeaderMatcher(schema, settings)) ?? [];
        var chosen =
            settings.Sheets.Count == 0
                ? sheets
                : new SheetChooser(schema, settings, findings).Choose(sheets, path) ?? [];

        var account = files.Ledger.Of(path, input);
        foreach (var sheet in sheets.Except(chosen))
            TableReader.EnterAsUnread(sheet, account);

        List<ThemeFeature> features = [];
        foreach (var sheet in chosen)
        {
            var placed = sheet.HasGeometry
                ? FromLayer(sheet, account, settings)
                : FromTable(sheet, account, settings, schema);
            var wanted = placed.Select(OnGround).OfType<ThemeFeature>().ToList();
            account.LeaveOut(placed.Count - wanted.Count, LayerWindow.Beyond);
            features.AddRange(wanted.SelectMany(ByDimension));
            if (wanted.Count > 0 && sheet.Style is { } style)
                OwnStyle ??= StyleFile.Inside(path, style, findings);
        }

        return features;
    }

    private List<ThemeFeature> FromLayer(Sheet layer, FileAccount account, InputSettings settings)
    {
        List<SheetRow> rows = [.. layer.Rows.Skip(1)];
        account.Find(rows.Count + layer.JoinedCount);
        foreach (var (count, reason) in layer.LeftOut)
            account.Find(count).LeaveOut(count, reason);

        // With no features near the site, an unknown system must still be told from a layer that misses it.
        if (rows.Count == 0)
        {
            DeclaredCrs.Settle(layer.Crs, settings.Crs, grid, new Envelope(), account.Role, layer.Place, findings);
            return [];
        }

        var origin = new GeometrySource(account.Role, settings, layer.Place, layer.Place);
        var converted = new GridConverter(grid, findings).Convert(
            rows.ConvertAll(row => row.Geometry!),
            layer.Crs,
            isCrsCertain: false,
            origin
        );
        ThemeFeature Placed(SheetRow row, Geometry geometry)
        {
            // In a drawing, an outline stands for the area inside it.
            var isOutline = layer.Kind == SheetKind.Drawing && geometry is LineString { IsRing: true };
            return new(
                isOutline ? new Polygon(new LinearRing(geometry.Coordinates)) : geometry,
                layer.Name,
                layer.Rows[0].Cells,
                row
            );
        }

        return [.. rows.Zip(converted?.Geometries ?? [], Placed)];
    }

    private List<ThemeFeature> FromTable(Sheet sheet, FileAccount account, InputSettings settings, TableSchema schema)
    {
        if (new TableRecogniser(schema, settings, account, findings).Recognise(sheet) is not { } table)
            return [];

        // The columns of a position are no classes.
        string[] columns =
        [
            .. table.Headers.Select((header, i) => table.Positions.Values.Contains(i) ? "" : header.Text),
        ];
        var placed = new RowPlacer(grid, new FileExtents(findings), findings).Place(table, required: true);
        return
        [
            .. placed
                .Where(each => each.Geometry is not null)
                .Select(each => new ThemeFeature(each.Geometry!, sheet.Name, columns, each.Row.Cells)),
        ];
    }

    /// <summary>
    /// The part of a feature that lies on the wanted ground. Published layers often have flawed outlines, which are no
    /// fault of the user's and are repaired quietly.
    /// </summary>
    private ThemeFeature? OnGround(ThemeFeature feature)
    {
        if (
            !Array.TrueForAll(feature.Geometry.Coordinates, point => point.IsValid)
            || LayerWindow.Cut(feature.Geometry, ground) is not { } cut
        )
        {
            return null;
        }

        var sound = cut.IsValid ? cut : GeometryFixer.Fix(cut);
        return sound.IsEmpty ? null : feature with { Geometry = sound };
    }

    /// <summary>Splits a mixed collection, which cannot be overlaid, into a feature for each part.</summary>
    private static IEnumerable<ThemeFeature> ByDimension(ThemeFeature feature) =>
        feature.Geometry is GeometryCollection { OgcGeometryType: OgcGeometryType.GeometryCollection } mixed
            ? mixed.Geometries.SelectMany(part => ByDimension(feature with { Geometry = part }))
            : [feature];
}
