using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Tables;

/// <summary>Chooses among the worksheets or layers of one file.</summary>
internal sealed class SheetChooser(TableSchema schema, InputSettings settings, FindingList findings)
{
    private string Input => schema.Input;

    /// <summary>
    /// The sheets that site.yaml names; else the one worksheet, or all the layers, with the columns needed.
    /// </summary>
    public IReadOnlyList<Sheet>? Choose(IReadOnlyList<Sheet> sheets, string path)
    {
        if (sheets is [{ Kind: SheetKind.Text }])
            return sheets;
        if (settings.Sheets.Count > 0)
            return Named(sheets, path);
        if (sheets.Count == 0)
        {
            findings.Error("empty-file", new Place(path), "holds no features");
            return null;
        }

        var fitting = PreferVisible([.. sheets.Where(Fits)], path);
        if (fitting is [{ Kind: SheetKind.Worksheet }, _, ..])
        {
            var hint = $"set inputs.{Input}.sheet in site.yaml to one of them, or to a list of all that count";
            var message = $"the sheets {Listed(fitting)} could each hold the {Input}";
            findings.Error("ambiguous-sheet", new Place(path), message, hint);
            return null;
        }

        if (fitting.Count > 1 && Input != "layout")
        {
            var hint = $"to choose among them, set inputs.{Input}.layer in site.yaml";
            var message = $"the layers {Listed(fitting)} were all read as {Input}";
            findings.Note(FindingCodes.SeveralLayers, new Place(path), message, hint);
        }

        // Where none fits, the nearest shows what is lacking.
        return fitting.Count > 0
            ? fitting
            : [sheets.MaxBy(sheet => ColumnHeading.Of(sheet, MatcherFor(sheet)).Matches)!];
    }

    private static string Listed(List<Sheet> sheets) => string.Join(", ", sheets.Select(sheet => $"\"{sheet.Name}\""));

    private static bool IsNamed(Sheet sheet, Field name) =>
        string.Equals(Spaces.Plain(sheet.Name).Trim(), name.Raw, StringComparison.OrdinalIgnoreCase);

    private HeaderMatcher MatcherFor(Sheet sheet) => new(schema.For(sheet), settings);

    private bool Fits(Sheet sheet)
    {
        var matcher = MatcherFor(sheet);
        return sheet.Rows.Count > 0 && matcher.Fits(ColumnHeading.Of(sheet, matcher).Headers, sheet.HasGeometry);
    }

    private List<Sheet>? Named(IReadOnlyList<Sheet> sheets, string path)
    {
        var errorsBefore = findings.ErrorCount;
        var names = sheets.Select(sheet => sheet.Name);
        foreach (var wanted in settings.Sheets.Where(wanted => !sheets.Any(sheet => IsNamed(sheet, wanted))))
            wanted.Reject("unknown-sheet", $"is not in {path}", Spelling.Hint(wanted.Raw, names));

        var named = sheets.Where(sheet => settings.Sheets.Any(wanted => IsNamed(sheet, wanted)));
        return findings.ErrorCount == errorsBefore ? [.. named] : null;
    }

    /// <summary>Prefers the sheets that are shown, since a hidden one is often an old copy.</summary>
    private List<Sheet> PreferVisible(List<Sheet> fitting, string path)
    {
        var shown = fitting.FindAll(sheet => !sheet.IsHidden);
        if (shown.Count == 0)
            return fitting;

        foreach (var hidden in fitting.Except(shown))
        {
            findings.Warning(
                FindingCodes.HiddenSheet,
                new Place(path),
                $"the sheet \"{hidden.Name}\" could hold {Input} too, but it is hidden and was left out",
                $"set inputs.{Input}.sheet in site.yaml to the sheets that count"
            );
        }

        return shown;
    }
}
