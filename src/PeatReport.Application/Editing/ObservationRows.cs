using PeatReport.Core.Sites;
using PeatReport.Inputs.Layout;

namespace PeatReport.Application.Editing;

/// <summary>One cell of the walkover's grid. With neither a class nor a score, the factor is not recorded.</summary>
/// <param name="Element">The element's id, or * for the whole site.</param>
internal sealed record ObservationEdit(string Element, string Factor, string? Class, int? Score);

/// <summary>What the engineer adds to an observation that is recorded.</summary>
internal sealed record ObservationNote(string Element, string Factor, string Comment, double? ResidualScore);

/// <summary>Changes, adds and removes rows of the observations table.</summary>
internal sealed class ObservationRows(SiteEditor editor)
{
    public const string WholeSite = "*";

    private const string Header = "element,factor,value,score,residual_score,comment";

    private readonly Dictionary<string, TableText> tables = [];

    /// <summary>The row of a factor that names the element itself, or the whole site for *. Null with none.</summary>
    public static Observation? Find(Site site, string element, string factor) =>
        site
            .ObservationRows.Where(each => each.Element == element && each.Row.Factor == factor)
            .Select(each => each.Row)
            .OrderBy(IsBlank)
            .FirstOrDefault();

    public static bool IsBlank(Observation row) => row is { Value: JudgementTables.NotRecorded, Score: null };

    public void Save(IEnumerable<ObservationEdit> edits)
    {
        foreach (var edit in edits)
        {
            var factor = editor.Factors.FirstOrDefault(known => known.Key == edit.Factor)
                ?? throw new RefusalException($"\"{edit.Factor}\" is not a factor.");
            if (Find(editor.Site, edit.Element, edit.Factor) is { } seen)
                Change(seen, edit, isScaled: factor.Values.Count + factor.Steps.Length > 0);
            else if (edit is not { Class: null, Score: null })
                Add(edit);
        }

        editor.Save([.. tables.Values.Select(table => table.ToFile())]);
    }

    public void Save(ObservationNote note)
    {
        var seen = Find(editor.Site, note.Element, note.Factor)
            ?? throw new RefusalException("Record and save the observation first.");
        var (table, line) = RowOf(seen);
        table.Set(line, "comment", note.Comment.Trim());
        table.Set(line, "residual_score", $"{note.ResidualScore}");
        editor.Save(table.ToFile());
    }

    private (TableText Table, int Line) RowOf(Observation seen)
    {
        var path = seen.Source.File;
        return (
            tables[path] = tables.GetValueOrDefault(path) ?? editor.ReadTable(path, JudgementTables.Observations),
            seen.Source.Line.GetValueOrDefault()
        );
    }

    private void Change(Observation seen, ObservationEdit edit, bool isScaled)
    {
        // Where a factor has no scale, its value is only a description, and stays.
        var (table, line) = RowOf(seen);
        var description = isScaled || IsBlank(seen) ? null : seen.Value;
        var isCleared = edit is { Class: null, Score: null };
        if (
            isCleared
            && description is null
            && !table.HasTextBeyond(line, "element", "factor", "value", "score", "residual_score")
        )
        {
            table.Remove(line);
            return;
        }

        if (isCleared && description is not null)
            table.Set(line, "comment", $"{description}. {seen.Comment}".TrimEnd());

        table.Set(line, "value", isCleared ? JudgementTables.NotRecorded : description ?? edit.Class ?? "");

        // Scores that were judged for the old observation would outrank the new one.
        table.Set(line, "score", $"{edit.Score}");
        table.Set(line, "residual_score", "");
    }

    private void Add(ObservationEdit edit)
    {
        var (path, fresh) = editor.TableToAddTo(JudgementTables.Observations, Header);
        tables.TryAdd(path, fresh);
        var name = edit.Element == WholeSite ? WholeSite : editor.TableNameOf(edit.Element);
        tables[path]
            .Add(("element", name), ("factor", edit.Factor), ("value", edit.Class ?? ""), ("score", $"{edit.Score}"));
    }
}
