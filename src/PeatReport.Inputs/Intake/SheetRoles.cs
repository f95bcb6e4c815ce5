using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Investigation;
using PeatReport.Inputs.Layout;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Survey;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Intake;

/// <summary>Tells what a table or layer holds, from its columns and shapes and then from its names.</summary>
/// <param name="known">The names of the inputs. A file or folder that has one of them is taken at its word.</param>
internal sealed class SheetRoles(InputFiles files, IReadOnlyCollection<string> known)
{
    /// <summary>
    /// The tables that are told by their columns, the most particular first: a table of vanes has a depth and a
    /// position too.
    /// </summary>
    private static readonly (TableSchema Schema, string Why)[] ByColumns =
    [
        (JudgementTables.Observations, "it has elements and factors"),
        (JudgementTables.Controls, "it has elements and measures"),
        (StrataTable.Schema, "it has tops and bases"),
        .. LaboratoryTable.WithEachTest.Select(schema => (schema, "it has laboratory results")),
        (VaneTable.Schema, "it has depths and strengths"),
        (ProbeTable.Schema, "it has depths and positions"),
    ];

    /// <summary>
    /// A schema of every column that might be met, so that a text file's header and separator are found.
    /// </summary>
    public static readonly TableSchema AnyTable = new(
        "layout",
        [],
        [.. ByColumns.SelectMany(entry => entry.Schema.Columns).Distinct()]
    );

    public IReadOnlyList<ReceivedPart> Of(string path)
    {
        var findings = new FindingList();
        var sheets = new SheetFiles(files, findings).Open(
            path,
            InputSettings.None,
            new HeaderMatcher(AnyTable, InputSettings.None)
        );
        if (sheets is null or [])
        {
            var cause = findings.Sorted().FirstOrDefault(finding => finding.Severity == Severity.Error)?.Message;

            // Notes and settings come in text and JSON files too.
            var isDamaged = cause is not null && InputFiles.Extension(path) is not (".txt" or ".json");
            return [new ReceivedPart(null, cause ?? "holds nothing") { IsDamaged = isDamaged }];
        }

        ReceivedPart PartOf(Sheet sheet) =>
            RoleOf(sheet, path, isOneOfSeveral: sheets.Count > 1) with
            {
                Sheet = sheets.Count > 1 ? sheet.Name : null,
                Grid = sheet.Crs?.Known is { } crs && CoordinateSystems.IsTrueToScale(crs) ? crs : null,
            };

        return [.. sheets.Select(PartOf)];
    }

    private static bool Fits(TableSchema schema, Sheet sheet)
    {
        var matcher = new HeaderMatcher(schema.For(sheet), InputSettings.None);
        var headers = ColumnHeading.Of(sheet, matcher).Headers;
        return sheet.HasGeometry ? matcher.Fits(headers, hasGeometry: true) : matcher.IsComplete(headers);
    }

    private static bool HasOnly(Sheet sheet, Dimension shape) =>
        sheet.Rows.All(row => row.Geometry is null || row.Geometry.Dimension == shape);

    private static bool NamesKinds(Sheet sheet)
    {
        static bool IsKind(string cell) =>
            ElementKinds.Exactly(cell) is not (null or ElementKind.Other) || ElementKinds.IsTurbineName(cell);

        return 2 * sheet.Rows.Count(row => row.Cells.Any(IsKind)) >= sheet.Rows.Count - 1 && sheet.Rows.Count > 1;
    }

    private ReceivedPart RoleOf(Sheet sheet, string path, bool isOneOfSeveral)
    {
        if (sheet.Rows.Count < 2)
            return new ReceivedPart(null, "is empty");
        if (sheet.IsHidden)
            return new ReceivedPart(null, "is hidden");

        // One layer of several speaks for itself: the file's name would claim the title block too.
        string[] names = isOneOfSeveral
            ? [sheet.Name]
            : [.. Path.ChangeExtension(path, null).Split('/').Reverse(), sheet.Name];
        var named = names.Select(name => name.ToLowerInvariant()).FirstOrDefault(known.Contains);
        if (named is not null && !isOneOfSeveral)
            return new ReceivedPart(named, "its name says so");

        var isOfPoints = HasOnly(sheet, Dimension.Point);
        var byColumns = ByColumns.Where(entry => isOfPoints && Fits(entry.Schema, sheet));
        if (byColumns.FirstOrDefault() is ({ } schema, var why))
            return new ReceivedPart(schema.Input, why);

        if (!Fits(new TableSchema("layout", [], [], IsPlaced: true), sheet) && !sheet.HasGeometry)
            return ReceivedPart.Doubtful("has no columns that are known");
        if (RoleNames.OfLayer(names) is { } role)
            return new ReceivedPart(role, "its name says so");
        if (NamesKinds(sheet))
            return new ReceivedPart("layout", "it names turbines or other works");

        return ReceivedPart.Doubtful("has positions, but neither its name nor its columns say of what");
    }
}
