using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Content;
using PeatReport.Inputs.Layout;
using PeatReport.Inputs.Values;

namespace PeatReport.Application.Editing;

/// <summary>A control measure to add, reword or remove.</summary>
/// <param name="Before">What it says now. Empty for a new one.</param>
/// <param name="After">What it is to say. Empty to remove it.</param>
internal sealed record MeasureEdit(string Element, string Before, string After)
{
    public void Save(SiteEditor editor)
    {
        var measure = After.ReplaceLineEndings(" ").Trim();
        var (table, line) =
            Before.Length > 0
                ? RowIn(editor)
                : (editor.TableToAddTo(JudgementTables.Controls, "element,measure").Table, 0);
        if (Before.Length == 0)
            table.Add(("element", editor.TableNameOf(Element)), ("measure", measure));
        else if (measure.Length == 0)
            table.Remove(line);
        else
            table.Set(line, "measure", measure);

        editor.Save(table.ToFile());
    }

    private (TableText Table, int Line) RowIn(SiteEditor editor)
    {
        var layout = new RenamedLayout(editor.Site.Elements, editor.Site.Project);
        foreach (
            var table in editor
                .PathsOf(JudgementTables.Controls)
                .Select(path => editor.ReadTable(path, JudgementTables.Controls))
        )
        {
            foreach (var (element, measure) in table.Column("element").Zip(table.Column("measure")))
            {
                if (
                    Spelling.Fold(measure.Text) == Spelling.Fold(Before)
                    && layout.Resolve(element.Text).Element?.Id == Element
                )
                {
                    return (table, element.Line);
                }
            }
        }

        throw new RefusalException("That measure has since been changed elsewhere, so nothing was saved.")
        {
            IsConflict = true,
        };
    }
}

/// <summary>A new caption for one of the photographs or figures. An empty one leaves it to the file's name.</summary>
internal sealed record CaptionEdit(string Path, string Caption)
{
    /// <summary>A table of captions with no rows for some pictures. Null where the folder has no such table.</summary>
    public static EditedText? Without(FolderEditor folder, string pictures, IReadOnlyCollection<string> paths)
    {
        if (folder.Find($"{pictures}/{ContentFolders.CaptionsFile}") is not { } found || paths.Contains(found))
            return null;

        var table = new TableText(folder.ReadText(found), ContentFolders.Captions);
        var lines = paths.SelectMany(path => LinesOf(path, pictures, table)).ToList();
        lines.ForEach(table.Remove);
        return lines.Count > 0 ? table.ToFile() : null;
    }

    public void Save(FolderEditor folder)
    {
        if (Path.Split('/', 2) is not [var pictures and ("photos" or "figures"), var name] || folder.Find(Path) is null)
            throw new RefusalException($"{Path} is not one of the site's pictures.");

        var path = $"{pictures}/{ContentFolders.CaptionsFile}";
        var table = new TableText(
            folder.Find(path) is { } found ? folder.ReadText(found) : EditedText.New(path, "file,caption\n"),
            ContentFolders.Captions
        );
        var (caption, lines) = (Caption.ReplaceLineEndings(" ").Trim(), LinesOf(Path, pictures, table));
        if (caption.Length == 0)
            lines.ForEach(table.Remove);
        else if (lines is [.., var line])
            table.Set(line, "caption", caption);
        else
            table.Add(("file", name), ("caption", caption));

        folder.Save(FileEdit.Of(table.ToFile()));
    }

    private static List<int> LinesOf(string path, string pictures, TableText table) =>
        [
            .. table
                .Column("file")
                .Where(row => path.Equals($"{pictures}/{row.Text}", StringComparison.OrdinalIgnoreCase))
                .Select(row => row.Line),
        ];
}
