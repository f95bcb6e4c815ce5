using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Exports.Excel;

/// <summary>The infinite slope equations as formulas, on the cells that hold the depth, slope and parameters.</summary>
internal sealed record SlopeFormulas(string Depth, string Slope, PeatCells Peat)
{
    /// <summary>The weight of any fill that a log shows above the peat.</summary>
    public double OverburdenKpa { get; init; }

    private string Overburden => OverburdenKpa > 0 ? $"+{OverburdenKpa}" : "";

    private string CappedSlope => $"MIN({Slope},{InfiniteSlope.SteepestDegrees})";

    private string Surcharge => $"+{Peat.Surcharge}";

    public string For(LoadCase loadCase) =>
        loadCase switch
        {
            LoadCase.Undrained => Undrained(plusLoad: ""),
            LoadCase.UndrainedSurcharged => Undrained(Surcharge),
            LoadCase.Drained => Drained(plusLoad: ""),
            LoadCase.DrainedSurcharged => Drained(Surcharge),
            _ => throw new ArgumentOutOfRangeException(nameof(loadCase)),
        };

    private string Undrained(string plusLoad) => $"{Peat.UndrainedStrength}/{ShearStress(plusLoad, CappedSlope)}";

    private string Drained(string plusLoad) => $"MIN({DrainedAt(plusLoad, Slope)},{DrainedAt(plusLoad, CappedSlope)})";

    private string DrainedAt(string plusLoad, string angle)
    {
        var porePressure = $"{Peat.WaterUnitWeight}*{Peat.WaterLevel}*{Depth}";
        var effectiveStress = $"({VerticalStress(plusLoad)}-{porePressure})*COS(RADIANS({angle}))^2";
        var strength = $"MAX(0,{Peat.Cohesion}+{effectiveStress}*TAN(RADIANS({Peat.FrictionAngle})))";
        return $"{strength}/{ShearStress(plusLoad, angle)}";
    }

    private string ShearStress(string plusLoad, string angle) =>
        $"({VerticalStress(plusLoad)}*SIN(RADIANS({angle}))*COS(RADIANS({angle})))";

    private string VerticalStress(string plusLoad) => $"({Peat.UnitWeight}*{Depth}{Overburden}{plusLoad})";
}

/// <summary>A reference to each parameter, given in the order of <see cref="StabilitySheets.Named"/>.</summary>
internal sealed record PeatCells(IReadOnlyList<string> InOrder)
{
    private const char FirstProbeColumn = 'K';

    /// <summary>The names that the workbook defines, but for the values that are not the design's.</summary>
    public static PeatCells Of(DesignParameters own, DesignParameters? design) =>
        new([
            .. StabilitySheets.Named.Select(each =>
                design is null || each.Value(own) == each.Value(design) ? each.Name : $"{each.Value(own)}"
            ),
        ]);

    public string UndrainedStrength => InOrder[0];

    public string Cohesion => InOrder[1];

    public string FrictionAngle => InOrder[2];

    public string UnitWeight => InOrder[3];

    public string WaterUnitWeight => InOrder[4];

    public string Surcharge { get; init; } = InOrder[5];

    public string WaterLevel => InOrder[6];

    public string RequiredFos => InOrder[7];

    /// <summary>The references to a probe's own parameters, in its row of the Probes sheet.</summary>
    /// <param name="sheet">The prefix of a reference: empty within that sheet, and "Probes!" outside it.</param>
    public static PeatCells OfProbe(string sheet, int row) =>
        new([.. StabilitySheets.Named.Select((_, i) => $"{sheet}{(char)(FirstProbeColumn + i)}{row}")]);
}
