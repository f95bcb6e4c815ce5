using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;

namespace PeatReport.Core.Risk;

/// <summary>
/// One published way of rating the risk at an element, with the scales and layers that only it needs.
/// </summary>
internal interface IRiskMethod
{
    /// <summary>Its name in site.yaml, and its folder under templates.</summary>
    string Name { get; }

    /// <summary>What an observation may record.</summary>
    IReadOnlyList<RiskFactor> Factors { get; }

    /// <summary>The factors of safety at which its score changes, so that printing never rounds across one.</summary>
    IEnumerable<Limit> FosLimits => [];

    /// <summary>The distances to water at which its score changes, so that printing never rounds across one.</summary>
    IEnumerable<Limit> WaterLimits => [];

    /// <summary>How far from the works it follows the terrain.</summary>
    double TerrainReachMetres => 0;

    /// <summary>What must be known of an element on peat before it can be scored.</summary>
    MethodNeeds NeedsAt(Element element) => MethodNeeds.Nothing;

    /// <summary>What the known failures, the mapped features and the substrate say of its factors.</summary>
    IEnumerable<Observation> Infer(Signs signs) => [];

    IRiskStudy Study(Site site, SiteGrids? grids, IReadOnlyList<ElementSetting> settings, FindingList findings);
}

/// <summary>What a risk method must know of an element before it can score it.</summary>
/// <param name="Factors">The keys of the factors that must each be observed.</param>
internal sealed record MethodNeeds(bool DistanceToWater, bool Observations, IReadOnlyList<string> Factors)
{
    public static MethodNeeds Nothing { get; } = new(false, false, []);
}

/// <summary>A method applied to one site, with whatever it works out for the site as a whole. It only scores.</summary>
internal interface IRiskStudy
{
    ElementRisk Rate(ElementSetting setting, FindingList findings);

    /// <summary>The same study of the ground, able to rate an element wherever it is put.</summary>
    IRiskStudy ForAnyPosition() => this;
}
