using PeatReport.Application.Watching;
using PeatReport.Inputs.Files;

namespace PeatReport.Tests.Application.Watching;

public sealed class PreviewTests : IDisposable
{
    private readonly TestSite site = new TestSite()
        .Write("terrain.asc", TestTerrain.Plane(3).ToAscii())
        .Write("templates/theme.yaml", "firm: A");

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData("text/walkover.md", "Synthetic", "Edited", true)]
    [InlineData("text/walkover.md", null, null, false)]
    [InlineData("probes.csv", "1.0,3", "2.0,3", false)]
    [InlineData("site.yaml", "Synthetic Hill", "Synthetic Moor", false)]
    [InlineData("terrain.asc", "xllcorner 599500", "xllcorner 599600", false)]
    [InlineData("templates/theme.yaml", "firm: A", "accent: '#884400'", false)]
    [Trait("Speed", "Slow")]
    public void After_any_edit_the_preview_is_what_a_fresh_build_gives(
        string file,
        string? old,
        string? replacement,
        bool isReused
    )
    {
        var preview = new Preview(new DiskFolder(site.Folder));
        preview.Rebuild(new DiskFolder(site.Folder));
        var calculation = preview.Calculation;
        var data = preview.Current.Analysis?.Folder.Site;
        var html = preview.Current.Html;

        _ = old is null ? site.Delete(file) : site.Replace(file, old, replacement!);
        preview.Rebuild(new DiskFolder(site.Folder));

        Assert.Equal(isReused, ReferenceEquals(calculation, preview.Calculation));
        Assert.Equal(isReused, ReferenceEquals(data, preview.Current.Analysis?.Folder.Site));
        Assert.NotEqual(html, preview.Current.Html);
        Assert.Equal(File.ReadAllBytes(site.Build("--format", "html").OutputPath("report.html")), preview.Current.Html);
    }

    [Fact]
    public void What_was_said_of_the_data_is_said_again_and_a_new_file_is_seen()
    {
        var preview = new Preview(new DiskFolder(site.Folder));
        bool Mentions(string file)
        {
            preview.Rebuild(new DiskFolder(site.Folder));
            return preview.Current.Findings.Any(finding => finding.Place.File == file);
        }

        Assert.False(Mentions("stray.csv"));
        site.Write("stray.csv", "a,b\n1,2\n");
        Assert.True(Mentions("stray.csv"));
        site.Replace("text/walkover.md", "Synthetic", "Edited");
        Assert.True(Mentions("stray.csv"));
    }
}
