using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Risk;

internal enum RiskRating
{
    Negligible,
    Low,
    Medium,
    High,
}

/// <summary>One published way of rating the risk at an element.</summary>
internal interface IRiskMethod
{
    /// <summary>Its name in site.yaml, and its folder under templates.</summary>
    string Name { get; }

    /// <summary>What an observation may record.</summary>
    IReadOnlyList<RiskFactor> Factors { get; }

    /// <summary>The factors of safety at which its score changes, so that printing never rounds across one.</summary>
    IEnumerable<Limit> FosLimits { get; }

    /// <summary>Likewise, the distances to water.</summary>
    IEnumerable<Limit> WaterLimits { get; }

    ElementRisk Rate(Element element, Ground? ground, WaterDistance? watercourse, FindingList findings);
}

/// <summary>A thing to observe, the scores it may take, and the score that each named value takes by default.</summary>
internal sealed record RiskFactor(string Key, string Title, int HighestScore, IReadOnlyList<(string Value, int Score)> Values);

/// <summary>A method's working for one element. The ratings cover only what could be scored: see <paramref name="Gaps"/>.</summary>
internal abstract record ElementRisk(RiskRating? Before, RiskRating? After, IReadOnlyList<Gap> Gaps);
