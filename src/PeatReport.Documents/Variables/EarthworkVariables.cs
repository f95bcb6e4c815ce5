using PeatReport.Core.Assessments;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Slopes;
using PeatReport.Core.Stability;
using PeatReport.Core.Volumes;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Variables;

/// <summary>The peat dug for one element. Its volumes are null where none of it could be measured.</summary>
internal sealed class ExcavationVariables(Excavation dug) : INamed
{
    public string Id => dug.Element.Id;

    public double AreaM2 => dug.Area;

    public double UnsurveyedM2 => dug.UnknownArea;

    public double? MeanDepthM => SurveyedM2 > 0 ? IfMeasured(dug.Under.Total / SurveyedM2) : null;

    public double? AcrotelmM3 => IfMeasured(dug.Layers.Acrotelm);

    public double? CatotelmM3 => IfMeasured(dug.Layers.Catotelm);

    public double? PeatySoilM3 => IfMeasured(dug.Layers.PeatySoil);

    public double? BatterM3 => IfMeasured(dug.BatterVolume);

    public double? TotalM3 => IfMeasured(dug.Volume);

    public bool HasGeometry => dug.Element.Geometry is not null;

    public bool IsComplete => dug.IsComplete;

    private double SurveyedM2 => dug.Area - dug.UnknownArea;

    private double? IfMeasured(double value) => dug.IsMeasured ? value : null;
}

internal sealed class StoreVariables(Store store) : INamed
{
    public string Id => store.Element.Id;

    public double AreaM2 => store.Area;

    public double DepthM => store.DepthMetres;

    public double AskedDepthM => store.AskedMetres;

    public double CapacityM3 => store.Capacity;

    public bool HasGeometry => store.Element.Geometry is not null;

    public bool IsLimited => HasGeometry && store.IsLimited;
}

/// <summary>Founding, slope sections and volumes, with the settings named as in site.yaml.</summary>
internal sealed class EarthworkVariables(Assessment assessment, FosPrinter printer)
{
    private readonly EarthworkSettings settings = assessment.Site.Earthworks;
    private readonly PeatVolumes volumes = assessment.Volumes;

    public double PitReachM => settings.PitReachMetres;

    public double AcrotelmM => settings.AcrotelmMetres;

    public double Bulking => settings.Bulking;

    public double SideSlope => settings.SideSlope;

    public double CutSlope => settings.CutSlope;

    public double TrenchWidthM => settings.TrenchWidthMetres;

    public double? TrenchDepthM => settings.TrenchDepthMetres;

    public IReadOnlyList<FoundingVariables> Founding { get; } =
    [
        .. assessment
            .Foundings.OrderBy(founding => founding.Element.Kind)
            .ThenBy(founding => founding.Element.Id, NaturalOrder.Instance)
            .Select(founding => new FoundingVariables(founding)),
    ];

    public IReadOnlyList<FoundingVariables> NotFounded => [.. Founding.Where(founding => founding.DepthM is null)];

    public IReadOnlyList<FoundingVariables> FoundedInPeat => [.. Founding.Where(founding => founding.IsInPeat)];

    /// <summary>The materials that the sections use; all of them, with no sections.</summary>
    public IReadOnlyList<MaterialVariables> Materials =>
        [
            .. assessment
                .Site.Materials.Where(material => Sections.Count == 0 || IsUsed(material))
                .Select(MaterialVariables.Of),
        ];

    public int TrialCircles { get; } = CircleSearch.LatticeSize;

    public IReadOnlyList<SlopeSectionVariables> Sections { get; } =
    [.. assessment.Sections.Select((result, i) => new SlopeSectionVariables(result, i + 1, printer))];

    public IReadOnlyList<SlopeSectionVariables> UnstableSections =>
        Where(result => result.Class == StabilityClass.Unstable);

    public IReadOnlyList<SlopeSectionVariables> MarginalSections =>
        Where(result => result.Class == StabilityClass.Marginal);

    public IReadOnlyList<SlopeSectionVariables> UnsolvedSections => Where(result => result.IsUnsolved);

    public IReadOnlyList<SlopeSectionVariables> RavellingSections => Where(result => result.Ravels);

    public IReadOnlyList<ExcavationVariables> Excavations { get; } =
    [.. assessment.Volumes.Excavations.Select(dug => new ExcavationVariables(dug))];

    /// <summary>The excavations that are not wholly surveyed, or have no position.</summary>
    public IReadOnlyList<ExcavationVariables> NotMeasured => [.. Excavations.Where(dug => !dug.IsComplete)];

    public IReadOnlyList<StoreVariables> Stores => [.. volumes.Stores.Select(store => new StoreVariables(store))];

    /// <summary>The stores whose ground cannot take the depth asked for.</summary>
    public IReadOnlyList<StoreVariables> LimitedStores => [.. Stores.Where(store => store.IsLimited)];

    public double AcrotelmM3 => volumes.Layers.Acrotelm;

    public double CatotelmM3 => volumes.Layers.Catotelm;

    public double PeatySoilM3 => volumes.Layers.PeatySoil;

    public double BatterM3 => volumes.BatterVolume;

    public double TotalM3 => volumes.Volume;

    public double CapacityM3 => volumes.Capacity;

    /// <summary>The capacity for reuse and storage that is left. Negative where there is too little.</summary>
    public double SpareM3 => assessment.Balance.Capacity - volumes.Bulked;

    private bool IsUsed(SoilMaterial material) =>
        assessment.Site.Sections.SelectMany(section => section.Layers).Any(layer => layer.Material == material);

    private List<SlopeSectionVariables> Where(Func<SectionResult, bool> belongs) =>
        [.. Sections.Where((_, i) => belongs(assessment.Sections[i]))];
}
