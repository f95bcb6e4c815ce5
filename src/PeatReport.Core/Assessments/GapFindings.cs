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
                "fill in slope_deg");
        }

        foreach (var result in assessment.Elements)
        {
            var (name, place) = ($"\"{result.Element.Id}\"", result.Element.Source);
            if (result.Gaps.Contains(Gap.NotSurveyed))
                findings.Warning("element-not-surveyed", place, $"{name} is not surveyed", $"probe within {assessment.Site.GroundRules.ReachMetres} m of it, or name it in a probe's element column");
            if (result.Gaps.Contains(Gap.NoWatercourse))
                findings.Warning("element-without-watercourse", place, $"{name} is on peat but has no distance to a watercourse", "fill in watercourse_m");
            if (result.Gaps.Contains(Gap.NoObservations))
                findings.Warning("element-without-observations", place, $"{name} is on peat but has no walkover observations", "add its rows to the observations table");
        }
    }
}
