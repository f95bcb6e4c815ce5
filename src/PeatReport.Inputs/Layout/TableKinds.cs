using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Layout;

/// <summary>
/// The kind of each element in one table: from its row, or else from site.yaml or the name of its layer or file.
/// </summary>
internal sealed class TableKinds(InputTable table, FindingList findings)
{
    private static readonly string KindNames = string.Join(
        ", ",
        Enum.GetValues<ElementKind>().Select(kind => kind.Key())
    );

    private ElementKind? ofTable;
    private bool? hasOtherTypes;

    private Sheet Sheet => table.Sheet;

    /// <summary>The name of the table's layer, and then those of the folders around it.</summary>
    private IEnumerable<string> LayerNames => Sheet.Within.Prepend(Sheet.Name);

    private IEnumerable<string> LayerAndFileNames => LayerNames.Append(Path.GetFileNameWithoutExtension(Sheet.File));

    /// <summary>
    /// Whether site.yaml sets the whole table to be ignored. The innermost name that site.yaml lists decides. A plain
    /// table with kinds of its own is not ignored by name.
    /// </summary>
    public bool IgnoresTable =>
        (Sheet.HasGeometry || !table.Has(LayoutColumns.Kind))
        && LayerNames.FirstOrDefault(table.Settings.Kinds.ContainsKey) is { } listed
        && table.Settings.Ignores(listed);

    public bool Ignores(Row row) => table.Settings.Ignores(row[LayoutColumns.Kind].Raw);

    public ElementKind Of(Row row) => OfRow(row) ?? (ofTable ??= OfTable());

    /// <summary>What a row calls its kind, or else its layer's name.</summary>
    public string WordsFor(Row row) => GivesKind(row) ? row[LayoutColumns.Kind].Raw : Sheet.Name;

    private ElementKind? OfRow(Row row)
    {
        if (!GivesKind(row))
            return null;

        var field = row[LayoutColumns.Kind];
        if ((Stated(field.Raw) ?? ElementKinds.Exactly(field.Raw) ?? Suggested(field.Raw)) is { } kind)
            return kind;

        field.Reject(
            "unknown-choice",
            "is not known",
            $"choose from: {KindNames}; or give it one of those, or ignore, under inputs.layout.kinds in site.yaml"
        );
        return ElementKind.Other;
    }

    private bool GivesKind(Row row) => !row[LayoutColumns.Kind].IsEmpty && !(hasOtherTypes ??= HasOtherTypes());

    /// <summary>
    /// Whether the type column holds something else, such as turbines' models. It does if none of its values is a kind.
    /// </summary>
    private bool HasOtherTypes()
    {
        var isNamedKind =
            table.HeaderOf(LayoutColumns.Kind)?.Name == "kind" || table.Settings.Columns.ContainsKey("kind");
        var layerTells = table.Settings.Kind is not null || LayerAndFileNames.Any(IsKnown);
        return Sheet.HasGeometry
            && !isNamedKind
            && layerTells
            && !table.Rows.Any(row => IsKnown(row[LayoutColumns.Kind].Raw));
    }

    private bool IsKnown(string name) =>
        table.Settings.Kinds.ContainsKey(name)
        || (ElementKinds.Exactly(name) ?? ElementKinds.Suggested(name)) is not null;

    private ElementKind OfTable()
    {
        var told = LayerNames.Select(Stated).FirstOrDefault(kind => kind is not null)
            ?? table.Settings.Kind
            ?? LayerAndFileNames.Select(Suggested).FirstOrDefault(kind => kind is not null);
        if (told is { } kind)
            return kind;

        if (!table.Rows.All(row => ElementKinds.IsTurbineName(row[LayoutColumns.Id].Raw)))
        {
            ReportNoKind();
            return ElementKind.Other;
        }

        findings.Note(
            FindingCodes.AssumedKind,
            table.HeaderPlace,
            "no kind is given, but every id is like a turbine's, so they were read as turbines",
            "set inputs.layout.kind in site.yaml to say otherwise"
        );
        return ElementKind.Turbine;
    }

    private void ReportNoKind()
    {
        if (Sheet.HasGeometry)
        {
            findings.Error(
                "unknown-kind",
                Sheet.Place,
                $"layer \"{Sheet.Name}\" does not say what kind of element it holds",
                $"in site.yaml, under inputs.layout.kinds, set \"{Sheet.Name}\" to ignore or to one of: {KindNames}"
            );
        }
        else if (table.Has(LayoutColumns.Kind))
        {
            foreach (var row in table.Rows)
                row[LayoutColumns.Kind].Required();
        }
        else
        {
            HeaderMatcher.ReportMissing(table.Input, LayoutColumns.Kind, table.HeaderPlace, findings);
        }
    }

    private ElementKind? Stated(string name) => table.Settings.Kinds.GetValueOrDefault(name);

    private ElementKind? Suggested(string name)
    {
        var kind = ElementKinds.Suggested(name);
        if (kind is { } guess && ElementKinds.Exactly(name.TrimEnd('s', 'S')) != guess)
        {
            findings.Note(
                FindingCodes.AssumedKind,
                Sheet.Place,
                $"\"{name}\" was read as kind {guess.Key()}",
                "to say otherwise, list it under inputs.layout.kinds in site.yaml"
            );
        }

        return kind;
    }
}
