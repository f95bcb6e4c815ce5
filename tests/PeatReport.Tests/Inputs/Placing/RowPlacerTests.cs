using PeatReport.Core.Sites;
using PeatReport.Inputs.Values;

namespace PeatReport.Tests.Inputs.Placing;

public sealed class RowPlacerTests : IDisposable
{
    private readonly TestSite site = new();

    private IReadOnlyList<Probe> Probes => site.Compose().Assessment.Site.Probes;

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData("NY 60950 72450", 27700, 360_950, 572_450)]
    [InlineData("nj349459", 27700, 334_900, 845_900)]
    [InlineData("HU 4000 1234", 27700, 440_000, 1_112_340)]
    [InlineData("N 61025 59112", 29903, 261_025, 259_112)]
    public void Grid_references_are_read(string reference, int epsg, double easting, double northing)
    {
        site.Delete("layout.csv", "observations.csv")
            .Replace("site.yaml", "2157", $"{epsg}")
            .Write("probes.csv", $"id,Grid Ref,depth_m\nP1,{reference},0\n");
        Assert.Equal(new Position(easting, northing), Probes[0].Position);
    }

    [Fact]
    public void A_point_in_a_coordinate_marks_thousands_where_nothing_says_otherwise()
    {
        site.Write("probes.csv", "id;x;y;depth_m\nP1;600.000;700.000;1\n");
        Assert.Equal(new Position(600_000, 700_000), Probes[0].Position);
    }

    [Fact]
    public void Latitude_and_longitude_may_be_in_minutes_and_seconds()
    {
        // The origin of Irish Transverse Mercator.
        site.Delete("layout.csv", "observations.csv")
            .Write("probes.csv", "id;Lat;Long;depth_m\nA;53°30'00\"N;8°0'0\"W;0\nB;53,5;-8;0\n");
        Assert.All(Probes, probe => Assert.InRange(probe.Position.DistanceTo(new Position(600_000, 750_000)), 0, 0.01));
    }

    [Theory]
    [InlineData("2026-03-21")]
    [InlineData("21/03/2026")]
    [InlineData("21.3.26")]
    [InlineData("21-Mar-26")]
    [InlineData("21st March 2026")]
    [InlineData("March 21, 2026")]
    [InlineData("2026-03-21T09:30:00Z")]
    public void Dates_may_be_spelt_in_the_usual_ways(string text) =>
        Assert.Equal((new DateOnly(2026, 3, 21), false), DateText.Parse(text));

    [Fact]
    public void A_date_that_could_be_month_first_is_read_day_first_and_says_so() =>
        Assert.Contains(
            "site.yaml:5: note: date \"02/03/2026\" was read as 2 March 2026",
            site.Replace("site.yaml", "2026-03-02", "02/03/2026").Check().Errors
        );
}
