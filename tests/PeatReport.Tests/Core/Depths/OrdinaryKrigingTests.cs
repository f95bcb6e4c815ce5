using PeatReport.Application.Building;
using PeatReport.Application.Outputs;
using PeatReport.Core.Checks;
using PeatReport.Core.Depths;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;

namespace PeatReport.Tests.Core.Depths;

/// <summary>The expected values are gstat's: see Reference/kriging.R.</summary>
public class OrdinaryKrigingTests
{
    private const double Agreement = 0.001;

    private static readonly Variogram[] Models =
    [
        new(VariogramModel.Spherical, Nugget: 0.06, PartialSill: 0.5, RangeMetres: 260),
        new(VariogramModel.Exponential, Nugget: 0, PartialSill: 0.7, RangeMetres: 140),
    ];

    private static readonly DepthPoints Points = PointsOf(Table("probes"));

    private static readonly Hillside Uneven = new()
    {
        Depth = (down, across) => $"{1.6 + Math.Sin(down / 70) * Math.Cos(across / 50):0.00}",
        Settings = "grid: { interpolation: kriging }",
    };

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Depths_and_variances_agree_with_gstat_on_a_grid_and_at_points(int model)
    {
        var kriging = Kriging(Points, Models[model]);
        var (depths, errors) = kriging.WithErrorOnGrid(new GridFrame(600_000, 700_700, 10, 10, 90, 70));

        Assert.All(Table("cells"), cell =>
        {
            var at = new Position(cell[0], cell[1]);
            var depth = Math.Max(0, cell[2 + 2 * model]);
            var variance = cell[3 + 2 * model];
            Assert.Equal(depth, depths.At(at)!.Value, Agreement * depth);
            Assert.Equal(depth, kriging.At([at])[0], Agreement * depth);
            Assert.Equal(variance, Math.Pow(errors!.At(at)!.Value, 2), Agreement * variance);
        });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void The_fit_and_the_leave_one_out_error_agree_with_gstat(int model)
    {
        var expected = Table("models")[model];
        var lags = SampleVariogram.Of(Points, cutoffMetres: 360);

        var fitted = VariogramFit.Fitted(Models[model].Model, lags);

        Assert.Equal(Table("lags").Select(lag => (long)lag[0]), lags.Select(lag => lag.Pairs));
        Assert.All(Table("lags").Zip(lags), pair => Assert.Equal(pair.First[2], pair.Second.Semivariance, 1e-9));
        Assert.InRange(VariogramFit.Misfit(fitted, lags), 0.98 * expected[3], (1 + Agreement) * expected[3]);
        Assert.Equal(expected[0], fitted.Nugget, 0.002);
        Assert.Equal(expected[1], fitted.PartialSill, 0.02 * expected[1]);
        Assert.Equal(expected[2], fitted.RangeMetres, 0.02 * expected[2]);
        var error = LeaveOneOutError.Of(Points, Kriging(Points, Models[model]))!;
        Assert.Equal(expected[4], error.RootMeanSquareMetres, Agreement * expected[4]);
    }

    [Fact]
    public void It_honours_a_probe_and_gives_no_depth_far_from_them_all()
    {
        var probe = Table("probes")[7];

        var estimates = Kriging(Points, Models[0]).EstimatesAt([new(probe[0], probe[1]), new(599_700, 700_000)]);

        Assert.Equal([new DepthEstimate(probe[2], 0), DepthEstimate.Unknown], estimates);
    }

    /// <summary>With no nugget, probes so close make the equations all but singular.</summary>
    [Fact]
    public void Swapping_probes_in_and_out_gives_what_solving_afresh_does()
    {
        var twins = Table("probes").Take(40).Select(probe => (double[])[probe[0] + 0.002, probe[1], probe[2] + 0.3]);
        var kriging = Kriging(PointsOf([.. Table("probes"), .. twins]), Models[1]);
        var frame = new GridFrame(600_000, 700_700, 20, 20, 45, 35);

        var depths = kriging.OnGrid(frame).Values;

        Assert.All(depths.Index(), cell => Assert.Equal(kriging.At([frame.CentreOf(cell.Index)])[0], cell.Item, 1e-4));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1.5)]
    public void Peat_of_one_depth_is_kriged_to_that_depth(double depth)
    {
        var ground = Uneven.WithPeat(depth).Judge().Ground!;

        Assert.Equal((depth, depth), (ground.DepthMetres.Min, ground.DepthMetres.Max));
    }

    [Fact]
    public void The_report_compares_the_methods_and_says_which_is_better()
    {
        var report = (Uneven with { Settings = "" }).Compose();

        var errors = report.Results.Interpolation!.LeaveOneOut;
        Assert.Equal(["idw", "natural_neighbour", "kriging"], errors.Keys);
        Assert.Contains(
            "Ordinary kriging predicts these probes better than the method used",
            ReportText.Section(report.Survey(), "depth-grid")
        );
        Assert.Equal(Uneven.Assess().Grids!.DepthError!.RootMeanSquareMetres, errors["kriging"].RmsM);
    }

    /// <summary>
    /// By hand, undrained under the surcharge at 6°: 8 / (1.3 × 0.10396) is 59.2 kPa, so 4.92 m of peat.
    /// </summary>
    [Fact]
    public void Points_to_probe_rank_by_their_distance_from_a_change_of_class()
    {
        var peat = new DesignParameters(8, 40, 25);
        Assert.Equal(4.92, ProbeRanking.NearestChange(2, Angle.FromDegrees(6), peat)!.Value, 0.005);
        Assert.Equal(6.70, ProbeRanking.NearestChange(6, Angle.FromDegrees(6), peat)!.Value, 0.005);

        string? Sparse(double down, double across) =>
            down % 40 == 0 && across % 40 == 0 ? Uneven.Depth(down, across) : null;
        var report = (Uneven with { Kind = "substation", SlopeDegrees = 7, Depth = Sparse }).Compose();

        var toProbe = report.Assessment.Review.Wanted.Where(point => !point.IsMet).ToList();
        var away = toProbe.ConvertAll(point => point.Margin!.StandardErrorsAway);
        Assert.Equal(away.Order(), away);
        Assert.True(away[0] < away[^1]);
        Assert.Contains($"N0001 | E1 | {toProbe[0].Position.Easting}", ReportText.Section(report.Survey(), "density"));
    }

    [Fact]
    public void A_site_with_no_terrain_has_the_variogram_and_the_map_of_error_too()
    {
        var folder = new HillsideFiles(Uneven).Folder().Delete("terrain.tif");

        var report = new Pipeline(folder, new FindingList(), Progress.None) { DrawsAhead = false }.Compose()!;

        var text = ReportText.Of(report.Survey());
        Assert.All(["Ordinary kriging (used)", "Variogram of peat depth", "Standard error of"], words =>
            Assert.Contains(words, text)
        );
    }

    [Fact]
    public void A_few_probes_get_an_assumed_variogram_and_a_warning()
    {
        var sparse = Uneven with { Depth = (down, across) => down == 0 && across is 0 or 20 ? "1" : null };

        var report = sparse.Compose();

        Assert.Contains(report.Findings.Sorted(), finding => finding.Code == "variogram-assumed");
        Assert.Contains("too few probes near one another to fit it", ReportText.Section(report.Survey(), "depth-grid"));
    }

    [Fact]
    public void A_variogram_is_given_whole_or_not_at_all()
    {
        const string given = "grid: { variogram: { model: exponential, partial_sill_m2: 0.7, range_m: 140 } }";

        Assert.Equal(Models[1], new ReadSite(ReadSite.Probed(given)).Site.GridSettings.Variogram);
        Assert.Contains(
            "range_m is missing",
            new ReadSite(ReadSite.Probed(given.Replace(", range_m: 140", ""))).Refusal
        );
    }

    private static OrdinaryKriging Kriging(DepthPoints points, Variogram variogram) =>
        new(points, new VariogramFit(variogram, VariogramOrigin.Given, []), radiusMetres: 150);

    private static DepthPoints PointsOf(List<double[]> rows) =>
        new(rows.ConvertAll(row => new Probe("", new(row[0], row[1]), row[2], new(8, 4, 25), default)));

    private static List<double[]> Table(string name)
    {
        var rows = File.ReadLines(Repository.PathOf($"tests/PeatReport.Tests/Reference/kriging-{name}.csv")).Skip(1);
        return [.. rows.Select(row => Array.ConvertAll(row.Split(','), double.Parse))];
    }
}
