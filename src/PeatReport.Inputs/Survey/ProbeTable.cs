using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Placing;
using PeatReport.Inputs.Settings;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Survey;

internal sealed class ProbeTable(RowPlacer placer, DesignParameters design, ElementNames elements, FindingList findings)
{
    private const string Input = "probes";

    private const string EmptyDepthHint =
        "an empty depth is not 0: write 0 where there is no peat, or n/a if it was not probed";

    private static readonly Column Id = new(
        "id",
        ColumnKind.Id,
        "probe id, probe no, probe number, probe ref, probe name, probe, gis id, point id, point no, point number, point name",
        "location id, name, ref, reference, waypoint, point, location, no, number, fid, objectid"
    );

    private static readonly Column Depth = new(
        "depth_m",
        ColumnKind.Value,
        "peat depth, depth of peat, probe depth, probed depth, peat thickness, thickness, peat dep, peat dept"
    )
    {
        Units = Unit.Lengths,
    };

    private static readonly Column Slope = new(
        "slope_deg",
        ColumnKind.Value,
        "slope angle, ground slope, surface slope, gradient"
    )
    {
        Units = Unit.Slopes,
    };

    private static readonly Column Element = new("element", ColumnKind.Text, "element id");
    private static readonly Column Substrate = new("substrate", ColumnKind.Text, "substrate type, subsoil");
    private static readonly Column Comment = new("comment", ColumnKind.Text, "comments, notes, note, remarks, remark");

    private static readonly Dictionary<ParameterKey, Column> Overrides = ParameterKeys.All.ToDictionary(
        key => key,
        OverrideColumn
    );

    public static readonly TableSchema Schema = new(
        Input,
        [Id, Depth],
        [Slope, Element, Substrate, Comment, LowerBounds.ReachedBase, LowerBounds.LowerBound, .. Overrides.Values],
        IsPlaced: true
    )
    {
        HandlesStruckRows = true,
    };

    public IReadOnlyList<Probe> Read(TableReader reader, InputLocator locator)
    {
        var errorsBefore = findings.ErrorCount;
        var tables = reader.Read(Schema).OfType<InputTable>().ToList();
        if (tables.Sum(table => table.Sheet.Rows.Count) > Limits.Probes)
        {
            var message = $"there are more than {Limits.Probes:N0} probes";
            findings.Error(InputFault.TooLarge, tables[0].HeaderPlace, message, "keep only those of this site");
            return [];
        }

        var probes = StruckProbes.Filter([.. tables.Select(Probed).SelectMany(Read)]);
        if (probes.Count == 0 && findings.ErrorCount == errorsBefore)
            ReportNone(tables, locator);
        WarnOfRepeatedIds(probes);
        return probes;
    }

    private static Column OverrideColumn(ParameterKey key)
    {
        var shortName = key.Key[..Math.Min(key.Key.Length, HeaderMatcher.ShapefileNameLength)];
        Unit[] units = Header.Parse(key.Key).Unit is { } unit ? [unit] : [];
        return new Column(key.Key, ColumnKind.Value, shortName) { Units = units };
    }

    private static InputTable Probed(InputTable table) =>
        SurveyRows.WithoutUntaken(
            SurveyRows.WithoutRemarks(table, Depth),
            IsUnprobed,
            FindingCodes.NotProbed,
            "not probed"
        );

    /// <summary>
    /// Whether a point was not probed. An empty depth alone could as well mean no peat, so something else in the row
    /// must say which.
    /// </summary>
    private static bool IsUnprobed(Row row) =>
        row[Depth].IsEmpty
            ? SurveyRows.IsBlankBut(row, Id) || Array.Exists(row.Cells.Cells, NoValue.IsExplainedBy)
            : NoValue.IsPlaceholder(row[Depth].Raw);

    private IEnumerable<(Row, Probe)> Read(InputTable table)
    {
        if (!table.Has(Id) && !table.Sheet.HasGeometry)
        {
            const string hint = "if it has one, name its header in site.yaml as inputs.probes.columns.id";
            const string message = "there is no id column, so each probe is named after its sheet and its line";
            findings.Note(FindingCodes.UnnamedProbes, table.HeaderPlace, message, hint);
        }

        var depthUnit = DepthUnits.Of(table, Depth);
        var slopeUnit = SlopeNote.UnitOf(table, Slope);
        var lowerBounds = new LowerBounds(table);
        List<(Row, int)> marked = [];
        foreach (var (row, position) in placer.PlacePoints(table))
        {
            var depthField = row[Depth].Required(EmptyDepthHint);
            var depth = DepthNote.Of(depthField.Raw);
            var depthMetres = depthUnit is null ? null : depth.Metres(depthField, depthUnit);
            var mark = depthMetres > 0 && !depth.IsLowerBound ? lowerBounds.ColumnThatSays(row) : null;
            if (mark is { } column)
                marked.Add((row, column));

            var parameters = ParameterKeys.Apply(design, key => row.Measure(Overrides[key], key.Range));
            var probe = new Probe(
                SurveyRows.IdOf(row, Id),
                position ?? default,
                depthMetres ?? 0,
                parameters,
                row.Place
            )
            {
                IsLowerBound = depth.IsLowerBound || mark is not null,
                SlopeDegrees = slopeUnit is null ? null : SlopeNote.Degrees(row[Slope], slopeUnit),
                ElementId = elements.Resolve(row[Element].Optional(), position),
                Substrate = row[Substrate].Text,
                Comment = Joined(depth.Remark, row[Comment].Text),
            };
            if (position is not null && depthMetres is not null)
                yield return (row, probe);
        }

        lowerBounds.Note(marked);
    }

    private static string? Joined(string? remark, string? comment) =>
        remark is null || comment is null ? remark ?? comment : $"{remark}; {comment}";

    private void ReportNone(List<InputTable> tables, InputLocator locator)
    {
        const string code = "no-probes";
        const string hint = "a site needs a probes table with id, easting, northing and depth_m";
        if (tables is [var first, ..])
        {
            var message = first.Account.Found == 0 ? "there are no probes" : "none of its rows has a depth";
            findings.Error(code, first.HeaderPlace, message, hint);
        }
        else if (
            locator.BestUnreadMatch(Input, SheetFiles.AllExtensions, "probe", "depth", "peat") is var (path, remedy)
        )
        {
            findings.Error(code, new Place(path), "was not read, and no other file gives the probes", remedy);
        }
        else
        {
            findings.Error(code, new Place("probes.csv"), "there are no probes", hint);
        }
    }

    private void WarnOfRepeatedIds(List<Probe> probes)
    {
        Dictionary<string, Place> firstSeen = [];
        var repeats = probes.FindAll(probe => !firstSeen.TryAdd(probe.Id, probe.Source));
        foreach (var file in repeats.GroupBy(probe => probe.Source.File))
        {
            var first = file.First();
            List<string> rest = [.. file.Skip(1).Select(probe => probe.Id)];
            var more = rest.Count == 0 ? "" : $"; and {rest.Count} more: {SurveyRows.Listed(rest)}";
            var message = $"probe id \"{first.Id}\" is also used at {firstSeen[first.Id]}; both are kept{more}";
            findings.Warning(FindingCodes.RepeatedProbeId, first.Source, message);
        }
    }
}
