using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Placing;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Tables;

namespace PeatReport.Inputs.Rain;

/// <summary>Reads the rainfall. The rows of one station are one record, and so are all that name none.</summary>
internal sealed class RainReader(InputFiles files, InputLocator locator, Site site, FindingList findings)
{
    private readonly OrderedDictionary<string, Gauge> gauges = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// The last year that a record can reach, with one to spare for readings that were added before the revision was
    /// dated again.
    /// </summary>
    private int LatestYear =>
        site.Project.Revisions is [.., var current] ? current.Date.Year + 1 : DateOnly.MaxValue.Year;

    /// <param name="station">The gauge that speaks for the site, and the name of one that has none.</param>
    public IReadOnlyList<RainRecord> Read(string? station)
    {
        var errorsBefore = findings.ErrorCount;
        var found = locator.Find(RainColumns.Schema.Input, SheetFiles.TableExtensions);
        foreach (var (path, settings) in found)
            Read(path, settings, station);

        List<(RainRecord Record, Place Source)> records = [];
        foreach (var (name, gauge) in gauges)
        {
            if (gauge.ToRecord() is { } record)
            {
                var isChosen = name.Equals(station, StringComparison.OrdinalIgnoreCase);
                records.Add((record with { IsChosen = isChosen }, gauge.Source));
            }
        }

        if (findings.ErrorCount > errorsBefore)
            return [];
        if (found.Count > 0 && records.Count == 0)
            findings.Error("empty-file", new Place(found[0].Path), "has no readings of rain that cover a whole day");
        RainWarnings.Report(records, site, findings);
        return [.. records.Select(each => each.Record)];
    }

    private void Read(string path, InputSettings settings, string? station)
    {
        var isText = !InputFiles.Extension(path).StartsWith(".xls", StringComparison.Ordinal);
        if (isText && PublishedRain.Of(files.ReadText(path, settings.Encoding) ?? "") is { } published)
        {
            InputFault.Catch(path, "a record of rainfall", findings, () => ReadPublished(published, path, settings));
            return;
        }

        var tables = new TableReader(files, locator, findings).Read(path, RainColumns.Schema, settings);
        foreach (var table in tables.OfType<InputTable>())
            InputFault.Catch(path, "a record of rainfall", findings, () => ReadPlain(table, station));
    }

    private InputTable? ReadPublished(PublishedRain published, string path, InputSettings settings)
    {
        var account = files.Ledger.Of(path, RainColumns.Schema.Input);
        var table = new TableRecogniser(RainColumns.Schema, settings, account, findings).Recognise(
            published.ToSheet(path)
        );
        if (table?.Rows.ToList() is [var first, ..] rows)
        {
            var gauge = GaugeAt(published.Station, first);
            published.Describe(gauge, site.Project.Crs);
            new RainTable(table, gauge, LatestYear).Read(rows);
        }

        return table;
    }

    /// <summary>
    /// Reads a table that is in no publisher's format. A station's name may be on its first row alone.
    /// </summary>
    private InputTable ReadPlain(InputTable table, string? station)
    {
        var names = table.Rows.Select(row => row[RainColumns.Station].Text).OfType<string>().Distinct().ToList();
        var name = names.FirstOrDefault(station);
        var byStation = table.Rows.ToLookup(
            row => name = row[RainColumns.Station].Text ?? name,
            StringComparer.OrdinalIgnoreCase
        );
        foreach (var rows in byStation)
        {
            var gauge = GaugeAt(rows.Key, rows.First());
            gauge.Position ??= PositionIn(rows.First());
            new RainTable(table, gauge, LatestYear).Read([.. rows]);
        }

        return table;
    }

    private Position? PositionIn(Row row)
    {
        var written = new PositionReader(row.Table).Read(row, required: false);
        if (written?.Geometry.Coordinate is not { } point)
            return null;

        var grid = site.Project.Crs;
        var crs = written.Crs?.Known ?? row.Table.Settings.Crs ?? grid;
        var position = new Reprojection(crs, grid).Apply(point.X, point.Y);
        return position.ToCoordinate().IsValid ? position : null;
    }

    private Gauge GaugeAt(string? station, Row first)
    {
        gauges.TryAdd(station ?? "", new Gauge(station, first.Place));
        return gauges[station ?? ""];
    }
}
