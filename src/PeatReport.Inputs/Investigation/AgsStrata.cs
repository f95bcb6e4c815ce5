using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Investigation;

/// <summary>The strata of one location in an AGS file, from the top down and with no overlap.</summary>
internal sealed class AgsStrata(AgsRow location, AgsFlaws flaws, FileAccount account, FindingList findings)
{
    private static readonly string[] StratumHeadings = ["GEOL_TOP", "GEOL_BASE", "GEOL_DESC", "GEOL_LEG"];

    public List<Stratum> Read(List<AgsRow> rows)
    {
        var filled = rows.FindAll(row => Array.Exists(StratumHeadings, heading => !row[heading].IsEmpty));
        var distinct = filled
            .DistinctBy(row => string.Join('\n', StratumHeadings.Select(heading => row[heading].Raw)))
            .ToList();
        account.LeaveOut(rows.Count - distinct.Count, "empty, or repeating another row");
        flaws.OtherLines.UnionWith(rows.Except(filled).Select(row => row.Place.Line));

        var deepestTop = distinct.Max(TopOf);
        var logged = distinct.ConvertAll(row => (Row: row, Material: MaterialOf(row)));
        var mineralTop = logged.Where(each => IsMineral(each.Material)).Min(each => TopOf(each.Row));
        foreach (var (row, material) in logged)
        {
            // What has no name, such as "no recovery", is not taken for peat beneath mineral ground.
            var couldBePeat =
                material == GroundMaterial.Peat || (material == GroundMaterial.Unknown && !(TopOf(row) > mineralTop));
            (couldBePeat ? flaws.PeatLines : flaws.OtherLines).Add(row.Place.Line);
        }

        var strata = WithoutOverlaps(
            logged.Select(each => Read(each.Row, each.Material, deepestTop)).OfType<Stratum>()
        );
        account.LeaveOut(distinct.Count - strata.Count, AgsFile.Flawed);
        return strata;
    }

    private static double? TopOf(AgsRow row) => NumberText.Parse(row["GEOL_TOP"].Raw, DecimalMark.Point);

    private static bool IsMineral(GroundMaterial material) =>
        material is >= GroundMaterial.Clay and <= GroundMaterial.Rock;

    private GroundMaterial MaterialOf(AgsRow row)
    {
        var description = row["GEOL_DESC"].Raw;
        var coded = SoilNames.ByLegend(row["GEOL_LEG"].Raw);
        var named = coded == GroundMaterial.Peat ? coded : SoilNames.Principal(description) ?? coded;
        return MadeGround.OrPeat(named ?? GroundMaterial.Unknown, row.Place, findings, description);
    }

    private Stratum? Read(AgsRow row, GroundMaterial material, double? deepestTop)
    {
        var top = row["GEOL_TOP"].Required().Number(LogReader.Depths);

        // The last stratum is often left open, since it ends where the hole does.
        var isOpen = row["GEOL_BASE"].IsEmpty && top == deepestTop && !location["LOCA_FDEP"].IsEmpty;
        var baseField = isOpen ? location["LOCA_FDEP"] with { Place = row.Place } : row["GEOL_BASE"].Required();
        if (baseField.Number(LogReader.Depths) is not { } bottom || top is null)
            return null;

        var description = row["GEOL_DESC"];
        var stratum = new Stratum(top.Value, bottom, material, row.Place)
        {
            IsStiff = SoilNames.IsStiff(material, description.Raw),
            Description = description.Text,
            Remark = row["GEOL_REM"].Text,
        };
        return StratumOrder.IsUpright(stratum, location.Group.RecordFaults)
            ? VonPost.WithClassesIn(stratum, $"{description.Raw}; {stratum.Remark}; {row["GEOL_GEO2"].Raw}")
            : null;
    }

    /// <summary>The strata with their overlaps removed. The upper of two keeps what they share.</summary>
    private List<Stratum> WithoutOverlaps(IEnumerable<Stratum> strata)
    {
        List<Stratum> kept = [];
        foreach (var lower in strata.OrderBy(stratum => (stratum.Top, stratum.Base)))
        {
            if (
                kept is not [.., var upper]
                || StratumOrder.Follows(lower, upper, location["LOCA_ID"].Raw, location.Group.RecordFaults)
            )
            {
                kept.Add(lower);
                continue;
            }

            if (flaws.PeatLines.Contains(upper.Source.Line))
                flaws.PeatLines.Add(lower.Source.Line);
            if (lower.Base > upper.Base)
                kept.Add(lower with { Top = upper.Base });
        }

        return kept;
    }
}
