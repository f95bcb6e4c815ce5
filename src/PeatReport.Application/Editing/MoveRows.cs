using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Layout;

namespace PeatReport.Application.Editing;

/// <summary>
/// Keeps the moves table at one row for each element that is not as drawn. The layout's own file is never touched.
/// </summary>
internal static class MoveRows
{
    private const string Header = "element,from_easting,from_northing,to_easting,to_northing,comment,geometry";

    /// <param name="moves">Each starts where its element is drawn, and replaces that element's rows.</param>
    /// <param name="comment">Where it is blank, a row keeps the reason that it has.</param>
    public static void Save(SiteEditor editor, IReadOnlyList<ElementMove> moves, string comment)
    {
        if (moves.Count == 0)
        {
            throw new RefusalException(
                "That changes nothing. A track that follows a structure goes back with that structure."
            );
        }

        Dictionary<string, TableText> tables = [];
        TableText TableOf(Place row) =>
            tables[row.File] = tables.GetValueOrDefault(row.File) ?? editor.ReadTable(row.File, MoveTable.Schema);

        foreach (var move in moves)
        {
            var rows = editor.Site.Elements.First(element => element.Id == move.Id).MoveSources;
            foreach (var row in move.IsNone ? rows : rows.SkipLast(1))
                TableOf(row).Remove(row.Line.GetValueOrDefault());
            if (move.IsNone)
                continue;

            var cells = CellsOf(move, comment.Trim());
            if (rows is [.., var last])
            {
                foreach (var (column, value) in cells)
                    TableOf(last).Set(last.Line.GetValueOrDefault(), column, value);
            }
            else
            {
                var (path, fresh) = editor.TableToAddTo(MoveTable.Schema, Header);
                tables.TryAdd(path, fresh);
                tables[path].Add([("element", editor.TableNameOf(move.Id)), .. cells]);
            }
        }

        editor.Save([.. tables.Values.Select(table => table.ToFile())]);
    }

    /// <summary>Removes the rows of an element whose move was not made, since the layout has been redrawn.</summary>
    public static void Remove(SiteEditor editor, string id)
    {
        var rows = editor.Site.Elements.FirstOrDefault(element => element.Id == id)?.MoveSources ?? [];
        EditedText Without(IGrouping<string, Place> file)
        {
            var table = editor.ReadTable(file.Key, MoveTable.Schema);
            foreach (var row in file)
                table.Remove(row.Line.GetValueOrDefault());

            return table.ToFile();
        }

        editor.Save([.. rows.GroupBy(row => row.File).Select(Without)]);
    }

    private static List<(string Column, string Value)> CellsOf(ElementMove move, string comment)
    {
        List<(string, string)> cells =
        [
            ("from_easting", $"{move.From.Easting}"),
            ("from_northing", $"{move.From.Northing}"),
            ("to_easting", $"{move.To.Easting}"),
            ("to_northing", $"{move.To.Northing}"),
            ("geometry", move.Line?.AsText() ?? ""),
            ("chosen_route", move.ChosenRoute?.Line.AsText() ?? ""),
            ("chosen_for", move.ChosenRoute?.StructureMoves?.AsText() ?? ""),
        ];
        return comment.Length == 0 ? cells : [.. cells, ("comment", comment)];
    }
}
