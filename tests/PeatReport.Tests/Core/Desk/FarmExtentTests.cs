using NetTopologySuite.Geometries;
using PeatReport.Core.Desk;
using PeatReport.Publishing.Structure;
using static PeatReport.Tests.Support.SlopeSite;

namespace PeatReport.Tests.Core.Desk;

public class FarmExtentTests
{
    [Fact]
    public void A_long_cable_and_a_stray_probe_change_no_frame_and_the_cable_has_strip_sheets()
    {
        using var site = LevelBog
            .Of(1, "", "T1,turbine,,POINT (600000 700000)", $"Grid,cable,,{Line(0, 0, 12_000, 0)}")
            .Append("probes.csv", "C1,606000,700000,1,1,\nC2,611000,700000,1,1,\nStray,600000,760000,1,1,\n");

        var report = site.Compose();

        var figures = report.Document.Blocks.OfType<Figure>().Select(figure => figure.Caption.Anchor);
        Assert.Equal(new Envelope(599_800, 600_400, 699_900, 700_200), FarmExtent.Of(report.Assessment.Site).Extent);
        Assert.Contains("strip-plan-1", figures);
    }
}
