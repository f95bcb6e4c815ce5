using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;

namespace PeatReport.Tests.Core.Stability;

public class InfiniteSlopePublishedTests
{
    /// <summary>Half the last printed digit.</summary>
    private const double Printed = 0.005 + 1e-9;

    private static readonly List<PublishedRow> Rows =
    [
        .. File.ReadLines(Repository.PathOf("tests/PeatReport.Tests/Reference/published-fos.csv"))
            .Skip(1)
            .Select(line => new PublishedRow(line.Split(','))),
    ];

    [Fact]
    public void The_reference_table_is_whole() =>
        Assert.Equal(
            [("differs", 2), ("exact", 108), ("rounded", 126)],
            Rows.CountBy(row => row.Agreement).Select(tally => (tally.Key, tally.Value)).Order()
        );

    [Fact]
    public void Exact_rows_agree_to_the_printed_digit() =>
        Assert.All(Rows.Where(row => row.Agreement == "exact"), row =>
            Assert.All(row.PrintedCases, loadCase =>
                Assert.Equal(row.Printed(loadCase), row.Calculated(loadCase), Printed)
            )
        );

    [Fact]
    public void Rounded_rows_lie_within_what_rounded_inputs_allow() =>
        Assert.All(Rows.Where(row => row.Agreement == "rounded"), row =>
            Assert.All(row.PrintedCases, loadCase => Assert.True(row.IsWithinRounding(loadCase), $"{row} {loadCase}"))
        );

    [Fact]
    public void Differing_rows_agree_undrained_and_differ_drained() =>
        Assert.All(Rows.Where(row => row.Agreement == "differs"), row =>
        {
            Assert.Equal(row.Printed(LoadCase.Undrained), row.Calculated(LoadCase.Undrained), Printed);
            Assert.Equal(
                row.Printed(LoadCase.UndrainedSurcharged),
                row.Calculated(LoadCase.UndrainedSurcharged),
                Printed
            );
            Assert.False(row.IsWithinRounding(LoadCase.Drained) && row.IsWithinRounding(LoadCase.DrainedSurcharged));
        });

    [Fact]
    public void Bracklyn_has_its_published_ratings()
    {
        var elements = Samples.Of("bracklyn").Report.Assessment.Elements;

        Assert.Equal(["T10"], Ids(elements, result => result.Risk.Before == RiskRating.Low));
        Assert.Equal(
            ["T4", "T5", "T6", "T7", "Substation"],
            Ids(elements, result => result.Risk.Before == RiskRating.Negligible)
        );
        Assert.Equal(
            ["T4", "T5", "T6", "T7", "T10", "Substation"],
            Ids(elements, result => result.Rating == RiskRating.Negligible)
        );
        Assert.Equal(
            ["T1", "T2", "T3", "T11", "Met Mast"],
            Ids(elements, result => result is { Status: ElementStatus.NoPeat, Rating: null })
        );
    }

    [Fact]
    public void Knocknamork_has_its_published_ratings_before_controls()
    {
        var elements = Samples.Of("knocknamork").Report.Assessment.Elements;

        Assert.Equal(
            ["TDR 3", "Borrow pit extension", "Substation borrow pit"],
            Ids(elements, result => result.Risk.Before == RiskRating.Negligible)
        );
        Assert.Equal(["110 kV cable 3"], Ids(elements, result => result.Status == ElementStatus.NoPeat));
        Assert.Equal(
            ["TDR 1", "TDR 2", "33 kV cable", "Substation", "110 kV cable 1", "110 kV cable 2"],
            Ids(elements, result => result.Risk.Before == RiskRating.Low)
        );
    }

    private static List<string> Ids(IEnumerable<ElementResult> elements, Func<ElementResult, bool> holds) =>
        [.. elements.Where(holds).Select(result => result.Element.Id)];

    private sealed class PublishedRow(string[] cells)
    {
        public string Agreement => cells[14];

        public IEnumerable<LoadCase> PrintedCases =>
            FactorsOfSafety.Cases.Where(loadCase => cells[10 + (int)loadCase].Length > 0);

        public double Printed(LoadCase loadCase) => Number(10 + (int)loadCase);

        public double Calculated(LoadCase loadCase, double deeperMetres = 0, double steeperDegrees = 0) =>
            new InfiniteSlope(
                Math.Max(1e-6, Number(2) + deeperMetres),
                Angle.FromDegrees(Number(3) + steeperDegrees)
            ).Factors(
                new DesignParameters(Number(4), Number(5), Number(6))
                {
                    PeatUnitWeightKnM3 = Number(7),
                    WaterUnitWeightKnM3 = Number(8),
                    SurchargeKpa = Number(9),
                }
            )[loadCase];

        public bool IsWithinRounding(LoadCase loadCase) =>
            Printed(loadCase) >= Calculated(loadCase, 0.05, 0.5) - InfiniteSlopePublishedTests.Printed
            && Printed(loadCase) <= Calculated(loadCase, -0.05, -0.5) + InfiniteSlopePublishedTests.Printed;

        public override string ToString() => $"{cells[0]} {cells[1]}";

        private double Number(int column) => double.Parse(cells[column]);
    }
}
