using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Rendering.Excel;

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

    private static readonly (string, int)[] CaseColumns = [.. FactorsOfSafety.Cases.Select(loadCase => (loadCase.Key(), 12))];

    private readonly DesignParameters design;

    public StabilitySheets(Assessment assessment)
    {
        design = assessment.Site.Parameters;
        foreach (var (name, value) in Named)
            Parameters.Add(name, Entry.Input(value(design)));

        Dictionary<ProbeResult, int> rowOf = new(ReferenceEqualityComparer.Instance);
        foreach (var result in assessment.Probes)
        {
            rowOf[result] = Probes.Next;
            AddProbe(result);
        }

        foreach (var result in assessment.Elements)
            AddElement(result, rowOf);
    }

    public Worksheet Parameters { get; } = new("Parameters", ("parameter", 28), ("value", 10));

    public Worksheet Probes { get; } = new("Probes", [("id", 14), ("easting", 10), ("northing", 10), ("depth_m", 8), ("slope_deg", 8), .. CaseColumns, ("stability", 12), .. Named.Select(parameter => (parameter.Name, 8)), ("comment", 30)]);

    public Worksheet Ground { get; } = new("Ground", [("element", 22), ("probe or cell", 22), ("depth_m", 8), ("slope_deg", 8), ("from", 8), .. CaseColumns]);

    public Worksheet Elements { get; } = new("Elements", [("id", 22), ("kind", 14), ("status", 14), ("watercourse_m", 10), ("floating_load_kpa", 8), .. CaseColumns, ("lowest", 10), ("floating", 10)]);

    /// <summary>The infinite slope equations, from the references given for depth, slope and each parameter in the order of <see cref="Named"/>.</summary>
    private static IEnumerable<string> Formulas(string z, string slope, IReadOnlyList<string> p) =>
        from isDrained in (bool[])[false, true]
        from load in new[] { "", $"+{p[5]}" }
        let stress = $"({p[3]}*{z}{load})"
        let shear = $"({stress}*SIN(RADIANS({slope}))*COS(RADIANS({slope})))"
        select isDrained ? $"MAX(0,{p[1]}+({stress}-{p[4]}*{p[6]}*{z})*COS(RADIANS({slope}))^2*TAN(RADIANS({p[2]})))/{shear}" : $"{p[0]}/{shear}";

    /// <summary>The factors fall as depth and slope rise, so only a cell that no other exceeds in both can be the lowest, whatever the parameters.</summary>
    private static IEnumerable<int> Candidates(Ground ground)
    {
        var steepest = 0f;
        foreach (var cell in ground.Grid is { } grid ? ground.Cells.Where(cell => grid.FosAt(cell) is not null).OrderByDescending(cell => (grid.DepthMetres.Values[cell], grid.SlopeDegrees.Values[cell])) : Enumerable.Empty<int>())
        {
            // Past 45° the undrained factor rises again, so such cells rule nothing out.
            var slope = ground.Grid!.SlopeDegrees.Values[cell];
            if (slope > steepest || FactorsOfSafety.Cases.Any(loadCase => ground.Grid[loadCase].Values[cell] == ground.Fos?[loadCase] && slope < steepest))
                yield return cell;
            steepest = slope > 45 ? steepest : Math.Max(steepest, slope);
        }
    }

    private void AddProbe(ProbeResult result)
    {
        var (probe, row) = (result.Probe, Probes.Next);
        string[] own = [.. Named.Select((_, i) => $"{(char)('K' + i)}{row}")];
        var factors = Formulas($"D{row}", $"E{row}", own).Select((formula, i) => Entry.Live($"IF(AND(D{row}>0,E{row}>=0.0001),{formula},\"\")", result.Fos?[(LoadCase)i]));
        var stability = $"IF(D{row}=0,\"no_peat\",IF(E{row}=\"\",\"no_slope\",IF(COUNT(F{row}:I{row})=0,\"level\",IF(MIN(F{row}:I{row})<1,\"unstable\",IF(MIN(F{row}:I{row})<{own[7]},\"marginal\",\"acceptable\")))))";
        var parameters = Named.Select(parameter => parameter.Value(probe.Parameters) is var value && value == parameter.Value(design) ? Entry.Live(parameter.Name, value) : Entry.Input(value));
        Probes.Add([probe.Id, probe.Position.Easting, probe.Position.Northing, Entry.Input(probe.DepthMetres), Entry.Input(result.SlopeDegrees), .. factors, Entry.Live(stability, result.Class.Key()), .. parameters, probe.Comment]);
    }

    private void AddElement(ElementResult result, Dictionary<ProbeResult, int> rowOf)
    {
        var (element, first, row) = (result.Element, Ground.Next, Elements.Next);
        List<string> floating = [];
        foreach (var probe in (result.Ground?.Probes ?? []).Where(probe => probe.Fos is not null))
        {
            Entry From(char column, double? value) => Entry.Live($"Probes!{column}{rowOf[probe]}", value);
            floating.Add(Loaded($"Probes!K{rowOf[probe]}", $"Probes!N{rowOf[probe]}", row));
            Ground.Add([element.Id, probe.Probe.Id, From('D', probe.Probe.DepthMetres), From('E', probe.SlopeDegrees), "probe", .. FactorsOfSafety.Cases.Select((loadCase, i) => From((char)('F' + i), probe.Fos?[loadCase])), .. Floated(result, floating[^1], probe.Probe.DepthMetres, probe.SlopeDegrees, probe.Probe.Parameters)]);
        }

        foreach (var cell in result.Ground is { } ground ? Candidates(ground) : [])
        {
            var (grid, names) = (result.Ground!.Grid!, Named.Select(parameter => parameter.Name).ToList());
            var (at, depth, slope) = (grid.Frame.CentreOf(cell), (double)grid.DepthMetres.Values[cell], (double)grid.SlopeDegrees.Values[cell]);
            var factors = Formulas($"C{Ground.Next}", $"D{Ground.Next}", names).Select((formula, i) => Entry.Live(formula, (double)grid[(LoadCase)i].Values[cell]));
            Ground.Add([element.Id, $"{at.Easting:0.#} E, {at.Northing:0.#} N", depth, slope, "grid", .. factors, .. Floated(result, Loaded(names[0], names[3], row), depth, slope, design)]);
        }

        Entry Least(char column, double? value) => value is null ? default : Entry.Live($"MIN(Ground!{column}{first}:{column}{Ground.Next - 1})", value);
        var (fos, water) = (result.Ground?.Fos, result.Watercourse);
        Elements.Add(
        [
            element.Id, element.Kind.Key(), result.Status.Key(), water?.Band is { } band ? band : (Entry)water?.NearestMetres, result.Floating is { } check ? Entry.Input(check.LoadKpa) : default,
            .. FactorsOfSafety.Cases.Select((loadCase, i) => Least((char)('F' + i), fos?[loadCase])), fos is null ? default : Entry.Live($"MIN(F{row}:I{row})", fos?.Lowest), Least('J', result.Floating?.Fos),
        ]);
    }

    private string Loaded(string strength, string weight, int elementRow) => Formulas($"C{Ground.Next}", $"D{Ground.Next}", [strength, "", "", weight, "", $"Elements!E{elementRow}", ""]).ElementAt(1);

    private static Entry[] Floated(ElementResult result, string formula, double depth, double? slope, DesignParameters peat) =>
        result.Floating is { } check ? [Entry.Live(formula, FloatingCheck.At(depth, slope ?? 0, peat, check.LoadKpa).Fos)] : [];
}
