namespace PeatReport.Tests.Core.Checks;

public class StrayElementsTests
{
    /// <summary>The nearest other thing is a probe at 600200 E, 700100 N.</summary>
    [Theory]
    [InlineData("603200,704100", "\"T2\" is 5.0 km from any probe or other element")]
    [InlineData("700000,600000", "would be among them if its easting and northing were swapped")]
    [InlineData("601100,700100", null)]
    public void An_element_far_from_all_else_is_a_stray(string position, string? words)
    {
        using var site = new TestSite().Append("layout.csv", $"T2,turbine,{position},> 150\n");
        var stray = site.Compose().Results.Findings.SingleOrDefault(finding => finding.Code == "stray-position");

        Assert.Equal(words is null, stray is null);
        Assert.Contains(words ?? "", stray?.Message ?? "");
    }
}
