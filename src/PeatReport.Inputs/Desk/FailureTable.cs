using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Placing;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Tables;

namespace PeatReport.Inputs.Desk;

/// <summary>
/// Reads the known slides. The file may be a national inventory, so lying far from the site is no fault.
/// </summary>
internal static class FailureTable
{
    private static readonly Column Id = new(
        "id",
        ColumnKind.Text,
        "name, event name, event id, failure, slide, ref, location"
    );
    private static readonly Column Date = new("date", ColumnKind.Text, "event date, year, when");
    private static readonly Column Kind = new("kind", ColumnKind.Text, "type, mechanism, landslide type, material");
    private static readonly Column Source = new("source", ColumnKind.Text, "reference, recorded by");
    private static readonly Column Comment = new(
        "comment",
        ColumnKind.Text,
        "comments, description, notes, note, remarks"
    );

    private static readonly TableSchema Schema = new("failures", [], [Id, Date, Kind, Source, Comment], IsPlaced: true);

    public static IReadOnlyList<KnownFailure> Read(
        InputFiles files,
        InputLocator locator,
        Site site,
        FindingList findings
    )
    {
        var faults = new FindingList();
        var anywhere = new RowPlacer(site.Project.Crs, new FileExtents(faults), faults);
        List<InputTable> tables = [.. new TableReader(files, locator, faults).Read(Schema).OfType<InputTable>()];
        List<KnownFailure> failures = [];
        foreach (var (row, geometry) in tables.SelectMany(table => anywhere.Place(table, required: true)))
        {
            if (geometry is null)
                continue;

            failures.Add(
                new KnownFailure(row[Id].Text ?? $"{failures.Count + 1}", geometry, row.Place)
                {
                    Date = DateOf(row[Date].Optional().Text),
                    Kind = row[Kind].Optional().Text,
                    Source = row[Source].Optional().Text,
                    Comment = row[Comment].Optional().Text,
                }
            );
        }

        Report(faults.Sorted(), tables, failures, findings);
        if (site.Probes.Count > 0)
            WarnIfMisplaced(failures, site, findings);
        return failures;
    }

    /// <summary>
    /// A failure's date as text. ArcGIS writes a date in JSON as milliseconds since 1970, in UTC: a summer midnight is
    /// an hour early.
    /// </summary>
    private static string? DateOf(string? text) =>
        long.TryParse(text, out var count) && count % 1000 == 0 && Math.Abs((double)count) is > 1e8 and < 1e13
            ? $"{DateTimeOffset.FromUnixTimeMilliseconds(count).AddHours(1):yyyy-MM-dd}"
            : text;

    /// <summary>
    /// Reports the records that cannot be placed. An inventory is someone else's, so each is left out with a warning.
    /// Where none can be placed, the fault is the whole table's.
    /// </summary>
    private static void Report(
        IReadOnlyList<Finding> faults,
        List<InputTable> tables,
        List<KnownFailure> failures,
        FindingList findings
    )
    {
        var readable = failures.Select(failure => failure.Place.File).ToHashSet();
        var ofRecords = faults
            .Where(fault => fault.Severity == Severity.Error && readable.Contains(fault.Place.File))
            .Where(fault => fault.Place.Line is not null && !tables.Exists(table => table.HeaderPlace == fault.Place))
            .ToList();
        foreach (var fault in faults.Except(ofRecords))
            findings.Add(fault);

        foreach (var inFile in ofRecords.DistinctBy(fault => fault.Place).GroupBy(fault => fault.Place.File))
        {
            var first = inFile.First();
            var others = inFile.Count() > 1 ? $", as were {inFile.Count() - 1} more that cannot be placed" : "";
            const string hint = "if it could be near the site, give its position";
            findings.Warning(
                FindingCodes.UnplacedFailure,
                first.Place,
                $"{first.Message}, so it was left out{others}",
                hint
            );
            tables
                .Find(table => table.Sheet.Place.File == inFile.Key)
                ?.Account.LeaveOut(inFile.Count(), "that cannot be placed");
        }
    }

    private static void WarnIfMisplaced(List<KnownFailure> failures, Site site, FindingList findings)
    {
        var extent = site.Extent;
        var nearestMetres = failures.Min(failure => (double?)failure.Geometry.EnvelopeInternal.Distance(extent));
        if (nearestMetres > FailureProximity.DoubtfulMetres)
        {
            findings.Warning(
                FindingCodes.LayersFarApart,
                new Place(failures[0].Place.File),
                $"has no failure nearer to the site than {nearestMetres / 1000:0} km, so no factor was worked out from it",
                "if it is in another coordinate system, set inputs.failures.crs in site.yaml"
            );
        }
    }
}
