using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Management;
using PeatReport.Core.Measures;
using PeatReport.Core.Suggestions;
using PeatReport.Core.Trials;
using PeatReport.Core.Volumes;
using PeatReport.Documents.Variables;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Management;

/// <summary>What the templates of the management plan see as <c>management</c>.</summary>
internal sealed class ManagementVariables(Assessment assessment, PeatManagement plan, PlaceDescriber placeDescriber)
{
    /// <summary>Smaller hauls are rounding, and are not listed.</summary>
    private const double MinListedM3 = 0.5;

    private readonly Dictionary<string, Excavation> cuts = assessment.Volumes.Excavations.ToDictionary(cut =>
        cut.Element.Id
    );
    private readonly Dictionary<string, ReusePlace> places = plan.Balance.Places.ToDictionary(place =>
        place.Element.Id
    );

    public double? VergeWidthM => assessment.Site.Management?.Verges?.WidthMetres;

    public double? VergeDepthM => assessment.Site.Management?.Verges?.DepthMetres;

    public DugVariables Dug => new("", assessment.Volumes.Excavations);

    public IReadOnlyList<DugVariables> DugByKind =>
        [
            .. cuts
                .Values.GroupBy(cut => cut.Element.Kind)
                .OrderBy(alike => alike.Key)
                .Select(alike => new DugVariables(alike.Key.Key(), [.. alike])),
        ];

    /// <summary>Each turbine with its hardstand and spur, and then the rest.</summary>
    public IReadOnlyList<DugVariables> DugByElement =>
        [.. InOrder(cuts).Select(cut => new DugVariables(cut.Element.Id, [cut]))];

    public double BulkedM3 => assessment.Volumes.Bulked;

    public double CapacityM3 => plan.Balance.Capacity;

    public double PlacedM3 => BulkedM3 - SurplusM3;

    public double SurplusM3 => plan.Balance.Surplus;

    /// <summary>The kinds of reuse that the site has: verge, batter, reinstatement and store.</summary>
    public IReadOnlyList<ReuseKindVariables> Reuse =>
        [
            .. InOrder(places)
                .GroupBy(place => place.Kind)
                .OrderBy(alike => alike.Key)
                .Select(alike => new ReuseKindVariables(
                    alike.Key.Key(),
                    [
                        .. alike.Select(place => new ReuseVariables(
                            place,
                            plan,
                            assessment.Elements.First(result => result.Element.Id == place.Element.Id)
                        )),
                    ]
                )),
        ];

    /// <summary>The peat that is reused on the element that it is dug from.</summary>
    public double KeptM3 => plan.Hauls.Where(haul => haul.From.Id == haul.To.Id).Sum(haul => haul.Volume);

    /// <summary>The hauls from one element to another, the largest first.</summary>
    public IReadOnlyList<HaulVariables> Hauls =>
        [
            .. Moved
                .Where(haul => haul.Volume >= MinListedM3)
                .OrderByDescending(haul => haul.Volume)
                .Select(haul => new HaulVariables(
                    haul.From.Id,
                    haul.To.Id,
                    places[haul.To.Id].Kind.Key(),
                    haul.Volume,
                    haul.Metres,
                    haul.IsOffTrack
                )),
        ];

    public double? MeanHaulM =>
        Moved.Any() ? Moved.Sum(haul => haul.Volume * haul.Metres) / Moved.Sum(haul => haul.Volume) : null;

    /// <summary>The elements at which the surplus is left, that with the most first.</summary>
    public IReadOnlyList<string> SurplusAt =>
        [
            .. from cut in cuts.Values
            let left = cut.Volume * assessment.Volumes.Bulking
                - plan.Hauls.Where(haul => haul.From.Id == cut.Element.Id).Sum(haul => haul.Volume)
            where left >= MinListedM3
            orderby left descending
            select cut.Element.Id,
        ];

    /// <summary>The places that <c>suggest</c> finds. Empty with no surplus, or no terrain to search.</summary>
    public IReadOnlyList<FoundStoreVariables> FoundStores => field ??= [.. StoresFor(assessment).Select(Found)];

    public double FoundCapacityM3 => FoundStores.Sum(store => store.CapacityM3);

    public CarbonVariables? Carbon =>
        plan.Carbon is { } carbon
            ? new(
                Scaled(carbon, 1),
                Scaled(carbon, PeatCarbon.Co2Ratio),
                new(RangeVariables.Of(carbon.DryDensity), assessment.Site.Management?.DryDensityGCm3 is not null),
                new(RangeVariables.Of(carbon.CarbonPercent), assessment.Site.Management?.CarbonPercent is not null)
            )
            : null;

    /// <summary>The inputs of the carbon calculator that the site has a value for.</summary>
    public IReadOnlyList<CalculatorInputVariables> Calculator =>
        [
            .. plan
                .Calculator.Where(input => input.Value is not null)
                .Select(input => new CalculatorInputVariables(
                    input.Key,
                    input.Value ?? 0,
                    RangeVariables.OrNull(input.Range)
                )),
        ];

    /// <summary>The typical sections that can be drawn: founded, floating, store and pit.</summary>
    public IReadOnlyList<string> Sections => [.. TypicalSections.Of(assessment, plan).Select(section => section.Key)];

    private IEnumerable<Haul> Moved => plan.Hauls.Where(haul => haul.From.Id != haul.To.Id);

    private static IReadOnlyList<StorePlace> StoresFor(Assessment assessment) =>
        assessment is { Balance.Surplus: >= 1, Grids: { } grids }
            ? new StoreFinder(new TrialAssessor(assessment, grids), new Layout(assessment)).Best()
            : [];

    private static RangeVariables Scaled(PeatCarbon carbon, double ratio) =>
        RangeVariables.Of(
            new Summary(
                carbon.DryDensity.Count,
                ratio * carbon.LeastTonnes,
                ratio * carbon.Tonnes,
                ratio * carbon.Tonnes,
                ratio * carbon.GreatestTonnes
            )
        );

    private FoundStoreVariables Found(StorePlace found)
    {
        var (store, outline) = (found.Store, found.Store.Element.Geometry!);
        return new(
            store.Element.Id,
            placeDescriber.Of(outline),
            outline.Centroid.X,
            outline.Centroid.Y,
            store.Area,
            store.DepthMetres,
            store.Capacity
        );
    }

    private IEnumerable<T> InOrder<T>(Dictionary<string, T> byId) =>
        assessment
            .Desk.Groups.SelectMany(group => group.Members)
            .Where(member => byId.ContainsKey(member.Id))
            .Select(member => byId[member.Id]);
}
