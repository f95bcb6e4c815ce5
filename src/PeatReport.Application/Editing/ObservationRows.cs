using PeatReport.Core.Sites;
using PeatReport.Inputs.Layout;

namespace PeatReport.Application.Editing;

/// <summary>One cell of the walkover's grid. With neither a class nor a score, the factor is not recorded.</summary>
/// <param name="Element">The element's id, or * for the whole site.</param>
internal sealed record ObservationEdit(string Element, string Factor, string? Class, int? Score);

/// <summary>Changes, adds and removes rows of the observations table.</summary>
internal sealed class ObservationRows(SiteEditor editor)
{
    public const string WholeSite = "*";

    private const string Header = "element,factor,value,score,residual_score,comment";

    private readonly Dictionary<string, TableText> tables = [];

    /// <summary>
    /// The observation of a factor whose row names the element itself, or the whole site for *. Null with none.
    /// </summary>
    public static Observation? Find(Site site, string element, string factor)
    {
        var isGeneral = element == WholeSite;
        var elements = site.Elements.Where(each => isGeneral || each.Id == element);
        var observations = elements.SelectMany(each => each.Observations);
        return observations.FirstOrDefault(seen => seen.Factor == factor && seen.IsGeneral == isGeneral);
    }

    public void Save(IEnumerable<ObservationEdit> edits)
    {
        foreach (var edit in edits)
        {
            if (Find(editor.Site, edit.Element, edit.Factor) is { } seen)
                Change(seen, edit);
            else if (edit is not { Class: null, Score: null })
                Add(edit);
        }

        editor.Save([.. tables.Values.Select(table => table.ToFile())]);
    }

    private void Change(Observation seen, ObservationEdit edit)
    {
        var (path, line) = (seen.Source.File, seen.Source.Line.GetValueOrDefault());
        var table = tables[path] = tables.GetValueOrDefault(path)
            ?? editor.ReadTable(path, JudgementTables.Observations);
        if (edit is { Class: null, Score: null })
        {
            table.Remove(line);
            return;
        }

        // Where a factor has no scale, its value is only a description, and stays.
        var factor = editor.Factors.First(known => known.Key == edit.Factor);
        if (factor.Values.Count + factor.Steps.Length > 0)
            table.Set(line, "value", edit.Class ?? "");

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
