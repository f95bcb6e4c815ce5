using PeatReport.Core.Assessments;
using PeatReport.Core.Depths;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;
using PeatReport.Documents.Wording;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

internal sealed record AreaClassVariables(string Name, double AreaHa, double Percent);

/// <summary>The grid's results in one load case.</summary>
internal sealed record GridCaseVariables
{
    public required string Key { get; init; }

    public required FosVariable Lowest { get; init; }

    /// <summary>The easting of the cell with the lowest factor in this case.</summary>
    public required double Easting { get; init; }

    public required double Northing { get; init; }

    /// <summary>Where that cell is, such as "at T1" or "120 m north of T2".</summary>
    public required string Place { get; init; }

    public required double UnstableHa { get; init; }

    public required double MarginalHa { get; init; }

    public required double AcceptableHa { get; init; }
}

internal sealed record DepthErrorVariables(
    int Count,
    double RmsM,
    double MeanAbsoluteM,
    double BiasM,
    double WorstUnderestimateM
)
{
    public static DepthErrorVariables Of(LeaveOneOutError error) =>
        new(
            error.Count,
            error.RootMeanSquareMetres,
            error.MeanAbsoluteMetres,
            error.BiasMetres,
            error.WorstUnderestimateMetres
        );
}

/// <summary>The site-wide results. Areas are of surveyed ground within the boundary or at an element.</summary>
internal sealed class GridVariables(
    Assessment assessment,
    SiteGrids grids,
    FosPrinter printer,
    PlaceDescriber placeDescriber,
    Labels labels
)
{
    public const double SquareMetresInHectare = 10_000;

    private readonly GridStatistics statistics = grids.Fine.Statistics;

    public double CellM => Math.Max(grids.Stability.Frame.CellWidth, grids.Stability.Frame.CellHeight);

    public double TerrainCellM =>
        Math.Max(grids.ElevationMetres.Frame.CellWidth, grids.ElevationMetres.Frame.CellHeight);

    public bool IsResampled => assessment.Site.Terrain?.IsResampled == true;

    public string Interpolation => assessment.Site.GridSettings.Interpolation.Key();

    public int NearestCount { get; } = InverseDistance.Nearest;

    public double SurveyedHa => statistics.SurveyedArea / SquareMetresInHectare;

    /// <summary>
    /// Ground within the boundary that is not surveyed, or not covered by the terrain. Null with no boundary.
    /// </summary>
    public double? UnsurveyedHa => grids.Fine.UnsurveyedArea / SquareMetresInHectare;

    public double NoSlopeHa => Hectares(StabilityClass.NoSlope);

    public double MarginalHa => Hectares(StabilityClass.Marginal);

    public double UnstableHa => Hectares(StabilityClass.Unstable);

    /// <summary>Whether any ground falls short over more than a local patch.</summary>
    public bool FallsShort => assessment.RestrictedAreas.Any(area => area.LowestFos is not null);

    public int LocalPatchCount => assessment.Restricted.LocalPatches.Count;

    public double LocalPatchHa => assessment.Restricted.LocalSquareMetres / SquareMetresInHectare;

    /// <summary>The size of the terrain's own cells, where they were so fine that they were averaged.</summary>
    public double? AveragedFromM => assessment.Site.Terrain?.AveragedFromMetres;

    /// <summary>
    /// The ground that reaches the required factor of safety, but not the one that is usual in Scotland.
    /// </summary>
    public double ShortOfScottishValueHa =>
        grids.Fine.AreaBetween(grids.Stability.RequiredFos, DesignParameters.ScottishFos) / SquareMetresInHectare;

    public IReadOnlyList<AreaClassVariables> DepthClasses =>
        Shares([
            (labels["class_no_peat"], statistics.AreaOf(StabilityClass.NoPeat)),
            .. Named(assessment.Site.Classes.DepthMetres, statistics.AreaByDepth),
        ]);

    public IReadOnlyList<AreaClassVariables> SlopeClasses =>
        Shares(Named(assessment.Site.Classes.SlopeDegrees, statistics.AreaBySlope));

    public DepthErrorVariables? DepthError => grids.DepthError is { } error ? DepthErrorVariables.Of(error) : null;

    /// <summary>The results in each load case. Empty where no cell has a factor of safety.</summary>
    public IReadOnlyList<GridCaseVariables> Cases =>
        [.. FactorsOfSafety.Cases.Select(Case).OfType<GridCaseVariables>()];

    public GridCaseVariables? Lowest => Cases.MinBy(result => result.Lowest.Value);

    private GridCaseVariables? Case(LoadCase loadCase)
    {
        if (statistics.Lowest(loadCase) is not var (fos, at))
            return null;

        double InCase(StabilityClass stability) => statistics.AreaOf(stability, loadCase) / SquareMetresInHectare;
        return new GridCaseVariables
        {
            Key = loadCase.Key(),
            Lowest = printer.One(fos),
            Easting = at.Easting,
            Northing = at.Northing,
            Place = placeDescriber.Of(at.ToPoint()),
            UnstableHa = InCase(StabilityClass.Unstable),
            MarginalHa = InCase(StabilityClass.Marginal),
            AcceptableHa = InCase(StabilityClass.Acceptable),
        };
    }

    private double Hectares(StabilityClass stability) => statistics.AreaOf(stability) / SquareMetresInHectare;

    private List<(string Name, double Area)> Named(double[] limits, IReadOnlyList<double> areas) =>
        [.. Band.FromLimits(limits).Select(labels.NameOf).Zip(areas)];

    public static List<AreaClassVariables> Shares(List<(string Name, double Area)> classes)
    {
        var total = classes.Sum(entry => entry.Area);
        double PercentOf(double area) => area == 0 ? 0 : 100 * area / total;
        return classes.ConvertAll(entry => new AreaClassVariables(
            entry.Name,
            entry.Area / SquareMetresInHectare,
            PercentOf(entry.Area)
        ));
    }
}
