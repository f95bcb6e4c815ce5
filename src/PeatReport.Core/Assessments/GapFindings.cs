using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Assessments;

/// <summary>Tells the engineer what is missing, and where to add it.</summary>
internal static class GapFindings
{
    public static void Report(Assessment assessment, FindingList findings)
    {
        foreach (var file in assessment.Probes.Where(result => result.Class == StabilityClass.NoSlope).Select(result => result.Probe).GroupBy(probe => probe.Source.File))
        {
            var (first, others) = (file.First(), file.Count() - 1);
            findings.Warning(
                "probe-without-slope",
                first.Source,
                $"probe \"{first.Id}\" found peat but has no slope, so it has no factor of safety{(others > 0 ? $"; nor have {others} more in this file" : "")}",
                assessment.Grids is null ? "fill in slope_deg, or add a terrain model" : "the terrain does not cover it: extend the terrain, or fill in slope_deg");
        }

        foreach (var founding in assessment.Foundings.Where(founding => founding.IsInPeat))
            findings.Warning("founding-in-peat", founding.Element.Source, $"a probe at \"{founding.Element.Id}\" found peat below its founding depth of {founding.DepthMetres} m", "dig a pit at the element, or set its founding_depth_m");
        if (assessment.Volumes is { Stores.Count: > 0, Spare: < 0 } volumes)
            findings.Warning("too-little-storage", volumes.Stores[0].Element.Source, $"the peat to be dug needs {-volumes.Spare:N0} m³ more room than the deposition areas have");

        foreach (var result in assessment.Elements)
        {
            var (name, place) = ($"\"{result.Element.Id}\"", result.Element.Source);
            if (result.Gaps.Contains(Gap.NotSurveyed))
                findings.Warning("element-not-surveyed", place, $"{name} is not surveyed", $"probe within {assessment.Site.GroundRules.ReachMetres} m of it, or name it in a probe's element column");
            if (result.Gaps.Contains(Gap.PartlySurveyed))
                findings.Warning("element-partly-surveyed", place, $"part of {name} is not surveyed", "probe the rest of it");
            if (result.Gaps.Contains(Gap.NoSlope) && result.Ground?.Probes.Any(probe => probe.Class == StabilityClass.NoSlope) == false)
                findings.Warning("element-off-terrain", place, $"the terrain gives no slope for some of the peat at {name}", "extend the terrain, or probe there and measure the slope");
            if (result.Gaps.Contains(Gap.NoWatercourse))
                findings.Warning("element-without-watercourse", place, $"{name} is on peat but has no distance to a watercourse", "fill in watercourse_m, or add a watercourses layer");
            if (result.Gaps.Contains(Gap.NoObservations))
                findings.Warning("element-without-observations", place, $"{name} is on peat but has no walkover observations", "add its rows to the observations table");
            if (result.Gaps.Contains(Gap.NotScored))
                findings.Warning("element-not-scored", place, $"{name} is on peat but is not wholly on the likelihood map", "give it a position, and cover it with probes and terrain");
            if (result.Gaps.Contains(Gap.RunoutUnknown))
                findings.Warning("runout-off-terrain", place, $"a runout from {name} leaves the terrain, so what it would reach is not known", "extend the terrain downhill, or draw the path in a runouts layer");
            if (result.Gaps.Contains(Gap.NoReceptors))
                findings.Warning("element-without-receptors", place, $"{name} has a source zone, but nothing is mapped that a slide could reach", "add a watercourses layer, and a receptors layer");
            if (result.Floating is { } check && !assessment.Site.FloatingLoad.IsStated)
                findings.Warning("floating-load-assumed", place, $"{name} floats, and was checked under an assumed load of {check.LoadKpa:0.#} kPa", "give the load under floating_track in site.yaml");
        }
    }
}
