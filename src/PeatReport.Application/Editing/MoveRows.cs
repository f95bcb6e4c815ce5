using PeatReport.Core.Sites;
using PeatReport.Inputs.Layout;

namespace PeatReport.Application.Editing;

/// <summary>Adds to the moves table. The layout's own file is never touched.</summary>
internal static class MoveRows
{
    private const string Header = "element,from_easting,from_northing,to_easting,to_northing,comment,geometry";

    public static void Save(SiteEditor editor, IReadOnlyList<ElementMove> moves, string comment)
    {
        if (moves.Count == 0)
            throw new RefusalException("Nothing has been moved, so there is nothing to save.");

        var (_, table) = editor.TableToAddTo(MoveTable.Schema, Header);
        foreach (var move in moves)
        {
            table.Add(
                ("element", editor.TableNameOf(move.Id)),
                ("from_easting", $"{move.From.Easting}"),
                ("from_northing", $"{move.From.Northing}"),
                ("to_easting", $"{move.To.Easting}"),
                ("to_northing", $"{move.To.Northing}"),
                ("comment", comment.Trim()),
                ("geometry", move.Line?.AsText() ?? "")
            );
        }

        editor.Save(table.ToFile());
    }
}
