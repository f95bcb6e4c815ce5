using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Risk;

/// <summary>One published way of rating the risk at an element, with the scales and layers that only it needs.</summary>
internal interface IRiskMethod
{
    /// <summary>Its name in site.yaml, and its folder under templates.</summary>
    string Name { get; }

    /// <summary>What an observation may record.</summary>
    IReadOnlyList<RiskFactor> Factors { get; }

    /// <summary>The factors of safety at which its score changes, so that printing never rounds across one.</summary>
    IEnumerable<Limit> FosLimits => [];

    /// <summary>Likewise, the distances to water.</summary>
    IEnumerable<Limit> WaterLimits => [];

    /// <summary>How far from the works it follows the terrain.</summary>
    double TerrainReachMetres => 0;

    IRiskStudy Study(Site site, SiteGrids? grids, IReadOnlyList<ProbeResult> probes, FindingList findings);
}

/// <summary>A method applied to one site, with whatever it works out for the site as a whole.</summary>
internal interface IRiskStudy
{
    /// <param name="section">Null for the whole element.</param>
    ElementRisk Rate(Element element, RouteCut? section, Ground? ground, WaterDistance? watercourse, FindingList findings);
}

/// <summary>A method's working for one element. The ratings cover only what could be scored: see <paramref name="Gaps"/>.</summary>
internal abstract record ElementRisk(RiskRating? Before, RiskRating? After, IReadOnlyList<Gap> Gaps);
