using System.Diagnostics;
using PeatReport.Application.Outputs;
using PeatReport.Cli;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Sources;
using PeatReport.Tests.Cli.Commands;

namespace PeatReport.Tests.Cli;

/// <summary>Each starts with outputs from one build, and a site that has changed since.</summary>
public sealed class CommandLineFaultTests : IDisposable
{
    private readonly TestSite site = new();
    private readonly Dictionary<string, string> before;

    public CommandLineFaultTests()
    {
        before = BuildCommandTests.Contents(site.Build().Output);
        site.Replace("probes.csv", "1.0,3", "1.5,3");
    }

    public void Dispose() => site.Dispose();

    [Fact]
    public void A_fault_in_the_program_has_its_own_status_and_says_how_to_report_it()
    {
        using var messages = new StringWriter();
        var status = CommandLine.Guarded(
            () => throw new KeyNotFoundException("no T1"),
            new Terminal(TextWriter.Null, messages)
        );

        Assert.Equal(70, status);
        Assert.Matches(
            "(?s)PeatReport itself has a fault \\(no T1\\).*please report it.*PEATREPORT_DEBUG=1",
            messages.ToString()
        );
    }

    [Fact]
    public void A_PDF_held_open_by_a_viewer_stops_every_output_from_changing()
    {
        using (new FileStream(site.OutputPath("report.pdf"), FileMode.Open, FileAccess.Read, FileShare.None))
        {
            Assert.Matches(
                "cannot write .*report.pdf: another program has it open; close the viewer",
                site.TryBuild().Errors
            );
        }

        AssertUnchanged();
    }

    [SkippableFact]
    public void A_disk_that_fills_part_way_changes_nothing()
    {
        Skip.IfNot(File.Exists("/dev/full"), "there is no /dev/full to give the system's own error");
        OutputFile[] files =
        [
            new("report.html", () => [1, 2, 3]),
            new("report.pdf", _ => File.WriteAllBytes("/dev/full", [1])),
        ];

        var fault = Assert.Throws<IOException>(() =>
            OutputFolder.Replace(site.Output, new(), writer => writer.Write(files))
        );
        Assert.EndsWith("the disk is full. The earlier outputs are unchanged", fault.Message);
        AssertUnchanged();
    }

    [SkippableFact]
    public void A_full_disk_is_plain_from_any_command()
    {
        Skip.IfNot(File.Exists("/dev/full"), "there is no /dev/full to give the system's own error");
        using var messages = new StringWriter();
        static int Fill()
        {
            File.WriteAllBytes("/dev/full", [1]);
            return 0;
        }

        Assert.Equal(2, CommandLine.Guarded(Fill, new Terminal(TextWriter.Null, messages)));
        Assert.Equal("peatreport: error: the disk is full", messages.ToString().TrimEnd());
    }

    [SkippableFact]
    public void A_read_only_folder_is_named_as_such()
    {
        if (OperatingSystem.IsWindows())
            throw new SkipException("a folder's read-only mark means nothing on Windows");
        var start = Programs.Separately("build", site.Folder, "--out", site.Output);
        if (Environment.IsPrivilegedProcess)
            start = Programs.Through(start, "setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override");
        var mode = File.GetUnixFileMode(site.Output);

        File.SetUnixFileMode(site.Output, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        var outcome = Programs.Run(start);
        File.SetUnixFileMode(site.Output, mode);

        Skip.If(
            outcome.Errors.StartsWith("setpriv:", StringComparison.Ordinal),
            "root may write anywhere, and cannot give that up here"
        );
        Assert.Equal(2, outcome.Status);
        Assert.EndsWith(
            "it is read-only, or you have no permission. The earlier outputs are unchanged\n",
            outcome.Errors
        );
        AssertUnchanged();
    }

    [SkippableFact]
    [Trait("Speed", "Slow")]
    public void Ctrl_C_while_writing_leaves_one_whole_set_of_outputs_and_no_litter()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "the signal is sent with Linux's programs");
        site.Append(
            "probes.csv",
            string.Concat(
                Enumerable.Range(3, 3000).Select(i => $"P{i},{600_300 + i % 60 * 9},{700_000 + i / 60 * 9},1,3,\n")
            )
        );

        // A process started in the background inherits a deafness to Ctrl+C.
        using var build = Process.Start(
            Programs.Through(Programs.Separately("build", site.Folder, "--out", site.Output), "env", "--default-signal")
        )!;
        SpinWait.SpinUntil(() => build.HasExited || Directory.GetDirectories(site.Output).Length > 0);
        Programs.Ask("sh", "-c", $"kill -INT {build.Id} || true");
        var errors = build.StandardError.ReadToEnd();
        build.WaitForExit();

        Skip.If(build.ExitCode == 0, "the build ended before the signal came");
        Assert.EndsWith("peatreport: stopped; no output was left half written\n", errors);
        AssertUnchanged();
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Spaces_accents_and_Windows_line_ends_and_separators_change_no_result()
    {
        var expected = site.Build().Results["probes"]!.ToJsonString();
        site.Write("suirbhé 2026/tóireadóirí móna.csv", File.ReadAllText(site.PathOf("probes.csv")))
            .Delete("probes.csv")
            .Append("site.yaml", "inputs:\n  probes:\n    file: suirbhé 2026\\tóireadóirí móna.csv\n")
            .Write("figures/Léarscáil a haon.png", File.ReadAllBytes(Repository.PathOf("docs/pages.png")))
            .Write(
                "text/walkover.md",
                "One line\nand another.\n\n![Map](<..\\figures\\Léarscáil a haon.png>)\n\n| a | b |\n|---|---|\n| 1 | 2 |\n"
            );
        foreach (
            var file in Directory
                .GetFiles(site.Folder, "*", SearchOption.AllDirectories)
                .Where(file => Path.GetExtension(file) != ".png")
        )
        {
            File.WriteAllText(file, File.ReadAllText(file).ReplaceLineEndings("\r\n"));
        }

        var (folder, output) = (
            Path.Combine(site.Scratch, "Cnoc an Fhéidh (dréacht) #2"),
            Path.Combine(site.Scratch, "aschur 100% ó")
        );
        Directory.Move(site.Folder, folder);

        var outcome = Programs.Run(Programs.Separately("build", folder, "--out", output, "--format", "all"));
        Assert.True(outcome.Status == 0, outcome.Errors);
        Assert.Equal(
            expected,
            System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Path.Combine(output, "results.json")))![
                "probes"
            ]!.ToJsonString()
        );
        Assert.DoesNotContain('\r', File.ReadAllText(Path.Combine(output, "report.html")));
    }

    private void AssertUnchanged()
    {
        Assert.Equal(before, BuildCommandTests.Contents(site.Output));
        Assert.Empty(Directory.GetDirectories(site.Output));
    }
}
