using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Investigation;
using PeatReport.Inputs.Layout;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Placing;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Rasters;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Survey;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Intake;

/// <summary>A first look at a received table, layer or grid, as it would be read in its role.</summary>
internal sealed record PartPreview
{
    private const int RowsShown = 5;
    private const int MaxTypes = 24;

    private static readonly TableSchema[] Schemas =
    [
        ProbeTable.Schema,
        VaneTable.Schema,
        StrataTable.Schema,
        LayoutColumns.Schema,
        MoveTable.Schema,
        JudgementTables.Observations,
        JudgementTables.Controls,
    ];

    public IReadOnlyList<string> Headers { get; private init; } = [];

    public IReadOnlyList<string[]> FirstRows { get; private init; } = [];

    public int RowCount { get; private init; }

    /// <summary>Each column that the role can have, and the header that is taken for it.</summary>
    public IReadOnlyList<ColumnMatch> Columns { get; private init; } = [];

    /// <summary>
    /// The part's geometries on the site's grid. Empty where that is not yet known, or the rows cannot be placed.
    /// </summary>
    public IReadOnlyList<Geometry> Shapes { get; private init; } = [];

    /// <summary>For a layout, each type in its column of kinds with the kind that it suggests. The empty type is the whole sheet.</summary>
    public IReadOnlyList<KindMatch> Kinds { get; private init; } = [];

    /// <summary>Previews one part of a file. It gives no findings: reading the whole site does that.</summary>
    public static PartPreview Of(InputFiles files, string path, ReceivedPart part, CoordinateSystem? grid)
    {
        if (part.Role is "terrain")
            return OfRaster(files, path, part, grid);
        if (part.Role is "maps" || !SheetFiles.AllExtensions.Contains(InputFiles.Extension(path)))
            return new PartPreview();

        var discarded = new FindingList();
        var schema = SchemaOf(part.Role);
        var settings = SettingsOf(part.Correction, discarded);
        var sheets = new SheetFiles(files, discarded).Open(path, settings, new HeaderMatcher(schema, settings));
        var sheet = sheets?.FirstOrDefault(each => part.Sheet is null || each.Name == part.Sheet);
        return sheet is { Rows.Count: > 0 } ? OfSheet(sheet, schema.For(sheet), settings, grid) : new PartPreview();
    }

    private static PartPreview OfSheet(Sheet sheet, TableSchema schema, InputSettings settings, CoordinateSystem? grid)
    {
        var matcher = new HeaderMatcher(schema, settings);
        var heading = ColumnHeading.Of(sheet, matcher);
        var body = sheet.Rows.Skip(heading.Last + 1).ToList();

        ColumnMatch Match(Column column)
        {
            var header = matcher.BestMatch(column, heading.Headers, body) is { } i ? heading.Headers[i] : null;
            var isMain = schema.Required.Contains(column) || column.Key is "easting" or "northing";
            return new ColumnMatch(column.Key, header?.Text, isMain);
        }

        List<string> types =
            schema.Input == "layout" && matcher.BestMatch(LayoutColumns.Kind, heading.Headers, body) is { } kinds
                ? [.. body.Select(row => row[kinds].Trim()).Distinct().Take(MaxTypes)]
                : [""];
        KindMatch Suggested(string type) =>
            new(
                type,
                (ElementKinds.Exactly(type) ?? ElementKinds.Suggested(type.Length > 0 ? type : sheet.Name))?.Key()
            );

        return new PartPreview
        {
            Kinds = [.. types.Select(Suggested)],
            Headers = [.. heading.Headers.Select(header => header.Text)],
            FirstRows = [.. body.Take(RowsShown).Select(row => row.Cells)],
            RowCount = body.Count,
            Columns = [.. schema.Columns.Select(Match)],
            Shapes = grid is null ? [] : Placed(sheet, schema, settings, grid),
        };
    }

    private static List<Geometry> Placed(Sheet sheet, TableSchema schema, InputSettings settings, CoordinateSystem grid)
    {
        var discarded = new FindingList();
        var account = new FileLedger().Of(sheet.File, schema.Input);
        var hasPlaces = schema.IsPlaced || sheet.HasGeometry;
        if (!hasPlaces || new TableRecogniser(schema, settings, account, discarded).Recognise(sheet) is not { } table)
            return [];

        var rows = new RowPlacer(grid, new FileExtents(discarded), discarded).Place(table, required: false);
        return [.. rows.Select(row => row.Geometry).OfType<Geometry>()];
    }

    /// <summary>Previews a raster as its outline, unless it is on another grid than the site.</summary>
    private static PartPreview OfRaster(InputFiles files, string path, ReceivedPart part, CoordinateSystem? grid)
    {
        var raster = new TileOpener(RasterMeasure.Terrain, files, new FindingList()).ReadHeader(path);
        var own = part.Correction.Grid ?? raster?.Crs?.Known ?? grid;
        if (raster is null || grid is null || own != grid)
            return new PartPreview();

        return new PartPreview { Shapes = [GeometryFactory.Default.ToGeometry(raster.Frame.Extent).Boundary] };
    }

    private static TableSchema SchemaOf(string? role) =>
        Array.Find(Schemas, schema => schema.Input == role)
        ?? new TableSchema(role ?? "layout", [], [], IsPlaced: true);

    private static InputSettings SettingsOf(Correction correction, FindingList findings) =>
        InputSettings.None with
        {
            Crs = correction.Grid,
            Columns = correction.Columns.ToDictionary(
                named => named.Key,
                named => new Field(named.Key, named.Value, default, findings)
            ),
        };
}

/// <param name="Header">The file's header that is taken for the column; null with none.</param>
/// <param name="IsMain">Whether most tables of the role have the column.</param>
internal sealed record ColumnMatch(string Key, string? Header, bool IsMain);

/// <param name="Kind">The kind that the type is taken for; null where its name does not tell.</param>
internal sealed record KindMatch(string Type, string? Kind);
