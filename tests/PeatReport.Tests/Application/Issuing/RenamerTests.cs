using PeatReport.Application.Issuing;
using PeatReport.Application.Manifests;
using PeatReport.Application.Outputs;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;

namespace PeatReport.Tests.Application.Issuing;

/// <summary>Renames fail here as they do on Windows while a virus scanner or OneDrive has a new file open.</summary>
public sealed class RenamerTests : IDisposable
{
    private const int AccessDenied = unchecked((int)0x80070005);
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int CannotMoveReplacementAfterBackup = unchecked((int)0x80070499);
    private const int DiskFull = unchecked((int)0x80070070);

    private readonly TestSite site = new();
    private readonly List<TimeSpan> waits = [];

    public void Dispose() => site.Dispose();

    [Fact]
    public void An_issue_outlasts_a_brief_block()
    {
        Issue(Blocking("A", AccessDenied, times: 3));

        Assert.Equal("new", File.ReadAllText(site.PathOf("issued/A/a.txt")));
        Assert.Equal(3, waits.Count);
    }

    [Fact]
    public void An_issue_that_stays_blocked_says_why_and_leaves_nothing()
    {
        var error = Assert.Throws<IOException>(() => Issue(Blocking("A", AccessDenied, int.MaxValue)));

        Assert.Contains("nothing was issued; if a virus scanner or OneDrive", error.Message);
        Assert.Empty(Directory.GetDirectories(site.PathOf("issued")));
        Assert.InRange(waits.Sum(wait => wait.TotalSeconds), 3, 10);
    }

    [Fact]
    public void Outputs_outlast_a_brief_block()
    {
        Replace("old", Renamer.OnDisk);
        Replace("new", Blocking("b.txt", SharingViolation, times: 2));

        Assert.Equal(["new", "new"], Outputs());
        Assert.Equal(2, waits.Count);
    }

    [Fact]
    public void A_fault_that_will_not_pass_is_not_waited_for()
    {
        Replace("old", Renamer.OnDisk);

        Assert.Throws<IOException>(() => Replace("new", Blocking("b.txt", DiskFull, times: 1)));
        Assert.Equal(["old", "old"], Outputs());
        Assert.Empty(waits);
    }

    [Fact]
    public void A_swap_that_fails_half_way_puts_the_old_file_back()
    {
        static void HalfSwap(string source, string target, string? backup)
        {
            if (backup is null)
            {
                Renamer.OnDisk.Attempt(source, target, backup);
                return;
            }

            if (File.Exists(target))
                File.Move(target, backup);
            throw new IOException("blocked", CannotMoveReplacementAfterBackup);
        }

        Replace("old", Renamer.OnDisk);

        Assert.Throws<IOException>(() => Replace("new", new Renamer(HalfSwap, waits.Add)));
        Assert.Equal(["old", "old"], Outputs());
    }

    private static void WriteTwo(OutputWriter writer, string text)
    {
        OutputFile Named(string name) => new(name, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text)));

        writer.Write(Named("a.txt"), Named("b.txt"));
    }

    private Renamer Blocking(string name, int code, int times)
    {
        void Attempt(string source, string target, string? backup)
        {
            if (Path.GetFileName(target) == name && times-- > 0)
                throw new IOException("blocked", code);
            Renamer.OnDisk.Attempt(source, target, backup);
        }

        return new Renamer(Attempt, waits.Add);
    }

    private void Issue(Renamer renamer)
    {
        var folder = new DiskFolder(site.Folder);
        var issuer = new Issuer(folder.Locate, folder, EmbeddedFolder.Templates) { Renamer = renamer };
        issuer.Issue("A", site.Compose().Manifest, writer => WriteTwo(writer, "new"));
    }

    private void Replace(string text, Renamer renamer) =>
        OutputFolder.Replace(site.Output, new(), writer => WriteTwo(writer, text), renamer);

    private IEnumerable<string> Outputs() => Directory.GetFiles(site.Output, "*.txt").Select(File.ReadAllText);
}
