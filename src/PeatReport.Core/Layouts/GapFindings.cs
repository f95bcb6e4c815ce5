using PeatReport.Core.Depths;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Management;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Layouts;

/// <summary>Tells the engineer what is missing, and where to add it.</summary>
internal sealed class GapFindings(LayoutAssessment assessment, FindingList findings)
{
    private GroundRules Rules => assessment.Site.GroundRules;

    public void Report()
    {
        ReportProbesWithoutSlope();
        ReportEarthworks();
        ReportAssumedVariogram();
        foreach (var result in assessment.Elements)
        {
            foreach (var gap in result.Gaps.Where(gap => !IsReportedElsewhere(gap, result)))
                ReportGap(gap, result.Element);
            ReportAssumedLoad(result);
        }
    }

    /// <summary>
    /// Whether a gap is already reported: at the probe, the vane, the terrain or the move that causes it, or by the
    /// method.
    /// </summary>
    private bool IsReportedElsewhere(Gap gap, ElementResult result) =>
        gap switch
        {
            Gap.DepthNotProven or Gap.CoarseTerrain or Gap.StrengthBelowScale or Gap.StaleObservations => true,
            Gap.NoSlope => result.Setting.Evidence.WithoutSlope.Any(probe => !probe.IsLogged),
            Gap.FactorNotRecorded => !ElementRater.Unrecorded(result.Element, assessment.Method).Any(),
            _ => false,
        };

    private void ReportGap(Gap gap, Element element)
    {
        var (message, hint) = Describe(gap, element);
        var code = gap == Gap.NoSlope ? FindingCodes.ElementOffTerrain : gap.Code();
        var place = gap == Gap.FactorNotRecorded ? new Place(element.Observations[0].Source.File) : element.Source;
        findings.Warning(code, place, message, hint);
    }

    private (string Message, string Hint) Describe(Gap gap, Element element)
    {
        var name = $"\"{element.Id}\"";
        var probeIt = $"probe within {Rules.ReachMetres} m of it, or name it in a probe's element column";
        var unrecorded = string.Join(", ", ElementRater.Unrecorded(element, assessment.Method));
        return gap switch
        {
            Gap.NotSurveyed => ($"{name} is not surveyed", probeIt),
            Gap.NoReading => ($"{name} has no probe or log on its ground, so its depth is only interpolated", probeIt),
            Gap.PartlySurveyed => (
                $"part of {name} is not surveyed",
                $"probe the rest of it, so that none is over {Rules.EvidenceMetres} m from a probe"
            ),
            Gap.NoSlope => (
                $"the terrain gives no slope for some of the peat at, above or below {name}",
                "extend the terrain, or probe there and measure the slope"
            ),
            Gap.UnfitTerrain => (
                $"{name} falls short only by the slope of terrain that is unfit to judge it by",
                "use a model of the bare ground with floating-point heights; "
                    + "or, if this one is sound, list its own finding under accepted in site.yaml"
            ),
            Gap.UntestedStrength => (
                $"{name} stands only by a design strength that is unusually high, and that no vane there shows",
                "test the lower half of the peat there, or lower the design strength"
            ),
            Gap.ConstructionNotStated => (
                $"{name} would fall short if it floated, and the layout does not say how it is built",
                "give its construction as founded or floating"
            ),
            Gap.NothingRetains => (
                $"{name} is to store peat on ground steeper than {Rules.StoreSlopeDegrees}°, and nothing is shown to hold it",
                "add its berm under sections in site.yaml, with this element's id"
            ),
            Gap.NoWatercourse => (
                $"{name} is on peat but has no distance to a watercourse",
                "fill in watercourse_m, or add a watercourses layer"
            ),
            Gap.NoObservations => (
                $"{name} is on peat but has no walkover observations",
                "add its rows to the observations table"
            ),
            Gap.FactorNotRecorded => (
                $"{name} has no observation of {unrecorded}, so it cannot be rated",
                "add a row for each, or one for the element * to cover the whole site; "
                    + "a score of 0 means that it does not apply"
            ),
            Gap.NotScored => (
                $"{name} is on peat but is not wholly on the likelihood map",
                "give it a position, and cover it with probes and terrain"
            ),
            Gap.RunoutUnknown => (
                $"a runout from {name} leaves the terrain, so what it would reach is not known",
                "extend the terrain downhill, or draw the path in a runouts layer"
            ),
            Gap.NoReceptors => (
                $"{name} has a source zone, but no water is mapped for a slide to reach",
                "add a watercourses layer"
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(gap)),
        };
    }

    private void ReportAssumedLoad(ElementResult result)
    {
        if (result.Floating is not { Load: { Kind: LoadKind.Floating } load } || assessment.Site.FloatingLoad.IsStated)
            return;

        findings.Warning(
            FindingCodes.FloatingLoadAssumed,
            result.Element.Source,
            $"\"{result.Element.Id}\" floats, and was checked under an assumed load of {load.Kpa:0.#} kPa",
            "give the load under floating_track in site.yaml"
        );
    }

    private void ReportAssumedVariogram()
    {
        if (assessment.Variogram is not { Origin: VariogramOrigin.Assumed })
            return;

        findings.Warning(
            FindingCodes.VariogramAssumed,
            new Place("site.yaml"),
            "there are too few probes near one another to fit a variogram, so one was assumed",
            "give grid.variogram, or use another interpolation"
        );
    }

    private void ReportProbesWithoutSlope()
    {
        var waived = assessment
            .Elements.Where(result => result.Waivers.Any(waiver => waiver.Gap == Gap.NoSlope))
            .SelectMany(result => result.Setting.Evidence.WithoutSlope)
            .ToHashSet();
        var open = assessment
            .Probes.Where(result => result.Class == StabilityClass.NoSlope && !waived.Contains(result.Probe))
            .Select(result => result.Probe);
        var hint = assessment.Grids is null
            ? "fill in slope_deg, or add a terrain model"
            : "the terrain does not cover it: extend the terrain, or fill in slope_deg";
        foreach (var inFile in open.GroupBy(probe => probe.Source.File))
        {
            var first = inFile.First();
            var others = inFile.Count() - 1;
            var andOthers = others > 0 ? $"; nor have {others} more in this file" : "";
            var message = $"probe \"{first.Id}\" found peat but has no slope, so it has no factor of safety{andOthers}";
            findings.Warning(FindingCodes.ProbeWithoutSlope, first.Source, message, hint);
        }
    }

    private void ReportEarthworks()
    {
        foreach (
            var reason in assessment.VerdictReasons.Where(reason => reason.Code == FindingCodes.SectionTooNarrow.Name)
        )
        {
            findings.Warning(
                FindingCodes.SectionTooNarrow,
                assessment.Site.Sections.First(section => section.Id == reason.Subject).Source,
                $"the critical circle of section \"{reason.Subject}\" ends at its side, so a worse one may lie beyond",
                "extend the section"
            );
        }

        foreach (var founding in assessment.Foundings.Where(founding => founding.IsInPeat))
        {
            findings.Warning(
                FindingCodes.FoundingInPeat,
                founding.Element.Source,
                $"a probe at \"{founding.Element.Id}\" found peat below its founding depth of {founding.DepthMetres} m",
                "dig a pit at the element, or set its founding_depth_m"
            );
        }

        var site = assessment.Site;
        var planned = site.Management?.Source
            ?? assessment.Volumes.Stores.Select(store => (Place?)store.Element.Source).FirstOrDefault();
        if (planned is { } place && assessment.Balance.Surplus is >= 1 and var surplus)
        {
            findings.Warning(
                FindingCodes.TooLittleStorage,
                place,
                $"{surplus:N0} m³ of the peat to be dug has no place of reuse or storage",
                "add a deposition area, mark temporary works in the layout, or give management.verges in site.yaml"
            );
        }

        if (
            site.Management is { } settings
            && PeatCarbon.Lacking(site).Select(test => test.Key()).ToList() is [_, ..] lacking
        )
        {
            findings.Warning(
                FindingCodes.NoCarbonData,
                settings.Source,
                $"nothing gives {string.Join(" or ", lacking)}, so the management plan has no figure for carbon",
                "add laboratory results, or give them under management.carbon in site.yaml"
            );
        }
    }
}
