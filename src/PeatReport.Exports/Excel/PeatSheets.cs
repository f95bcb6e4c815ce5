using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Management;

namespace PeatReport.Exports.Excel;

/// <summary>The volumes and the balance as live formulas, and the inputs of the carbon calculator.</summary>
internal sealed class PeatSheets(Assessment assessment, Labels labels)
{
    public IEnumerable<Worksheet> All()
    {
        if (assessment.Volumes.Excavations.Count == 0 && assessment.Management is null)
            yield break;

        yield return Volumes();
        if (assessment.Management is not { } plan)
            yield break;

        yield return Reuse(plan);
        yield return Hauls(plan);
        yield return Balance(plan);
        yield return Calculator(plan);
    }

    private Worksheet Volumes()
    {
        var sheet = new Worksheet(
            "Volumes",
            ("element", 22),
            ("kind", 14),
            ("area_m2", 10),
            ("peaty_soil_m3", 10),
            ("acrotelm_m3", 10),
            ("catotelm_m3", 10),
            ("total_m3", 10),
            ("of_which_batters_m3", 10),
            ("survey", 26)
        );
        foreach (var dug in assessment.Volumes.Excavations)
        {
            SheetCell Known(double volume) => SheetCell.Input(dug.IsMeasured ? volume : null);
            var total = dug.IsMeasured ? SheetCell.OfFormula($"SUM(D{sheet.Next}:F{sheet.Next})", dug.Volume) : default;
            var survey =
                dug.IsComplete ? "complete"
                : dug.IsMeasured ? "incomplete: at least this much"
                : "not surveyed";
            sheet.Add(
                dug.Element.Id,
                dug.Element.Kind.Key(),
                dug.Area,
                Known(dug.Layers.PeatySoil),
                Known(dug.Layers.Acrotelm),
                Known(dug.Layers.Catotelm),
                total,
                dug.IsMeasured ? dug.BatterVolume : (double?)null,
                survey
            );
        }

        return sheet;
    }

    private static Worksheet Reuse(PeatManagement plan)
    {
        var sheet = new Worksheet(
            "Reuse",
            ("element", 22),
            ("kind", 14),
            ("capacity_m3", 10),
            ("placed_m3", 10),
            ("spare_m3", 10)
        );
        foreach (var place in plan.Balance.Places)
        {
            var (row, placed) = (sheet.Next, plan.PlacedAt(place));
            var hauled = SheetCell.OfFormula(
                $"SUMPRODUCT(--EXACT(Hauls!$B$2:$B${plan.Hauls.Count + 2},A{row}),Hauls!$C$2:$C${plan.Hauls.Count + 2})",
                placed
            );
            sheet.Add(
                place.Element.Id,
                place.Kind.Key(),
                SheetCell.Input(place.Capacity),
                hauled,
                SheetCell.OfFormula($"C{row}-D{row}", place.Capacity - placed)
            );
        }

        return sheet;
    }

    private static Worksheet Hauls(PeatManagement plan)
    {
        var sheet = new Worksheet("Hauls", ("from", 22), ("to", 22), ("volume_m3", 10), ("distance_m", 10));
        foreach (var haul in plan.Hauls)
            sheet.Add(haul.From.Id, haul.To.Id, SheetCell.Input(haul.Volume), haul.Metres);
        return sheet;
    }

    private Worksheet Balance(PeatManagement plan)
    {
        var (volumes, balance) = (assessment.Volumes, plan.Balance);
        var sheet = new Worksheet("Balance", ("quantity", 44), ("value", 14));
        sheet.Add(
            volumes.IsComplete ? "Excavated (m³)" : "Excavated, at least (m³)",
            SheetCell.OfFormula("SUM(Volumes!G:G)", volumes.Volume)
        );
        sheet.Add("Bulking", SheetCell.Input(volumes.Bulking));
        sheet.Add("After bulking (m³)", SheetCell.OfFormula("B2*B3", volumes.Bulked));
        sheet.Add("Capacity for reuse and storage (m³)", SheetCell.OfFormula("SUM(Reuse!C:C)", balance.Capacity));
        sheet.Add("Placed (m³)", SheetCell.OfFormula("MIN(B4,B5)", volumes.Bulked - balance.Surplus));
        sheet.Add(
            volumes.IsComplete ? "Surplus (m³)" : "Surplus, at least (m³)",
            SheetCell.OfFormula("B4-B6", balance.Surplus)
        );
        if (plan.Carbon is not { } carbon)
            return sheet;

        sheet.Add("Dry density (g/cm³)", SheetCell.Input(carbon.DryDensity.Mean));
        sheet.Add("Carbon content (%)", SheetCell.Input(carbon.CarbonPercent.Mean));
        sheet.Add("Carbon (t)", SheetCell.OfFormula("B2*B8*B9/100", carbon.Tonnes));
        sheet.Add("As carbon dioxide (t)", SheetCell.OfFormula("B10*44/12", carbon.Tonnes * PeatCarbon.Co2Ratio));
        return sheet;
    }

    private Worksheet Calculator(PeatManagement plan)
    {
        var sheet = new Worksheet(
            "Carbon calculator",
            ("input", 60),
            ("expected", 12),
            ("minimum", 12),
            ("maximum", 12)
        );
        foreach (var input in plan.Calculator)
            sheet.Add(labels[$"calculator_{input.Key}"], input.Value, input.Range?.Min, input.Range?.Max);
        return sheet;
    }
}
