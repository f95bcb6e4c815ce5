using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;

namespace PeatReport.Core.Susceptibility;

/// <summary>
/// Likelihood from contributory factors on every cell, and consequence from what a slide at the works would reach. It
/// needs terrain.
/// </summary>
internal sealed record SusceptibilityMethod(SusceptibilityScales Scales, SusceptibilitySettings Settings) : IRiskMethod
{
    public const string Key = "susceptibility";

    public string Name => Key;

    public IReadOnlyList<RiskFactor> Factors => [];

    /// <summary>The mapped features of each factor, by its key. Drains have no class.</summary>
    public ILookup<string, MappedClass> Maps { get; init; } = Array.Empty<MappedClass>().ToLookup(_ => "");

    public IReadOnlyList<DrawnRunout> DrawnRunouts { get; init; } = [];

    /// <summary>The longest runout, with room for an element's own size.</summary>
    public double TerrainReachMetres => Scales.Zones[^1].ToMetres + Settings.LookAheadMetres + 150;

    public IRiskStudy Study(
        Site site,
        SiteGrids? grids,
        IReadOnlyList<ElementSetting> settings,
        FindingList findings
    ) =>
        new SusceptibilityStudy(
            this,
            site,
            grids ?? throw new ArgumentNullException(nameof(grids)),
            settings,
            findings
        );
}

/// <summary>What site.yaml says of this method.</summary>
internal sealed record SusceptibilitySettings
{
    /// <summary>The class of ground that no layer covers, by factor.</summary>
    public IReadOnlyDictionary<string, string> Defaults { get; init; } = new Dictionary<string, string>();

    public int WatercourseConsequence { get; init; } = 3;

    public int SensitiveWatercourseConsequence { get; init; } = 5;

    /// <summary>
    /// Water this close to the side of a runout is reached, since maps and terrain models seldom agree exactly.
    /// </summary>
    public double WatercourseMarginMetres { get; init; } = 10;

    /// <summary>A runout crosses a hollow or a flat if there is lower ground within this distance.</summary>
    public double LookAheadMetres { get; init; } = 50;
}

/// <summary>One shape in a factor's layer, with its class.</summary>
internal sealed record MappedClass(Geometry Geometry, string? Class);

/// <summary>A runout path that the engineer drew.</summary>
internal sealed record DrawnRunout(LineString Path, Place Source);
