using PeatReport.Application.Editing;
using PeatReport.Application.Issuing;
using PeatReport.Inputs.Files;

namespace PeatReport.Tests.Application.Editing;

public sealed class FolderEditorTests : IDisposable
{
    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void A_file_that_another_program_holds_open_leaves_every_file_as_it_was()
    {
        void Held(string source, string target, string? backup)
        {
            if (target.EndsWith("walkover.md", StringComparison.Ordinal))
                throw new IOException("in use", unchecked((int)0x80070020));

            Renamer.OnDisk.Attempt(source, target, backup);
        }

        var before = Contents();
        var editor = new FolderEditor(new DiskFolder(site.Folder)) { Renamer = new Renamer(Held, _ => { }) };

        var refusal = Assert.Throws<RefusalException>(() =>
            editor.Save(
                new("text/risk.md", [65]),
                new("text/development.md", [66]),
                new("text/desk-study.md", null),
                new("text/walkover.md", [67])
            )
        );

        Assert.StartsWith("text/walkover.md was not changed", refusal.Message);
        Assert.Equal(before, Contents());
    }

    private Dictionary<string, string> Contents() =>
        Directory.GetFiles(site.Folder, "*", SearchOption.AllDirectories).ToDictionary(path => path, File.ReadAllText);
}
