using static PeatReport.Tests.Support.Designs;

namespace PeatReport.Tests.Core.Checks;

public sealed class JoinChecksTests : IDisposable
{
    private static readonly string[] Codes = ["track-not-joined", "works-overlap", "works-in-watercourse"];

    /// <summary>Synthetic, and with no fault: all that overlaps is meant to, and the track only crosses the burn.</summary>
    private readonly TestSite site = new TestSite()
        .Write(
            "layout.csv",
            $"""
            id,kind,geometry
            T1,turbine,{Spot(0, 0)}
            H1,hardstand,{Box(-45, -15, 5, 15)}
            T2,turbine,{Spot(0, 200)}
            Pit,borrow_pit,{Box(-260, 0, -205, 60)}
            Store,deposition_area,{Box(-250, 10, -210, 50)}
            Yard,compound,{Box(-260, 59, -205, 100)}
            Spine,track,{Line((-200, -100), (-200, 100))}
            Spur,track,{Line((-200, 0), (-20, 0))}
            Bridge,other,{Box(-110, -5, -90, 5)}
            """
        )
        .Write("watercourses.csv", $"name,geometry\nBurn,{Line((-100, -300), (-100, 300))}\n");

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData("T1,0,0,0,1", "")]
    [InlineData("Pit,-232.5,30,-272,-30", "\"Spine\" does not join \"Pit\", which is 42 m from it")]
    [InlineData("Spur,-110,0,-89.5,0", "\"Spur\" does not join \"Spine\", which is 18 m from it")]
    [InlineData("T2,0,200,-30,20", "\"T2\" overlaps \"H1\"")]
    [InlineData("T2,0,200,-150,0", "\"T2\" overlaps \"Spur\"")]
    [InlineData("T2,0,200,-90,200", "\"T2\" stands in the watercourse \"Burn\"")]
    public void A_move_that_spoils_the_layout_is_reported(string move, string expected)
    {
        var cells = move.Split(',');
        var numbers = cells.Skip(1).Select((cell, i) => double.Parse(cell, null) + (i % 2 == 0 ? 600_000 : 700_000));
        site.Write(
            "moves.csv",
            $"element,from_easting,from_northing,to_easting,to_northing\n{cells[0]},{string.Join(',', numbers)}"
        );

        Assert.Equal(expected, Faults());
    }

    [Fact]
    public void A_track_that_runs_along_a_stream_is_reported()
    {
        site.Append("layout.csv", $"\nFord,track,{Line((-101, -100), (-101, -160))}");

        Assert.Equal("\"Ford\" runs in the watercourse \"Burn\"", Faults());
    }

    private string Faults() =>
        string.Join(
            '\n',
            site.Compose()
                .Findings.Sorted()
                .Where(finding => Codes.Contains(finding.Code))
                .Select(finding => finding.Message)
        );
}
