namespace PeatReport.Tests.Application.History;

[Trait("Speed", "Slow")]
public sealed class OutdatedTextTests : IDisposable
{
    private const string Seventh = "T7,turbine,600000,700000,> 150\n";

    private readonly TestSite site = new TestSite()
        .Write("probes.csv", TestSite.ProbeHeader + "P1,600000,700000,1,2,\nP2,601000,700000,1,2,\n")
        .Write("layout.csv", TestSite.LayoutHeader + Seventh + "T8,turbine,601000,700000,> 150\n")
        .Observe("*")
        .Write("text/walkover.md", "Synthetic: T70 is a tag.\n\nA crack was found near T7.")
        .Write("controls.csv", "element,measure\nT8,Drain it away from T7\n");

    public void Dispose() => site.Dispose();

    [Fact]
    public void Words_that_name_an_id_which_changed_hands_are_warned_of_until_they_are_edited()
    {
        using var picture = new SkiaSharp.SKBitmap(8, 8);
        using var png = picture.Encode(SkiaSharp.SKEncodedImageFormat.Png, 100);
        site.Write("photos/Crack above T7.png", png.ToArray()).Write("photos/T8 from the west.png", png.ToArray());
        site.Issue().Revise("B", ", removed: [T7], renamed: { T8: T7 }");
        site.Replace("layout.csv", Seventh, "").Replace("layout.csv", "T8", "T7").Issue().Revise("C");

        const string Fate = "names \"T7\", which has been removed since revision A; another element has that id now";
        var errors = site.Check().Errors;
        Assert.Contains($"text/walkover.md:3: warning: the text {Fate}", errors);
        Assert.Contains($"photos/Crack above T7.png: warning: its caption {Fate}", errors);
        Assert.Contains($"controls.csv: warning: a control {Fate}", errors);
        Assert.DoesNotContain("from the west", errors);
        Assert.Contains("written for an earlier layout", ReportText.Of(site.Compose().Document));

        site.Write("text/walkover.md", "Synthetic. The turbine by the crack, which was T7, has gone.");
        Assert.DoesNotContain("walkover.md", site.Check().Errors);
    }

    [Theory]
    [InlineData(40, "", true)]
    [InlineData(20, "", false)]
    [InlineData(40, ", confirmed: [T7, T8]", false)]
    public void Words_about_an_element_that_has_left_its_ground_are_warned_of(int north, string says, bool isWarned)
    {
        site.Issue().Revise("B", says).Replace("layout.csv", "700000", $"{700_000 + north}");

        var errors = site.Check().Errors;

        Assert.Equal(isWarned, errors.Contains($"the text names \"T7\", which has moved {north} m since revision A"));
        Assert.Equal(isWarned, errors.Contains($"the controls for \"T8\" were written before it moved {north} m"));
    }
}
