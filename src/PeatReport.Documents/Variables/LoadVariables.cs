using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;
using PeatReport.Documents.Wording;

namespace PeatReport.Documents.Variables;

/// <summary>
/// The load of a floating track, named as in site.yaml. <c>load_kpa</c> is null where it comes from the fill and the
/// axle.
/// </summary>
internal sealed record FloatingTrackVariables(
    double? LoadKpa,
    double FillDepthM,
    double FillUnitWeightKnM3,
    double AxleLoadT,
    double SpreadLengthM,
    bool IsStated
)
{
    public static FloatingTrackVariables Of(FloatingLoad load) =>
        new(
            load.LoadKpa,
            load.FillDepthMetres,
            load.FillUnitWeightKnM3,
            load.AxleLoadTonnes,
            load.SpreadLengthMetres,
            load.IsStated
        );
}

/// <summary>
/// The check of a floating element where it is worst, with the factors there before the load goes on.
/// </summary>
internal sealed record FloatingVariables(
    double LoadKpa,
    double DepthM,
    double SlopeDeg,
    FosVariable Fos,
    FosVariable Undrained,
    FosVariable Drained
)
{
    public static FloatingVariables Of(LoadCheck check, FosPrinter printer)
    {
        var slope = check.StabilityPoint.Slope;
        var unloaded = check.StabilityPoint.Fos;
        return new(
            check.Load.Kpa,
            slope.DepthMetres,
            slope.Slope.Degrees,
            printer.One(check.Fos, check.Class),
            printer.One(unloaded.Undrained),
            printer.One(unloaded.Drained)
        );
    }
}

/// <summary>Every check under an element's own load, each where it is worst. One that does not apply is null.</summary>
/// <param name="HeightM">The height of the peat that it stores on open ground, or null.</param>
/// <param name="Class">The worst of the checks.</param>
internal sealed record LoadCheckVariables(
    double LoadKpa,
    double? HeightM,
    FosVariable? Sliding,
    FosVariable? Bearing,
    FosVariable? Heap,
    string Class
)
{
    public static LoadCheckVariables? Of(Ground? ground, FosPrinter printer)
    {
        if (ground is not { Load: { } load, IsLoadChecked: true })
            return null;

        FosVariable? Print(FootprintCheck? check) => check is null ? null : printer.One(check.Fos, check.Class);

        var sliding = ground.Loaded is { } loaded ? printer.One(loaded.Fos, loaded.Class) : null;
        StabilityClass?[] classes = [ground.Loaded?.Class, ground.Bearing?.Class, ground.Heap?.Class];
        return new(
            load.Kpa,
            load.HeapMetres,
            sliding,
            Print(ground.Bearing),
            Print(ground.Heap),
            classes.Max().GetValueOrDefault().Key()
        );
    }
}
