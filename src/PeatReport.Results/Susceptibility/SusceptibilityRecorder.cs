using PeatReport.Core.Diagnostics;
using PeatReport.Core.Risk;
using PeatReport.Core.Susceptibility;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Susceptibility;

/// <summary>Records the likelihood map and the source zones in results.json.</summary>
internal sealed class SusceptibilityRecorder(SusceptibilityStudy study) : IMethodRecorder
{
    public ElementEntry AddTo(ElementEntry entry, ElementRisk risk)
    {
        var (likelihood, score, sources, _, _) = (SusceptibilityRisk)risk;
        return entry with { Susceptibility = new(likelihood, entry.Rating is null ? null : score, sources.Count) };
    }

    public ResultsFile AddTo(ResultsFile results)
    {
        var grid = study.Likelihood;
        var areas = Enumerable.Range(1, SusceptibilityScales.Classes).Select(grid.AreaOf);
        return results with
        {
            Sources = [.. study.Sources.Select(Of)],
            Likelihood = new LikelihoodEntry(grid.FacetCount, [.. areas]),
        };
    }

    private static SourceEntry Of(SourceResult result) =>
        new()
        {
            Id = result.Id,
            Element = result.Source.Element.Id,
            FromM = result.Source.Section?.FromMetres,
            ToM = result.Source.Section?.ToMetres,
            Likelihood = result.Source.Likelihood,
            FallsShort = result.Source.FallsShort,
            Consequence = result.Consequence,
            Risk = result.Risk,
            Rating = result.Rating?.ToString(),
            RiskAtLeast = result.MinRisk,
            AreaM2 = result.Source.Area.Area,
            WidthM = result.Runout.WidthMetres,
            VolumeM3 = result.Runout.Volume,
            IsDrawn = result.Runout.IsDrawn,
            EndsAt = result.Runout.End.Key(),
            Zones = [.. result.Runout.Zones.Select(Of)],
            Receptors = [.. result.Runout.Hits.Select(Of)],
            Works = result.WorksReached,
            WorksRisk = result.WorksRisk,
            MayBurst = result.Source.MayBurst,
            RiskBeforeControls = result.Risk is null ? null : result.RiskBeforeControls,
        };

    private static ZoneEntry Of(RunoutZone zone) =>
        new(zone.ToMetres, zone.ThicknessMetres, zone.Area.Area, zone.IsStalled);

    private static ReceptorEntry Of(ReceptorHit hit)
    {
        var kind = hit.Receptor.Kind ?? (hit.Receptor.IsWatercourse ? "watercourse" : null);
        return new ReceptorEntry(hit.Receptor.Name, kind, hit.Zone.ToMetres, hit.Consequence);
    }
}
