using static PeatReport.Tests.Support.SlopeSite;

namespace PeatReport.Tests.Core.Desk;

public class CrossingTests
{
    [Fact]
    public void A_track_crosses_a_stream_once_where_its_pieces_meet_and_again_further_on()
    {
        using var site = LevelBog
            .Of(1.2, "", $"Track,track,,{Line(0, 0, 300, 0)}")
            .Layer(
                "watercourses",
                "name",
                $"Burn,{Line(80, -100, 80, 0)}",
                $"Burn,{Line(80, 0, 80, 100, 250, 100, 250, -50)}",
                $"Beside,{Line(0, -30, 60, -30)}"
            );

        var crossings = site.Build("--format", "gis").Results["crossings"]!.AsArray();

        Assert.Equal(
            [("Track", "Burn", 80, 600_080), ("Track", "Burn", 250, 600_250)],
            crossings.Select(each =>
                (
                    (string?)each!["element"],
                    (string?)each["watercourse"],
                    Math.Round((double)each["chainage_m"]!),
                    Math.Round((double)each["easting"]!)
                )
            )
        );
        Assert.All(crossings, each => Assert.Equal(1.2, (double)each!["depth_m"]!, 1e-6));
    }
}
