using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;
using PeatReport.Results.Entries;
using PeatReport.Results.Fields;

namespace PeatReport.Exports.Excel;

/// <summary>The parameters, and the factors of safety as formulas on them.</summary>
internal sealed class StabilitySheets
{
    public static readonly (string Name, Func<DesignParameters, double> Value)[] Named =
    [
        ("undrained_strength_kpa", peat => peat.UndrainedStrengthKpa),
        ("cohesion_kpa", peat => peat.CohesionKpa),
        ("friction_angle_deg", peat => peat.FrictionAngleDegrees),
        ("peat_unit_weight_kn_m3", peat => peat.PeatUnitWeightKnM3),
        ("water_unit_weight_kn_m3", peat => peat.WaterUnitWeightKnM3),
        ("surcharge_kpa", peat => peat.SurchargeKpa),
        ("water_level", peat => peat.WaterLevel),
        ("required_fos", peat => peat.RequiredFos),
    ];

    public static readonly (string, int)[] CaseColumns =
    [
        .. FactorsOfSafety.Cases.Select(loadCase => (loadCase.Key(), 12)),
    ];

    private readonly DesignParameters design;
    private readonly GroundSheet ground;

    public StabilitySheets(Assessment assessment)
    {
        design = assessment.Site.Parameters;
        foreach (var (name, value) in Named)
            Parameters.Add(Headings.Of(name), SheetCell.Input(value(design)));

        Dictionary<ProbeResult, int> probeRows = new(ReferenceEqualityComparer.Instance);
        foreach (var result in assessment.Probes)
        {
            probeRows[result] = Probes.Next;
            AddProbe(result);
        }

        ground = new GroundSheet(probeRows);
        foreach (var result in assessment.Elements)
            AddElement(result);
    }

    public Worksheet Parameters { get; } = new("Parameters", ("parameter", 32), ("value", 10));

    public Worksheet Probes { get; } =
        new(
            "Probes",
            [
                ("id", 14),
                ("easting", 10),
                ("northing", 10),
                ("depth_m", 8),
                ("slope_deg", 8),
                .. CaseColumns,
                ("stability", 12),
                .. Named.Select(parameter => (parameter.Name, 8)),
                ("comment", 30),
            ]
        );

    public Worksheet Ground => ground.Sheet;

    public Worksheet Elements { get; } =
        new(
            "Elements",
            [
                ("id", 22),
                ("kind", 14),
                ("status", 14),
                ("watercourse_m", 10),
                ("floating_load_kpa", 8),
                .. CaseColumns,
                ("lowest", 10),
                ("floating", 10),
                ("governing", 10),
                ("own_load_kpa", 8),
                .. Measured.Select(number => (number.Key, 10)),
            ]
        );

    /// <summary>The results that no change in the workbook alters, less the one that has a column already.</summary>
    private static IEnumerable<ElementField> Measured =>
        ElementFields.All.Where(number => number.IsMeasured && number != ElementFields.Watercourse);

    /// <summary>
    /// The column of a load case. The four factors are in columns F to I of the Probes, Ground and Elements sheets
    /// alike.
    /// </summary>
    public static char ColumnOf(LoadCase loadCase) => (char)('F' + (int)loadCase);

    private void AddProbe(ProbeResult result)
    {
        var probe = result.Probe;
        var row = Probes.Next;
        var formulas = new SlopeFormulas(Depth: $"D{row}", Slope: $"E{row}", PeatCells.OfProbe(sheet: "", row));

        // Level ground, and ground with no peat, has no factor of safety.
        var canSlide = $"AND({formulas.Depth}>0,{formulas.Slope}>=0.0001)";
        SheetCell Factor(LoadCase loadCase) =>
            SheetCell.OfFormula($"IF({canSlide},{formulas.For(loadCase)},\"\")", result.Fos?[loadCase]);

        Probes.Add([
            probe.Id,
            probe.Position.Easting,
            probe.Position.Northing,
            SheetCell.Input(probe.DepthMetres),
            SheetCell.Input(result.SlopeDegrees),
            .. FactorsOfSafety.Cases.Select(Factor),
            SheetCell.OfFormula(StabilityClassOf(formulas, factors: $"F{row}:I{row}"), result.Class.Key()),
            .. ParametersOf(probe.Parameters),
            probe.Comment,
        ]);
    }

    private static string StabilityClassOf(SlopeFormulas cells, string factors)
    {
        var ifStanding = $"IF(MIN({factors})<{cells.Peat.RequiredFos},\"marginal\",\"acceptable\")";
        var ifSloping = $"IF(MIN({factors})<1,\"unstable\",{ifStanding})";
        var ifSlopeKnown = $"IF(COUNT({factors})=0,\"level\",{ifSloping})";
        var ifPeat = $"IF({cells.Slope}=\"\",\"no_slope\",{ifSlopeKnown})";
        return $"IF({cells.Depth}=0,\"no_peat\",{ifPeat})";
    }

    /// <summary>
    /// The cells of a probe's parameters. Each follows the design value, unless the probe has one of its own.
    /// </summary>
    private IEnumerable<SheetCell> ParametersOf(DesignParameters own)
    {
        foreach (var (name, valueIn) in Named)
        {
            var value = valueIn(own);
            yield return value == valueIn(design) ? SheetCell.OfFormula(name, value) : SheetCell.Input(value);
        }
    }

    private void AddElement(ElementResult result)
    {
        var row = Elements.Next;
        var firstSpot = Ground.Next;
        ground.Add(result, row);
        var lastSpot = Ground.Next - 1;
        SheetCell Minimum(char column, double? value) =>
            value is null ? default : SheetCell.OfFormula($"MIN(Ground!{column}{firstSpot}:{column}{lastSpot})", value);

        var fos = result.Ground?.Fos;
        var entry = ElementRecorder.Of(result);
        SheetCell ValueOf(ElementField number) =>
            number.Typed(entry) is { } typed ? typed : (SheetCell)number.Value(entry);

        Elements.Add([
            result.Element.Id,
            result.Element.Kind.Key(),
            result.Status.Key(),
            ValueOf(ElementFields.Watercourse),
            result.Floating is null ? default : SheetCell.Input(result.Ground?.Load?.Kpa),
            .. FactorsOfSafety.Cases.Select(loadCase => Minimum(ColumnOf(loadCase), fos?[loadCase])),
            fos is null ? default : SheetCell.OfFormula($"MIN(F{row}:I{row})", fos?.Lowest),
            Minimum(GroundSheet.OwnLoadColumn, result.Floating?.Fos),
            Minimum(GroundSheet.CountsColumn, result.Setting.Governing?.Value),
            OwnLoadOf(result, row),
            .. Measured.Select(ValueOf),
        ]);
    }

    /// <summary>
    /// The cell of an element's own load. A floating road's load is an input in column E, so here it only follows that.
    /// </summary>
    private static SheetCell OwnLoadOf(ElementResult result, int row)
    {
        var load = result.Ground?.Load;
        if (result.Floating is not null)
            return SheetCell.OfFormula($"E{row}", load?.Kpa);
        return load is null ? default : SheetCell.Input(load.Kpa);
    }
}
