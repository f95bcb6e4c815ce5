using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Tables;

/// <summary>Reads every file of an input as tables, whether it holds text, worksheets or layers.</summary>
internal sealed class TableReader(InputFiles files, InputLocator locator, FindingList findings)
{
    private readonly SheetFiles sheetFiles = new(files, findings);
    private readonly HashSet<(string Path, string Input)> shared = [];

    /// <summary>
    /// Reads an input's tables. A null stands for a file or sheet that could not be understood, which has had its
    /// errors.
    /// </summary>
    public IReadOnlyList<InputTable?> Read(TableSchema schema)
    {
        var extensions = schema.IsPlaced ? SheetFiles.AllExtensions : SheetFiles.TableExtensions;
        return [.. locator.Find(schema.Input, extensions).SelectMany(file => Read(file.Path, schema, file.Settings))];
    }

    public IReadOnlyList<InputTable?> Read(string path, TableSchema schema, InputSettings settings)
    {
        if (sheetFiles.Open(path, settings, new HeaderMatcher(schema, settings)) is not { } saved)
            return [null];

        List<Sheet> sheets = [.. saved.Select(schema.Reshape)];
        if (new SheetChooser(schema, settings, findings).Choose(sheets, path) is not { } chosen)
            return [null];

        var account = files.Ledger.Of(path, schema.Input);
        // Of several entries for one file, the first accounts for the sheets that none reads.
        var accounts = settings.AllSheets.Count == 0 || shared.Add((path, schema.Input));
        foreach (
            var sheet in sheets.Except(chosen).Where(sheet => accounts && !settings.AllSheets.Contains(sheet.Name))
        )
        {
            EnterAsUnread(sheet, account);
        }

        InputTable? Recognise(Sheet sheet) =>
            new TableRecogniser(schema.For(sheet), settings, account, findings).Recognise(
                sheet with
                {
                    IsOneOfSeveral = chosen.Count > 1 || settings.AllSheets.Count > 1,
                }
            );

        return [.. chosen.Select(Recognise)];
    }

    public static void EnterAsUnread(Sheet sheet, FileAccount account)
    {
        // A layer's first row only names its attributes.
        var rowCount = sheet.HasGeometry ? Math.Max(0, sheet.Rows.Count - 1) + sheet.JoinedCount : sheet.Rows.Count;
        var kind = sheet.HasGeometry ? "layer" : "sheet";
        var hidden = sheet.IsHidden ? "hidden " : "";
        account.Find(rowCount).LeaveOut(rowCount, $"in a {hidden}{kind} that was not chosen", sheet.Name);
        foreach (var (count, reason) in sheet.LeftOut)
            account.Find(count).LeaveOut(count, reason);
    }
}
