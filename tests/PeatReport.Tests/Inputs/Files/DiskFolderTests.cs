using System.Net;
using System.Net.Sockets;
using PeatReport.Tests.Cli.Commands;

namespace PeatReport.Tests.Inputs.Files;

/// <summary>A site folder may come from another firm.</summary>
public sealed class DiskFolderTests : IDisposable
{
    private const string Secret = "Private42";

    private readonly TestSite site = new();

    public DiskFolderTests() =>
        site.Write("../site-other/probes.csv", TestSite.ProbeHeader + $"{Secret},600000,700000,1.0,3,T1\n")
            .Write("../site-other/note.md", Secret)
            .Write("../site-other/note.scriban", Secret);

    private string Outside => Path.Combine(site.Scratch, "site-other");

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData("../site-other/probes.csv")]
    [InlineData(@"text\..\..\site-other\probes.csv")]
    [InlineData("OUTSIDE/probes.csv")]
    public void A_setting_leads_outside_only_where_the_user_allows_it(string path)
    {
        site.Delete("probes.csv")
            .Append("site.yaml", $"inputs: {{ probes: {{ file: '{path.Replace("OUTSIDE", Outside)}' }} }}");

        Assert.Matches(@"site.yaml:\d+: error: .*outside the site folder.*\n.*--allow-outside", site.Refusal());
        Assert.Equal(Secret, (string?)site.Build("--allow-outside").Results["probes"]![0]!["id"]);
    }

    [Fact]
    public void The_names_that_stand_for_outside_are_no_way_out()
    {
        site.Append("site.yaml", "inputs: { probes: { file: (up)/site-other/probes.csv } }");
        Directory.CreateDirectory(site.PathOf("(up)"));

        Assert.DoesNotContain(Secret, site.Refusal());
    }

    [SkippableTheory]
    [InlineData("probes.csv", "../site-other/probes.csv")]
    [InlineData("text/walkover.md", "../../site-other/note.md")]
    [InlineData("templates/report.scriban", "../../site-other/note.scriban")]
    [InlineData("photos/a.jpg", "../../site-other/note.md")]
    [InlineData("figures", "../site-other")]
    [InlineData("site.yaml", "../site-other/note.md")]
    public void A_link_out_of_the_folder_is_refused(string link, string target)
    {
        Link(link, target);

        Assert.Contains($"{link} leads outside the site folder", site.Refusal());
        Assert.DoesNotContain(Secret, site.Refusal());
    }

    [SkippableFact]
    public void A_link_that_stays_inside_is_followed_and_so_is_one_to_the_site_itself()
    {
        Link("text/walkover.md", "development.md");
        Link("../shortcut", "site");

        Assert.Equal(0, Programs.PeatReport("check", Path.Combine(site.Scratch, "shortcut"), "--strict").Status);
    }

    [SkippableFact]
    public void Links_that_go_round_and_a_pipe_do_not_hang()
    {
        Link("vanes.csv", "vanes.csv");
        Link("photos/again", ".");
        Programs.Ask("mkfifo", site.PathOf("controls.csv"));

        Assert.Contains("vanes.csv is a link that leads back to itself", site.Refusal());
        Assert.Contains("controls.csv", site.Refusal());
    }

    [SkippableFact]
    public void Nothing_is_issued_through_a_link()
    {
        var before = BuildCommandTests.Contents(Outside);
        Link("issued", "../site-other");

        Assert.Equal(2, Programs.PeatReport("issue", site.Folder).Status);
        Assert.Equal(before, BuildCommandTests.Contents(Outside));
    }

    [Theory]
    [InlineData("text/walkover.md", "{{ include '../../site-other/note' }}")]
    [InlineData("text/walkover.md", "{{ include 'OUTSIDE/note.scriban' }}")]
    [InlineData("text/walkover.md", "{{ include_join ['OUTSIDE/note.scriban'] '' }}")]
    [InlineData("text/walkover.md", "![A](../../site-other/a.png)")]
    [InlineData("text/walkover.md", "![A](OUTSIDE/a.png)")]
    [InlineData("templates/theme.yaml", "logo: ../../site-other/a.png")]
    [InlineData("templates/theme.yaml", "logo: OUTSIDE/a.png")]
    public void Templates_and_pictures_cannot_name_a_file_outside(string file, string content)
    {
        site.Write("../site-other/a.png", File.ReadAllBytes(Repository.PathOf("docs/pages.png")))
            .Write(file, content.Replace("OUTSIDE", Outside.Replace('\\', '/')));

        Assert.Contains($"{file}:1: error", site.Refusal());
    }

    [Fact]
    public void A_revision_freezes_what_it_used_from_outside_and_verifies_without_it()
    {
        site.Delete("probes.csv").Append("site.yaml", "inputs: { probes: { file: ../site-other/probes.csv } }");
        Assert.Equal(0, Programs.PeatReport("issue", site.Folder, "--allow-outside").Status);
        Directory.Delete(Outside, recursive: true);

        Assert.Equal(0, site.Verify("A").Status);
    }

    [Fact]
    public void No_address_in_a_site_is_fetched()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var address = $"http://{listener.LocalEndpoint}";
        site.Write("text/walkover.md", $"![A]({address}/a.png)")
            .Write("templates/theme.yaml", $"logo: {address}/logo.png")
            .Write(
                "watercourses.kml",
                $"<!DOCTYPE kml SYSTEM \"{address}/a.dtd\" [<!ENTITY e SYSTEM \"{address}/e\">]><kml><name>&e;</name></kml>"
            )
            .Write("boundary.kml", $"<kml><NetworkLink><Link><href>{address}/b.kml</href></Link></NetworkLink></kml>")
            .Write(
                "layout/a.geojson",
                $$"""{ "type": "FeatureCollection", "crs": { "type": "link", "properties": { "href": "{{address}}/crs" } }, "features": [] }"""
            )
            .Refusal();
        site.Delete("templates/theme.yaml", "watercourses.kml", "boundary.kml", "layout/a.geojson");

        Assert.Contains("text/walkover.md:1: error", site.Refusal());
        Assert.False(listener.Pending());
    }

    private void Link(string link, string target)
    {
        Skip.If(OperatingSystem.IsWindows(), "making a link needs an administrator on Windows");
        Directory.CreateDirectory(Path.GetDirectoryName(site.PathOf(link))!);
        File.Delete(site.PathOf(link));
        File.CreateSymbolicLink(site.PathOf(link), target);
    }
}
