using System.Text;
using PeatReport.Core.Diagnostics;
using static PeatReport.Tests.Support.LayerSite;

namespace PeatReport.Tests.Inputs.Locating;

public sealed class ZippedInputsTests
{
    [Fact]
    public void A_zip_is_read_as_the_folder_that_it_holds_and_is_hashed_whole()
    {
        var zip = Zip(
            ("Survey/", []),
            (@"Survey\north.csv", Probe("A")),
            ("Survey/more.zip", Zip(("../south.csv", Probe("B")))),
            ("Survey/README.txt", "About the survey"u8.ToArray()),
            ("__MACOSX/Survey/north.csv", [0, 5, 22, 7])
        );
        var site = new LayerSite().Write("probes.zip", zip);

        Assert.Equal(
            ["B probes.zip/Survey/more.zip/south.csv", "A probes.zip/Survey/north.csv"],
            site.Site.Probes.Select(probe => $"{probe.Id} {probe.Source.File}")
        );
        Assert.Equal(["probes.zip", "site.yaml"], site.Read(new FindingList()).Inputs.Select(file => file.Path));
        Assert.Contains("note probes.zip/Survey/README.txt was not read", site.Messages);
    }

    [Fact]
    public void Each_zip_in_a_folder_is_read()
    {
        var site = new LayerSite()
            .Write("probes/a.zip", Zip(("p.csv", Probe("A"))))
            .Write("probes/b.ZIP", Zip(("p.csv", Probe("B"))));
        Assert.Equal(["A", "B"], site.Site.Probes.Select(probe => probe.Id));
    }

    [Theory]
    [InlineData("received.zip", "A B P1")]
    [InlineData("Received.zip/2025", "B P1")]
    [InlineData("received.zip/2024/p.csv", "A P1")]
    public void A_setting_may_point_at_a_zip_or_into_it(string file, string ids)
    {
        var site = new LayerSite()
            .Write("received.zip", Zip(("2024/p.csv", Probe("A")), ("2025/p.csv", Probe("B"))))
            .WithInputs($"probes: {{ file: {file} }}");
        Assert.Equal(ids, string.Join(' ', site.Site.Probes.Select(probe => probe.Id)));
    }

    [Theory]
    [InlineData("probes.csv")]
    [InlineData("probes/p.csv")]
    public void A_zip_beside_its_unpacked_copy_is_not_counted_twice(string copy)
    {
        var site = new LayerSite().Write("probes.zip", Zip(("p.csv", Probe("A")))).Write(copy, Probe("A"));
        Assert.Single(site.Site.Probes);
        Assert.Contains($"warning probes.zip was not read: {copy} was taken for its unpacked copy", site.Messages);
    }

    [Fact]
    public void A_setting_chooses_a_zip_over_the_file_beside_it()
    {
        var site = new LayerSite().Write("probes.zip", Zip(("p.csv", Probe("A")))).Write("probes.csv", Probe("B"));
        Assert.Equal("A", Assert.Single(site.WithInputs("probes: { file: probes.zip }").Site.Probes).Id);
        Assert.DoesNotContain("probes.zip was not read", site.Messages);
    }

    [Fact]
    public void A_byte_that_has_changed_inside_is_found_by_its_checksum()
    {
        var zip = Zip(("p.csv", Probe("A")));
        zip[zip.AsSpan().IndexOf("1.5"u8)] = (byte)'2';
        Assert.Contains("p.csv cannot be unpacked", new LayerSite().Write("probes.zip", zip).Messages);
    }

    [Fact]
    public void A_zip_with_a_password_says_so()
    {
        const int flagsOffset = 8;
        var zip = Zip(("p.csv", Probe("A")));
        zip[zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + flagsOffset] |= 1;
        Assert.Contains(
            "error probes.zip is protected by a password",
            new LayerSite().Write("probes.zip", zip).Messages
        );
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_zip_is_frozen_by_issue_and_verified()
    {
        using var site = new TestSite();
        var probes = File.ReadAllBytes(site.PathOf("probes.csv"));
        var terrain = TestTerrain.Plane(3, new(599_900, 700_200, 50, 50, 8, 6)).ToAscii();
        site.Delete("probes.csv")
            .Write("probes.zip", Zip(("a/p.csv", probes), ("a/plan.pdf", [1])))
            .Write("terrain.zip", Zip("tile.asc", terrain))
            .Issue()
            .Delete("probes.zip", "terrain.zip");
        var intact = site.Verify("A");
        Assert.True(intact.Status == 0, intact.Output + intact.Errors);

        var frozen = Directory.GetFiles(site.PathOf("issued"), "*.zip", SearchOption.AllDirectories);
        Assert.Equal(2, frozen.Length);
        File.SetAttributes(frozen[0], FileAttributes.Normal);
        File.AppendAllText(frozen[0], " ");
        Assert.Equal(1, site.Verify("A").Status);
    }

    private static byte[] Probe(string id) =>
        Encoding.UTF8.GetBytes($"id,easting,northing,depth_m\n{id},600000,700000,1.5\n");
}
