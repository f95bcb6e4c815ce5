using PeatReport.Core.Formatting;
using PeatReport.Core.Weighted;
using PeatReport.Documents.Variables;
using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Weighted;

internal sealed record ShareBandVariables(string Rating, double From, double Below);

/// <summary>How one weighted factor was rated over all the elements.</summary>
/// <param name="Observed">
/// The elements on peat at which it was observed; likewise those where it was derived, or is not recorded.
/// </param>
/// <param name="Worst">The elements at which it is known to have the highest rating before controls.</param>
internal sealed record WeightedTallyVariables(
    WeightedFactorVariables Factor,
    int Observed,
    int Derived,
    int Unrecorded,
    IReadOnlyList<ElementVariables> Worst
);

/// <summary>The scales that were used, and the sheets taken together.</summary>
internal sealed class WeightedScaleVariables(
    WeightedStudy study,
    IReadOnlyList<ElementVariables> elements,
    Labels labels
) : IPluginValues
{
    private readonly WeightedScales scales = study.Scales;
    private readonly List<(ElementVariables Element, WeightedVariables Sheet)> scored =
    [
        .. elements
            .Where(element => element.OfMethod<WeightedVariables>().After is not null)
            .Select(element => (element, element.OfMethod<WeightedVariables>())),
    ];

    public IReadOnlyList<WeightedFactorVariables> Hazard =>
        [.. scales.Hazard.Select(factor => new WeightedFactorVariables(factor, labels))];

    public IReadOnlyList<WeightedFactorVariables> Consequence =>
        [.. scales.Consequence.Select(factor => new WeightedFactorVariables(factor, labels))];

    public double HazardMaximum => scales.HazardMaximum;

    public double ConsequenceMaximum => scales.ConsequenceMaximum;

    public IReadOnlyList<ShareBandVariables> IndexBands => Bands(scales.IndexBands);

    public IReadOnlyList<ShareBandVariables> RiskBands => Bands(scales.RiskBands);

    public double UnrecordedRating => scales.UnrecordedRating;

    /// <summary>The size of the cells on which the landform is measured, or null without terrain.</summary>
    public double? LandformCellM => study.Derivation.Landform?.CellMetres;

    public bool HasMoisture => study.Method.Moisture is not null;

    public IReadOnlyList<WeightedTallyVariables> Tallies => [.. Hazard.Concat(Consequence).Select(Tally)];

    public IReadOnlyList<ElementVariables> Observed => Where(sheet => sheet.Observed.Count > 0);

    public IReadOnlyList<ElementVariables> PartlyObserved =>
        Where(sheet => sheet.Observed.Count > 0 && sheet.Unrecorded.Count > 0);

    public IReadOnlyList<ElementVariables> Rising => Where(sheet => sheet.Rows.Any(row => row.After > row.Before));

    /// <summary>The elements where an observation rates a factor lower than the terrain or a map does.</summary>
    public IReadOnlyList<ElementVariables> Overruled =>
        Where(sheet => sheet.Rows.Any(row => row.HigherDerivedRating is not null));

    /// <summary>The elements where the terrain or a map is scored in place of an observation that says less.</summary>
    public IReadOnlyList<ElementVariables> Outranked => Where(sheet => sheet.Rows.Any(row => row.Outranks));

    /// <summary>The rated element with the greatest risk after controls.</summary>
    public ElementVariables? Highest =>
        scored
            .Where(entry => entry.Element.Rating is not null)
            .OrderByDescending(entry => entry.Sheet.After?.RiskValue)
            .Select(entry => entry.Element)
            .FirstOrDefault();

    /// <param name="row">Where the factor comes on every sheet.</param>
    private WeightedTallyVariables Tally(WeightedFactorVariables factor, int row)
    {
        bool IsKnown(WeightedVariables sheet) => sheet.Rows[row].Origin != "not_recorded";
        var known = Where(IsKnown).Count;
        var observed = Where(sheet => sheet.Observed.Contains(sheet.Rows[row])).Count;
        var worst = Where(sheet => IsKnown(sheet) && sheet.Rows[row].Before == WeightedScales.HighestRating);
        return new(factor, observed, Derived: known - observed, Unrecorded: scored.Count - known, worst);
    }

    private static List<ShareBandVariables> Bands(IEnumerable<ShareBand> bands) =>
        [.. bands.Select(band => new ShareBandVariables(band.Rating.ToString(), band.From, band.Below))];

    private List<ElementVariables> Where(Func<WeightedVariables, bool> belongs) =>
        [.. scored.Where(entry => belongs(entry.Sheet)).Select(entry => entry.Element)];
}
