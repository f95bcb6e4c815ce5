using PeatReport.Core.Diagnostics;
using static PeatReport.Tests.Support.TestDrawing;

namespace PeatReport.Tests.Inputs.Cad;

/// <summary>What a drawing holds and does not show, and how that is told.</summary>
public sealed class OmissionsTests
{
    [Theory]
    [InlineData("70|1|62|7", "frozen")]
    [InlineData("70|0|62|-7", "switched off")]
    public void A_hidden_layer_is_left_out_unless_it_is_asked_for(string state, string words)
    {
        var drawing = new TestDrawing()
            .Layer("WTG OLD", state)
            .With(Circle("WTG", 0, 0, 12), Circle("WTG old", 90, 0, 12));
        var site = Site(drawing);

        Assert.Single(site.Site.Elements);
        Assert.Matches($"note layout.dxf:[0-9]+ layer \"WTG old\" is {words}", site.Messages);
        Assert.Equal([$"WTG old: 1 on a layer that is {words}"], site.LeftOut("layout.dxf"));
        Assert.Equal(2, site.WithInputs("layout: { kinds: { WTG old: turbine } }").Site.Elements.Count);
    }

    [Fact]
    public void Hidden_works_with_no_successor_get_a_warning()
    {
        var drawing = new TestDrawing()
            .Layer("Track", "70|1")
            .With(Circle("WTG", 0, 0, 12), Line("Track", 0, 0, 90, 0));
        Assert.Matches("warning layout.dxf:[0-9]+ layer \"Track\" is frozen", Site(drawing).Messages);
    }

    [Theory]
    [InlineData("70|1", 1)]
    [InlineData("62|-1", 2)]
    public void Freezing_hides_a_whole_block_and_switching_off_hides_what_it_has_on_layer_0(string state, int elements)
    {
        var drawing = new TestDrawing()
            .Layer("Compound", state)
            .Block("B", "CIRCLE|8|0|10|0|20|0|40|30", "LINE|8|Track|10|0|20|0|11|50|21|0")
            .With(Circle("WTG", 0, 0, 12), $"INSERT|8|Compound|2|B|{At(100, 0)}");
        Assert.Equal(elements, Site(drawing).Site.Elements.Count);
    }

    [Fact]
    public void All_that_is_not_a_feature_is_counted()
    {
        var drawing = new TestDrawing()
            .Block("OS|70|4")
            .Block("*Paper_Space0", "LINE|8|Frame|10|0|20|0|11|297|21|0")
            .With(
                Circle("WTG", 0, 0, 12),
                Circle("WTG", 90, 0, 12) + "|60|1",
                Text("WTG", 0, 0, "T1"),
                "DIMENSION|8|Notes",
                "AECC_ALIGNMENT|8|Track",
                $"INSERT|8|Base|2|OS|{At(0, 0)}",
                "LINE|8|Frame|67|1|10|0|20|0|11|297|21|0"
            );
        string[] expected =
        [
            "WTG: 1 invisible",
            "WTG: 1 text, which can only name something",
            "Notes: 1 annotation, such as a dimension or a picture",
            "Track: 1 AECC_ALIGNMENT, which is not read",
            "Base: 1 a reference to another drawing",
            "Frame: 2 in paper space",
        ];

        Assert.Equal(expected, Site(drawing).LeftOut("layout.dxf"));
        Assert.Equal("T1", Assert.Single(Site(drawing).Site.Elements).Id);
        Assert.Contains("use EXPORTTOAUTOCAD", Site(drawing).Messages);
        Assert.Contains("reference to the drawing \"OS\" on layer \"Base\" could not be read", Site(drawing).Messages);
    }

    [Fact]
    public void A_layer_with_nothing_to_use_keeps_its_reason_in_the_files_account()
    {
        var drawing = new TestDrawing().Layer("Old", "70|1").With(Circle("WTG", 0, 0, 12), Circle("Old", 9, 0, 12));
        var account = Site(drawing).Read(new FindingList()).FilesRead.Single(file => file.Path == "layout.dxf");

        Assert.Equal((2, 1), (account.Found, account.Used));
        Assert.Equal("on a layer that is frozen", Assert.Single(account.LeftOut).Reason);
    }

    [Fact]
    public void Lines_that_are_joined_all_count_as_used()
    {
        var drawing = Of(Line("Track", 0, 0, 50, 0), Line("Track", 50, 0, 90, 9), Line("Track", 50, 0, 0, 0));
        var account = Site(drawing).Read(new FindingList()).FilesRead.Single(file => file.Path == "layout.dxf");

        Assert.Equal((3, 2), (account.Found, account.Used));
        Assert.Equal("drawn twice", Assert.Single(account.LeftOut).Reason);
    }

    [Fact]
    public void A_drawing_with_nothing_to_use_says_why()
    {
        var drawing = new TestDrawing().Layer("WTG", "70|1").With(Circle("WTG", 0, 0, 12));
        Assert.Contains(
            "holds no features that can be used; left out: on a layer that is frozen (1)",
            Site(drawing).Messages
        );
    }

    private static LayerSite Site(string drawing) => new LayerSite().Write("layout.dxf", drawing);
}
