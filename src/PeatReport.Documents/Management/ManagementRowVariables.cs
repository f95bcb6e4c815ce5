using PeatReport.Core.Diagnostics;
using PeatReport.Core.Management;
using PeatReport.Core.Sites;
using PeatReport.Core.Verdicts;
using PeatReport.Core.Volumes;
using PeatReport.Documents.Variables;
using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Management;

/// <summary>What is dug for some of the works together.</summary>
/// <param name="name">The first element's id, or the key of a kind of works.</param>
internal sealed class DugVariables(string name, IReadOnlyList<Excavation> cuts)
{
    private readonly PeatLayers layers = cuts.Aggregate(default(PeatLayers), (sum, cut) => sum + cut.Layers);

    public string Name => name;

    public bool IsComplete => cuts.All(cut => cut.IsComplete);

    public double AreaM2 => cuts.Sum(cut => cut.Area);

    public double? MeanDepthM =>
        cuts.Sum(cut => cut.Area - cut.UnknownArea) is > 1 and var area
            ? cuts.Sum(cut => cut.Under.Total) / area
            : null;

    public bool IsMeasured => cuts.Any(cut => cut.IsMeasured);

    public double PeatySoilM3 => layers.PeatySoil;

    public double AcrotelmM3 => layers.Acrotelm;

    public double CatotelmM3 => layers.Catotelm;

    public double BatterM3 => cuts.Sum(cut => cut.BatterVolume);

    public double TotalM3 => layers.Total;
}

internal sealed class ReuseVariables(ReusePlace place, PeatManagement plan, ElementResult result) : INamed
{
    public string Id => place.Element.Id;

    public double CapacityM3 => place.Capacity;

    public double PlacedM3 => plan.PlacedAt(place);

    /// <summary>The capacity that is lost to barred or weak ground.</summary>
    public double WithheldM3 => Math.Max(0, place.Unrestricted - place.Capacity);

    /// <summary>Why a store takes no peat, or null.</summary>
    public string? Bar => place.Bar?.Key();

    public bool IsPit => place.Element.Kind == ElementKind.BorrowPit;

    public string? Rating => result.Rating?.ToString();
}

/// <summary>The places of one kind.</summary>
internal sealed record ReuseKindVariables(string Key, IReadOnlyList<ReuseVariables> Places)
{
    public double CapacityM3 => Places.Sum(place => place.CapacityM3);

    public double PlacedM3 => Places.Sum(place => place.PlacedM3);

    public double WithheldM3 => Places.Sum(place => place.WithheldM3);
}

internal sealed record HaulVariables(string From, string To, string Kind, double M3, double DistanceM, bool IsOffTrack);

/// <param name="IsGiven">Whether the engineer gave it, and not the laboratory.</param>
internal sealed record CarbonPropertyVariables(RangeVariables Range, bool IsGiven);

internal sealed record CarbonVariables(
    RangeVariables Tonnes,
    RangeVariables Co2Tonnes,
    CarbonPropertyVariables DryDensity,
    CarbonPropertyVariables CarbonPercent
);

internal sealed record CalculatorInputVariables(string Key, double Value, RangeVariables? Range);

/// <summary>A place that is not in the layout, where a surplus could be stored.</summary>
internal sealed record FoundStoreVariables(
    string Id,
    string Place,
    double Easting,
    double Northing,
    double AreaM2,
    double HeightM,
    double CapacityM3
);
