using PeatReport.Core.Sites;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Management;

/// <summary>The results that only the peat management plan needs.</summary>
/// <param name="Carbon">Null where the peat's dry density or carbon content is not known.</param>
internal sealed record PeatManagement(
    PeatBalance Balance,
    IReadOnlyList<Haul> Hauls,
    PeatCarbon? Carbon,
    IReadOnlyList<CalculatorInput> Calculator
)
{
    public static PeatManagement Of(Site site, IReadOnlyList<ElementResult> elements, PeatBalance balance)
    {
        var volumes = balance.Volumes;
        var results = elements.ToDictionary(result => result.Element.Id);
        var dug = volumes.Excavations.SelectMany(cut =>
            ReuseFinder.Spread(results[cut.Element.Id], cut.Volume * volumes.Bulking)
        );
        var hauls = HaulPlan.Of(site.Elements, [.. dug], [.. balance.Places.SelectMany(place => place.Parcels)]);
        return new(balance, hauls, PeatCarbon.Of(site, volumes.Volume), new CalculatorInputs(site, volumes).All());
    }

    public double PlacedAt(ReusePlace place) =>
        Hauls.Where(haul => haul.To.Id == place.Element.Id).Sum(haul => haul.Volume);
}
