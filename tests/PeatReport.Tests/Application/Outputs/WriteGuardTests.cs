using PeatReport.Application.Issuing;
using PeatReport.Application.Outputs;
using PeatReport.Core.Sources;
using static PeatReport.Tests.Cli.Commands.BuildCommandTests;

namespace PeatReport.Tests.Application.Outputs;

/// <summary>No command writes over an input, an issued revision, or a file that the program did not write.</summary>
public sealed class WriteGuardTests : IDisposable
{
    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void The_user_s_own_files_are_all_named_and_nothing_is_written()
    {
        Directory.CreateDirectory(site.Output);
        File.WriteAllText(site.OutputPath("report.docx"), "Our own report");
        File.WriteAllText(site.OutputPath("results.json"), "{}");

        AssertRefused(
            "report.docx, .*results.json are in the way",
            "build",
            site.Folder,
            "--out",
            site.Output,
            "--format",
            "docx"
        );
    }

    [Fact]
    public void An_output_that_has_been_edited_is_the_user_s_own()
    {
        File.AppendAllText(site.Build("--format", "html").OutputPath("report.html"), "<p>Our note</p>");

        AssertRefused("report.html is in the way", "build", site.Folder, "--out", site.Output, "--format", "html");
    }

    [Theory]
    [InlineData("appendices")]
    [InlineData("Photos/new")]
    [InlineData("factors")]
    [InlineData("received/built")]
    public void Nothing_is_written_where_the_site_looks_for_inputs(string folder)
    {
        site.Write("received/b.csv", TestSite.ProbeHeader + "P9,600100,700000,1,3,\n")
            .Append("site.yaml", "inputs: { probes: { file: received } }\n");

        AssertRefused("would change the site", "build", site.Folder, "--out", site.PathOf(folder));
        AssertRefused("would change the site", "init", site.PathOf(folder));
    }

    [Fact]
    public void A_layout_outside_the_site_is_not_replaced_by_a_suggestion()
    {
        site.Delete("layout.csv").Append("site.yaml", "inputs: { layout: { file: ../out/layout.geojson } }\n");

        AssertRefused(
            "layout.geojson would change the site",
            "suggest",
            site.Folder,
            "--out",
            site.Output,
            "--allow-outside"
        );
    }

    [SkippableFact]
    public void Links_are_resolved()
    {
        Skip.If(OperatingSystem.IsWindows(), "making a link needs a privilege");
        site.Issue().Build("--format", "pdf");
        var link = Directory.CreateSymbolicLink(Path.Combine(site.Scratch, "latest"), site.PathOf("issued/A")).FullName;
        AssertRefused("issued revisions", "build", site.Folder, "--out", link);
        AssertRefused("issued revisions", "diff", $"{site.Folder}@A", site.Folder, "--out", link);
        AssertRefused("issued revisions", "template", Path.Combine(link, "inputs"), "theme.yaml");
        AssertRefused("issued revisions", "issue", Path.Combine(link, "inputs"));

        Directory.CreateSymbolicLink(site.OutputPath("gis"), link);
        AssertRefused("issued revisions", "build", site.Folder, "--out", site.Output, "--format", "gis");

        Directory.CreateDirectory(site.PathOf("appendices"));
        File.CreateSymbolicLink(site.PathOf("appendices/Earlier.pdf"), site.OutputPath("report.pdf"));
        AssertRefused("report.pdf is an input", "build", site.Folder, "--out", site.Output, "--allow-outside");
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Earlier_outputs_of_every_command_are_replaced_with_or_without_their_record()
    {
        site.Write("terrain.asc", TestTerrain.Plane(3, new(599_900, 700_200, 50, 50, 8, 6)).ToAscii())
            .Write(TestPdf.Path, new TestPdf().ToBytes())
            .Issue();
        foreach (var (round, keepsRecord) in new[] { (6, true), (7, false), (8, true) })
        {
            site.Append("probes.csv", $"P{round},600020,70001{round},0.{round},3,\n");
            site.Replace("site.yaml", "name: ", "name: New ")
                .Replace("layout.csv", "> 150", $"> 150\nS{round},substation,600050,7000{round}0,");
            site.Build("--format", "all").Build("--format", "xlsx");
            Assert.Equal("", Errors("suggest", site.Folder, "--out", site.Output));
            Assert.Equal("", Errors("diff", $"{site.Folder}@A", site.Folder, "--out", site.Output, "--format", "all"));
            if (!keepsRecord)
                File.Delete(site.OutputPath(WrittenFiles.RecordName));
        }

        File.Delete(site.OutputPath(WrittenFiles.RecordName));
        var table = site.OutputPath("suggestions-to-probe.csv");
        File.AppendAllText(table, "N9999,600000.0,700000.0,2.4,\r\n");
        AssertRefused("suggestions-to-probe.csv is in the way", "suggest", site.Folder, "--out", site.Output);
    }

    [Fact]
    public void A_build_that_was_killed_between_renames_does_not_block_the_next()
    {
        var killed = Path.Combine(site.Scratch, "killed");
        void Write(string folder, byte content, Renamer renamer) =>
            OutputFolder.Replace(
                folder,
                new(),
                writer => writer.Write(new OutputFile("a.bin", () => [content])),
                renamer
            );
        void MoveAndCopy(string source, string target, string? backup)
        {
            Renamer.OnDisk.Attempt(source, target, backup);
            if (Path.GetFileName(target) != "a.bin")
                return;

            Directory.CreateDirectory(Path.Combine(killed, Staging.FolderName));
            foreach (
                var file in Directory
                    .GetFiles(site.Output, "*", SearchOption.AllDirectories)
                    .Where(file => Path.GetFileName(file) != Staging.LockName)
            )
            {
                File.Copy(file, Path.Combine(killed, Path.GetRelativePath(site.Output, file)));
            }
        }

        Write(site.Output, 1, Renamer.OnDisk);
        Write(site.Output, 2, Renamer.OnDisk with { Attempt = MoveAndCopy });
        Write(killed, 3, Renamer.OnDisk);

        Assert.Equal([3], File.ReadAllBytes(Path.Combine(killed, "a.bin")));
    }

    [SkippableFact]
    public void A_new_site_that_does_not_fit_leaves_no_folder()
    {
        Skip.IfNot(File.Exists("/dev/full"), "there is no /dev/full to give the system's own error");
        OutputFile[] files = [new("text/a.md", () => [1]), new("site.yaml", _ => File.WriteAllBytes("/dev/full", [1]))];

        var fault = Assert.Throws<IOException>(() =>
            PeatReport.Application.Starting.StarterSite.Write(site.OutputPath("new"), files)
        );

        Assert.EndsWith("the disk is full. Nothing was written", fault.Message);
        Assert.False(Path.Exists(site.Output));
    }

    [Fact]
    public void A_new_site_whose_last_file_cannot_be_placed_takes_back_the_others()
    {
        OutputFile[] files = [new("text/a.md", () => [1]), new("probes.csv/a.csv", () => [2])];
        var before = Directory.GetFileSystemEntries(site.Folder, "*", SearchOption.AllDirectories);

        Assert.Throws<IOException>(() => NewFiles.Write(site.Folder, WriteGuard.RequireNotIssued, files));

        Assert.Equal(before, Directory.GetFileSystemEntries(site.Folder, "*", SearchOption.AllDirectories));
    }

    private static string Errors(params string[] arguments) =>
        Programs.PeatReport(arguments) is { Status: > 1 } failed ? failed.Errors : "";

    private void AssertRefused(string pattern, params string[] arguments)
    {
        string[] Entries() => Directory.GetFileSystemEntries(site.Scratch, "*", SearchOption.AllDirectories);
        var (entries, contents) = (Entries(), Contents(site.Scratch));

        var outcome = Programs.PeatReport(arguments);

        Assert.Matches($"peatreport: error: .*{pattern}.*Nothing was written", outcome.Errors);
        Assert.Equal(2, outcome.Status);
        Assert.Equal(entries.Order(), Entries().Order());
        Assert.Equal(contents, Contents(site.Scratch));
    }
}
