using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Placing;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Layout;

/// <summary>
/// Moves elements from where the layout draws them. Each row says where it starts, so a layout that has since been
/// redrawn is noticed, and outranks it.
/// </summary>
internal sealed class MoveTable(RenamedLayout layout, FindingList findings)
{
    private const string SaveAgain = "save the move again from the workbench, or remove the row";

    private static readonly Column Name = new("element", ColumnKind.Text, "element id");
    private static readonly Column FromEasting = new("from_easting", ColumnKind.Value);
    private static readonly Column FromNorthing = new("from_northing", ColumnKind.Value);
    private static readonly Column ToEasting = new("to_easting", ColumnKind.Value);
    private static readonly Column ToNorthing = new("to_northing", ColumnKind.Value);
    private static readonly Column Line = new("geometry", ColumnKind.Text, "wkt");
    private static readonly Column Route = new("chosen_route", ColumnKind.Text);
    private static readonly Column RouteFor = new("chosen_for", ColumnKind.Text);
    private static readonly Column Comment = new("comment", ColumnKind.Text, "comments, notes, note, remarks");

    public static TableSchema Schema { get; } =
        new("moves", [Name, FromEasting, FromNorthing, ToEasting, ToNorthing], [Line, Route, RouteFor, Comment]);

    public IReadOnlyList<Element> ApplyTo(IReadOnlyList<Element> drawn, TableReader reader)
    {
        var rows = reader.Read(Schema).OfType<InputTable>().SelectMany(table => table.Rows);
        List<(Element Element, Entry Entry)> found = [];
        foreach (var named in rows.Select(Read).OfType<Entry>().GroupBy(entry => entry.Move.Id))
        {
            if (ElementOf([.. named]) is { } element)
                found.AddRange(named.Select(entry => (element, entry)));
        }

        var byElement = found.ToLookup(pair => pair.Element.Id, pair => pair.Entry);
        return [.. drawn.Select(element => Moved(element, byElement[element.Id]))];
    }

    private static Entry? Read(Row row)
    {
        var id = row[Name].Required().Text;
        var from = PositionIn(row, FromEasting, FromNorthing);
        var to = PositionIn(row, ToEasting, ToNorthing);
        var line = row[Line].IsEmpty ? null : PositionReader.ReadWkt(row[Line]);
        var (route, routeFor) = (LinesIn(row, Route), LinesIn(row, RouteFor));
        if (id is null || from is null || to is null)
            return null;

        var move = new ElementMove(id, from.Value, to.Value)
        {
            Line = line,
            ChosenRoute = route is null ? null : new ChosenRoute(route, routeFor),
        };
        if (line is null || (!line.IsEmpty && line.IsValid && move.EndsAt(line)))
            return new Entry(move, row);

        row[Line].Reject("bad-geometry", "is not a whole shape centred on to_easting and to_northing", SaveAgain);
        return null;
    }

    private static Geometry? LinesIn(Row row, Column column)
    {
        var shape = row[column].IsEmpty ? null : PositionReader.ReadWkt(row[column]);
        if (shape is null or { Dimension: Dimension.Curve, IsEmpty: false, IsValid: true })
            return shape;

        row[column].Reject("bad-geometry", "is not a line", SaveAgain);
        return null;
    }

    private static Position? PositionIn(Row row, Column easting, Column northing)
    {
        var east = row[easting].Required().Number(NumberRange.Coordinate);
        var north = row[northing].Required().Number(NumberRange.Coordinate);
        return east is null || north is null ? null : new Position(east.Value, north.Value);
    }

    /// <summary>
    /// The element that these rows name. Null, with the rows left out, where the layout no longer places it.
    /// </summary>
    private Element? ElementOf(List<Entry> named)
    {
        var (move, row) = named[0];
        var resolved = layout.Resolve(move.Id, move.From.ToPoint());
        if (resolved.Element is { Geometry: not null })
            return resolved.Element;

        LeaveOut(named, resolved.IsRemoved ? "for an element that was removed" : "for an element that is not placed");
        if (!resolved.IsRemoved)
        {
            var message = $"the layout gives \"{move.Id}\" no position, so its move was not made";
            findings.Warning(FindingCodes.MoveDisagrees, row.Place, message, "correct its name, or remove its rows");
        }

        return null;
    }

    private Element Moved(Element drawn, IEnumerable<Entry> entries)
    {
        var element = drawn;
        List<Entry> unmade = [];
        foreach (var entry in entries)
        {
            if (entry.Move.StartsAt(element.Geometry!))
                element = entry.Move.AppliedTo(element);
            else
                unmade.Add(entry);
        }

        var adoptedCount = unmade.FindLastIndex(entry => entry.Move.EndsAt(drawn.Geometry!)) + 1;
        NoteAdopted(drawn, unmade[..adoptedCount]);
        WarnOfOverruled(element, unmade[adoptedCount..]);
        return entries.Any()
            ? element with
            {
                MoveSources = [.. entries.Select(entry => entry.Row.Place)],
                MoveReason = entries.Last().Row[Comment].Text,
            }
            : drawn;
    }

    private void NoteAdopted(Element drawn, List<Entry> adopted)
    {
        if (adopted is not [.., var last])
            return;

        LeaveOut(adopted, "already in the layout");
        var message = $"{drawn.Source.File} now has \"{drawn.Id}\" where this row moves it to";
        findings.Note(FindingCodes.MoveAdopted, last.Row.Place, message, "the row may be removed");
    }

    private void WarnOfOverruled(Element element, List<Entry> overruled)
    {
        if (overruled is not [var first, ..])
            return;

        LeaveOut(overruled, "at odds with the layout");
        var centre = ElementMove.CentreOf(element.Geometry!);
        findings.Warning(
            FindingCodes.MoveDisagrees,
            first.Row.Place,
            $"\"{element.Id}\" stands {centre.DistanceTo(first.Move.From):0.#} m from where this move starts, "
                + "so the move was not made",
            $"if {element.Source.File} is right, remove the row; if not, move the element again"
        );
    }

    private static void LeaveOut(List<Entry> entries, string reason) =>
        entries.ForEach(entry => entry.Row.Table.Account.LeaveOut(1, reason));

    private sealed record Entry(ElementMove Move, Row Row);
}
