using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Grids;
using PeatReport.Core.Measures;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Sources;
using PeatReport.Core.Stability;

namespace PeatReport.Results.Layers;

/// <summary>Declares each grid that every method maps. One that the site has no data for is null.</summary>
internal sealed class GridLayers(FigureContext context)
{
    public const string SlopeKey = "slope";

    private readonly Assessment assessment = context.Assessment;
    private readonly Labels labels = context.Labels;
    private readonly MapStyles looks = new(context);

    /// <summary>Every layer that the site has, the most telling first.</summary>
    public IEnumerable<GridLayer> All()
    {
        GridLayer?[] layers =
        [
            LowestClass(),
            Depth(),
            Slope(),
            .. FactorsOfSafety.Cases.Select(FactorOfSafety),
            Storage(),
            Bursts(),
            DepthError(),
        ];
        return layers.OfType<GridLayer>();
    }

    /// <summary>The classes of depth: no peat, and then each band.</summary>
    public IReadOnlyList<(string Name, Colour Colour)> DepthClasses =>
        [(labels["class_no_peat"], MapStyles.NoPeat), .. Named(DepthBands)];

    private List<ColouredBand> DepthBands => Ramps.Depth(assessment.Site.Classes.DepthMetres, labels);

    /// <summary>An index into <see cref="DepthClasses"/>.</summary>
    public int DepthClassOf(float depthMetres) =>
        depthMetres switch
        {
            float.NaN => GridLayer.Unknown,
            0 => 0,
            _ => 1 + Band.IndexOf(depthMetres, assessment.Site.Classes.DepthMetres),
        };

    public GridLayer? Depth() =>
        assessment.DepthCells is var (cells, metres)
            ? new("depth", labels["legend_depth_grid"], cells, DepthClasses, cell => DepthClassOf(metres.Values[cell]))
            {
                Values = () => metres,
                ValueClasses = [new(0, labels["class_no_peat"], MapStyles.NoPeat), .. RasterClass.Of(DepthBands)],
            }
            : null;

    /// <summary>The standard error of the kriged depths.</summary>
    public GridLayer? DepthError()
    {
        if (assessment is not { DepthStandardError: { } errors, Variogram: { } fit, DepthCells: var (cells, _) })
            return null;
        var limits = Ramps.DepthErrorLimits(fit.Variogram);
        return Banded("depth-error", "legend_depth_error", cells, errors, limits, Ramps.DepthError(limits, labels));
    }

    public GridLayer? Slope()
    {
        var limits = assessment.Site.Classes.SlopeDegrees;
        return assessment.Grids is { } grids
            ? Banded(SlopeKey, "legend_slope", grids, grids.Stability.SlopeDegrees, limits, Ramps.Slope(limits, labels))
            : null;
    }

    public GridLayer? FactorOfSafety(LoadCase loadCase)
    {
        // A class includes its limit, but a factor that is on a limit belongs above it.
        static RasterClass Below(double limit, (string Name, Colour Colour) look) =>
            new(double.IsFinite(limit) ? Math.BitDecrement(limit) : limit, look.Name, look.Colour);

        if (assessment.Grids is not { Stability: var grid } grids)
            return null;
        return ByStability(grids, loadCase) with
        {
            Key = $"fos-{loadCase.Key().Replace('_', '-')}",
            Name = labels.Fill("layer_fos_case", ("case", labels[$"case_{loadCase.Key()}"].ToLowerInvariant())),
            Values = () => grid[loadCase],
            ValueClasses =
            [
                Below(1, looks.Of(StabilityClass.Unstable)),
                Below(grid.RequiredFos, looks.Of(StabilityClass.Marginal)),
                .. Ramps
                    .SoundFactors(grid.RequiredFos, labels)
                    .Select(band => Below(band.Band.UpTo ?? double.PositiveInfinity, (band.Name, band.Colour))),
            ],
        };
    }

    /// <summary>
    /// The worst class of the four cases. It tells apart the level, bare and unknown ground that has no factor.
    /// </summary>
    public GridLayer? LowestClass() => assessment.Grids is { } grids ? ByStability(grids, loadCase: null) : null;

    /// <summary>The height of peat that each cell could store.</summary>
    public GridLayer? Storage()
    {
        if (assessment.Grids is not { } grids)
            return null;
        var limits = Ramps.StorageLimitsMetres;
        var bands = Ramps.Storage(labels);
        (string Name, Colour Colour) none = (labels["legend_storage_none"], StandardColours.Alert);
        (string, Colour)[] classes =
        [
            looks.Of(StabilityClass.NoPeat),
            .. Named(bands).Reverse(),
            looks.Of(StabilityClass.NoSlope),
            none,
        ];
        int ClassOf(int cell) =>
            grids.Stability.ClassAt(cell) switch
            {
                null => GridLayer.Unknown,
                StabilityClass.NoPeat => 0,
                StabilityClass.NoSlope => classes.Length - 2,
                _ when grids.Storage.Metres.Values[cell] == 0 => classes.Length - 1,
                _ => 1 + limits.Length - Band.IndexOf(grids.Storage.Metres.Values[cell], limits),
            };

        return new("storage-height", labels["legend_storage"], grids, classes, ClassOf)
        {
            Values = () => grids.Storage.Metres,
            ValueClasses = [new(0, none.Name, none.Colour), .. RasterClass.Of(bands)],
        };
    }

    /// <summary>Deep peat that would fail at Derrybrien's strength.</summary>
    public GridLayer? Bursts()
    {
        if (assessment.Grids is not { } grids)
            return null;
        (string, Colour) other = (labels["legend_burst_other"], MapStyles.NoPeat);

        // Bursts are screened on the terrain's own cells, which may be finer than the map's.
        bool? IsProne(int cell) =>
            grids.Fine.Frame.IndexAt(grids.Frame.CentreOf(cell)) is { } fine && assessment.Bursts.Covers(fine) ? true
            : grids.Stability.ClassAt(cell) is null or StabilityClass.NoSlope ? null
            : false;
        int ClassOf(int cell) =>
            IsProne(cell) switch
            {
                true => 2,
                false => 0,
                null => grids.Stability.ClassAt(cell) is null ? GridLayer.Unknown : 1,
            };

        return new(
            "bog-burst",
            labels["legend_burst"],
            grids,
            [other, looks.Of(StabilityClass.NoSlope), looks.Burst],
            ClassOf
        )
        {
            Values = () =>
                Grid.OfClasses(grids.Frame, cell => IsProne(cell) is { } isProne ? Convert.ToInt32(isProne) : null),
            ValueClasses = RasterClass.Numbered(0, [other, looks.Burst]),
        };
    }

    private static IEnumerable<(string Name, Colour Colour)> Named(IEnumerable<ColouredBand> bands) =>
        bands.Select(band => (band.Name, band.Colour));

    /// <summary>Sound ground is banded too, so that a site on which nothing falls short still shows its weakest.</summary>
    private GridLayer ByStability(SiteGrids grids, LoadCase? loadCase)
    {
        var grid = grids.Stability;
        var sound = Ramps.SoundFactors(grid.RequiredFos, labels);
        List<(string, Colour)> byStability = [.. Enum.GetValues<StabilityClass>().Select(looks.Of)];
        const int acceptable = (int)StabilityClass.Acceptable;

        int ClassOf(int cell) =>
            (int?)grid.ClassAt(cell, loadCase) switch
            {
                null => GridLayer.Unknown,
                acceptable => acceptable
                    + BandOf(loadCase is { } one ? grid[one].Values[cell] : grid.FosAt(cell)!.Value.Lowest),
                > acceptable and var worse => worse + sound.Count - 1,
                { } better => better,
            };
        int BandOf(double fos)
        {
            var band = 0;
            while (band + 1 < sound.Count && fos < sound[^(band + 1)].Band.Over)
                band++;
            return band;
        }

        List<(string, Colour)> classes =
        [
            .. byStability[..acceptable],
            .. Named(sound).Reverse(),
            .. byStability[(acceptable + 1)..],
        ];
        return new("stability-class", labels["legend_fos_grid"], grids, classes, ClassOf)
        {
            Name = labels["layer_fos_lowest"],
            Values = () => Grid.OfClasses(grids.Frame, cell => (int?)grid.ClassAt(cell, loadCase)),
            ValueClasses = RasterClass.Numbered(0, byStability),
        };
    }

    private GridLayer Banded(
        string key,
        string title,
        ISiteCells cells,
        Grid grid,
        double[] limits,
        List<ColouredBand> bands
    )
    {
        int ClassOf(int cell) =>
            float.IsNaN(grid.Values[cell]) ? GridLayer.Unknown : Band.IndexOf(grid.Values[cell], limits);

        return new(key, labels[title], cells, [.. Named(bands)], ClassOf)
        {
            Values = () => grid,
            ValueClasses = RasterClass.Of(bands),
        };
    }
}
