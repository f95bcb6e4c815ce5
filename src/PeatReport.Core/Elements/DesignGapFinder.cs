using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;

namespace PeatReport.Core.Elements;

/// <summary>
/// Tries the worse value of each thing that is assumed about an element's slope, strength or load. The unknown is a gap
/// where the element would then fall short, and otherwise changes nothing.
/// </summary>
internal sealed class DesignGapFinder(Site site, AnalysedGround analysed)
{
    private GroundRules Rules => site.GroundRules;

    public IEnumerable<Gap> At(Element element, Ground ground)
    {
        bool WouldFallShort(IEnumerable<FootprintPoint> worsened, FootprintChecks? checks = null) =>
            worsened.Any((checks ?? ground.Checks).FallsShort);

        if (analysed.TerrainFaults.IsCoarse && WouldFallShort(Steepened(ground)))
            yield return Gap.CoarseTerrain;
        if (WouldFallShort(AtUsualStrengths(ground)))
            yield return Gap.UntestedStrength;
        if (WouldFallShort(BelowScale(ground)))
            yield return Gap.StrengthBelowScale;

        if (element is { Kind: ElementKind.Track, Construction: null })
        {
            var deep = ground.PointsAndVanes.Where(point =>
                (float)point.DepthMetres > (float)Rules.FloatingDepthMetres
                && point.Slope.Slope.Degrees <= Rules.FloatingSlopeDegrees
            );
            if (WouldFallShort(deep, new FootprintChecks(analysed.Stability, OwnLoad.Floating(element, site))))
                yield return Gap.ConstructionNotStated;
        }

        var hasSection = site.Sections.Any(section => section.ElementId == element.Id);
        if (
            element is { Kind: ElementKind.BorrowPit, StoresPeat: true }
            && !hasSection
            && ground.UsualSteepestDegrees > Rules.StoreSlopeDegrees
        )
        {
            yield return Gap.NothingRetains;
        }
    }

    /// <summary>
    /// The footprint's points, at the steeper slope that coarse terrain could hide. None where a slope was measured on
    /// the ground, since the terrain is then not all that is known.
    /// </summary>
    private IEnumerable<FootprintPoint> Steepened(Ground ground)
    {
        if (ground.Probes.Any(reading => reading.Probe is { HasPeat: true, SlopeDegrees: not null }))
            return [];
        var onTerrain = ground.PointsAndVanes.Where(point => point.HasTerrainSlope);
        return onTerrain.Select(point => point.WithSlope(point.Slope.Slope.Degrees + Rules.CoarseAllowanceDegrees));
    }

    /// <summary>
    /// The points whose design strengths are unusually high and untested, at strengths that are usual.
    /// </summary>
    private IEnumerable<FootprintPoint> AtUsualStrengths(Ground ground)
    {
        var design = site.Parameters;
        bool IsUnexplained(ParameterName name) =>
            site.AcceptanceOf(FindingCodes.OutsidePublishedRange, name.Key) is null;

        var isUntested = design.UndrainedStrengthKpa > Rules.UntestedAboveKpa && !ground.Extent.IsStrengthShown;
        var usual = design with
        {
            UndrainedStrengthKpa = isUntested ? Rules.UntestedStrengthKpa : design.UndrainedStrengthKpa,
            CohesionKpa = IsUnexplained(ParameterName.Cohesion)
                ? DesignParameters.MaxPublishedCohesionKpa
                : design.CohesionKpa,
            FrictionAngleDegrees = IsUnexplained(ParameterName.Friction)
                ? DesignParameters.MaxPublishedFrictionDegrees
                : design.FrictionAngleDegrees,
        };
        if (design.NoStrongerThan(usual) == design)
            return [];
        var atDesign = ground.Points.Where(point => point.Peat.UndrainedStrengthKpa == design.UndrainedStrengthKpa);
        return atDesign.Select(point => point with { Peat = point.Peat.NoStrongerThan(usual) });
    }

    private IEnumerable<FootprintPoint> BelowScale(Ground ground) =>
        ground
            .Extent.AtVanes.Where(point => point.Vane?.Bound == VaneBound.Upper)
            .Select(point => point.WithStrength(Rules.BurstStrengthKpa));
}
