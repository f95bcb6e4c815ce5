using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Susceptibility;
using PeatReport.Documents.Variables;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Susceptibility;

internal sealed record LikelihoodVariables(
    int Likelihood,
    string Name,
    int From,
    int To,
    double AreaHa,
    double Percent
);

internal sealed record ReachVariables(double FromM, double ToM, double ReachPercent);

internal sealed record SourceCellVariables(int Risk, string Rating, IReadOnlyList<SourceVariables> Sources);

internal sealed record SourceRowVariables(int Likelihood, string Name, IReadOnlyList<SourceCellVariables> Cells);

/// <summary>The scales and settings that were used, the likelihood map in figures, and the sources.</summary>
internal sealed class SusceptibilityVariables(SusceptibilityStudy study, Site site, SiteGrids grids, Labels labels)
    : IPluginValues
{
    private readonly SusceptibilityScales scales = study.Scales;

    public IReadOnlyList<ContributoryFactorVariables> Factors { get; } =
    [.. study.Likelihood.Layers.Select(layer => new ContributoryFactorVariables(layer, study, grids, labels))];

    /// <summary>The factors that took their worst score somewhere for want of a map or a default.</summary>
    public IReadOnlyList<string> Unmapped =>
        [
            .. Factors
                .Where(factor => factor.UnknownHa > 0 && factor.Key != SusceptibilityScales.Curvature)
                .Select(factor => factor.Title.ToLowerInvariant()),
        ];

    public bool AreDrainsUnknown => study.AreDrainsUnknown;

    public double ScoredHa => study.Likelihood.AreaByScore.Sum() / GridVariables.SquareMetresInHectare;

    public int FacetCount => study.Likelihood.FacetCount;

    /// <summary>The lowest sum of the factors on the site; null where nothing is scored.</summary>
    public int? LowestScore => Sums.Min();

    public int? HighestScore => Sums.Max();

    public IReadOnlyList<LikelihoodVariables> Likelihoods =>
        [.. scales.Likelihoods.Select((band, i) => RowOf(band, likelihood: i + 1))];

    /// <summary>The least likelihood that makes a source zone.</summary>
    public LikelihoodVariables Threshold => Likelihoods[scales.SourceLikelihood - 1];

    public double AtThresholdHa => Likelihoods.Skip(scales.SourceLikelihood - 1).Sum(band => band.AreaHa);

    public IReadOnlyList<ReachVariables> Zones => [.. scales.Zones.Select(ReachOf)];

    public IReadOnlyList<BandVariables> Bands => [.. scales.Ratings.Select(BandVariables.Of)];

    public double StallM => scales.StallMetres;

    public double DrainReachM => scales.DrainReachMetres;

    public double LandformCellM => study.Landform.CellMetres;

    public int WorksConsequence => scales.WorksConsequence;

    public int WatercourseConsequence => study.Method.Settings.WatercourseConsequence;

    public int SensitiveWatercourseConsequence =>
        Math.Max(WatercourseConsequence, study.Method.Settings.SensitiveWatercourseConsequence);

    public double WatercourseMarginM => study.Method.Settings.WatercourseMarginMetres;

    public double LookAheadM => study.Method.Settings.LookAheadMetres;

    public int BarrierCount => site.Barriers.Count;

    public bool HasWatercourses => study.Receptors.Any(receptor => receptor.IsWatercourse);

    public bool HasOtherReceptors => study.Receptors.Any(receptor => !receptor.IsWatercourse);

    /// <summary>
    /// The receptors, the most serious first. Features that share a name and a consequence are one receptor.
    /// </summary>
    public IReadOnlyList<ReceptorVariables> Receptors =>
        field ??= [
            .. study
                .Receptors.GroupBy(Identity)
                .Select(alike => Merged([.. alike]))
                .OrderByDescending(receptor => receptor.Consequence)
                .ThenBy(receptor => receptor.Id, NaturalOrder.Instance),
        ];

    public IReadOnlyList<ReceptorVariables> Reached => [.. Receptors.Where(receptor => receptor.Sources.Count > 0)];

    public IReadOnlyList<SourceVariables> Sources { get; } =
    [.. study.Sources.Select(source => new SourceVariables(source, labels))];

    /// <summary>The source that is the greatest danger to the works and those on them.</summary>
    public SourceVariables? WorstForWorks => Sources.MaxBy(source => source.WorksRisk);

    public IReadOnlyList<string> SourceElements => [.. Sources.Select(source => source.Element).Distinct()];

    /// <summary>The sources whose runout leaves the terrain before it stalls.</summary>
    public IReadOnlyList<SourceVariables> Unknown => [.. Sources.Where(source => source.IsUnknown)];

    public IReadOnlyList<SourceVariables> Drawn => [.. Sources.Where(source => source.IsDrawn)];

    /// <summary>The sources rated Medium or High, the worst first.</summary>
    public IReadOnlyList<SourceVariables> Raised =>
        [.. Sources.Where(source => source.IsSerious).OrderByDescending(source => source.RiskAtLeast)];

    /// <summary>The risk matrix, from the highest likelihood down. Each row runs from the lowest consequence.</summary>
    public IReadOnlyList<SourceRowVariables> Matrix => [.. Likelihoods.Reverse().Select(MatrixRow)];

    private ILookup<Receptor, SourceResult> Harming =>
        field ??= study
            .Sources.SelectMany(
                source => source.Runout.Hits.Where(hit => !hit.IsSpared),
                (source, hit) => (source, hit)
            )
            .ToLookup(each => each.hit.Receptor, each => each.source);

    private IEnumerable<int?> Sums =>
        study.Likelihood.AreaByScore.Select((area, score) => area > 0 ? score : (int?)null);

    private LikelihoodVariables RowOf(LikelihoodBand band, int likelihood)
    {
        var hectares = study.Likelihood.AreaOf(likelihood) / GridVariables.SquareMetresInHectare;
        var percent = hectares > 0 ? 100 * hectares / ScoredHa : 0;
        return new(likelihood, band.Name, band.From, band.To, hectares, percent);
    }

    private ReachVariables ReachOf(ReachZone zone, int index) =>
        new(index == 0 ? 0 : scales.Zones[index - 1].ToMetres, zone.ToMetres, zone.ReachPercent);

    private (string Name, string? Kind, int Consequence) Identity(Receptor receptor) =>
        (ReceptorNames.NameOf(receptor, labels), ReceptorNames.KindOf(receptor, labels), receptor.Consequence);

    private ReceptorVariables Merged(List<Receptor> pieces)
    {
        var sources = pieces
            .SelectMany(piece => Harming[piece])
            .DistinctBy(source => source.Number)
            .OrderBy(source => source.Number);
        var (name, kind, consequence) = Identity(pieces[0]);
        var phrase = ReceptorNames.PhraseOf(pieces[0], labels);
        return new(name, kind, consequence, [.. sources.Select(source => source.Id)], phrase);
    }

    private SourceRowVariables MatrixRow(LikelihoodVariables row)
    {
        var consequences = Enumerable.Range(1, SusceptibilityScales.Classes);
        var cells = consequences.Select(consequence => MatrixCell(row.Likelihood, consequence));
        return new(row.Likelihood, row.Name, [.. cells]);
    }

    private SourceCellVariables MatrixCell(int likelihood, int consequence)
    {
        var risk = likelihood * consequence;
        var sources = Sources.Where(source => source.Likelihood == likelihood && source.Consequence == consequence);
        return new(risk, $"{scales.Ratings.RatingOf(risk)}", [.. sources]);
    }
}
