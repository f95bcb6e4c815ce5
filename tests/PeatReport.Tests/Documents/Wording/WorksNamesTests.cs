using PeatReport.Documents.Wording;
using static PeatReport.Tests.Support.SlopeSite;

namespace PeatReport.Tests.Documents.Wording;

public class WorksNamesTests
{
    [Fact]
    public void Turbines_come_first_in_numerical_order_with_what_serves_them()
    {
        string[] Turbine(int number, int east) =>
            [
                $"Pad {number},hardstand,,{Box(east, 5, east + 30, 50)}",
                $"T{number},turbine,,POINT ({600_000 + east} 700000)",
            ];
        using var site = LevelBog.Of(
            1,
            "",
            [$"Compound,compound,,{Box(0, 150, 30, 180)}", .. Turbine(10, -150), .. Turbine(9, 50), .. Turbine(8, 250)]
        );

        var report = site.Compose();

        var names = new WorksNames(report.Assessment.Desk.Groups, report.Labels);
        Assert.Equal(
            "T8 to T10 with their hardstands; Compound",
            names.Of(report.Assessment.Site.Elements.Select(element => element.Id))
        );
        Assert.Equal("T9 and Pad 10", names.Of(["Pad 10", "T9"]));
    }
}
