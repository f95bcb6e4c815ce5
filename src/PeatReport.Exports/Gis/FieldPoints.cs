using System.Security;
using System.Text;
using PeatReport.Core.Reviews;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Office;

namespace PeatReport.Exports.Gis;

/// <summary>The points still to probe, as a table to fill in and as waypoints for a handheld receiver.</summary>
internal static class FieldPoints
{
    /// <summary>The table starts with a byte order mark, by which Excel knows UTF-8.</summary>
    private const string TableHeader = "\uFEFFid,easting,northing,depth_m,comment\r\n";

    private const string GpxHeader = """
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <gpx version="1.1" creator="PeatReport" xmlns="http://www.topografix.com/GPX/1/1">
        """;

    /// <param name="stem">The path of both files, less their extensions.</param>
    /// <param name="toDegrees">Gives longitude as the easting, and latitude as the northing.</param>
    public static IReadOnlyList<OutputFile> Write(
        string stem,
        IEnumerable<WantedProbe> wanted,
        Func<Position, Position> toDegrees
    )
    {
        var points = wanted
            .Where(probe => !probe.IsMet)
            .Select((probe, i) => new FieldPoint(WantedProbe.IdOf(i), probe.Position, probe.Element?.Id ?? ""))
            .ToList();
        return
        [
            new($"{stem}.csv", () => Encoding.UTF8.GetBytes(Table(points))),
            new($"{stem}.gpx", () => Encoding.UTF8.GetBytes(Waypoints(points, toDegrees))),
        ];
    }

    private static string Table(List<FieldPoint> points)
    {
        var csv = new StringBuilder(TableHeader);
        foreach (var (id, position, element) in points)
            csv.Append($"{id},{position.Easting:0.0},{position.Northing:0.0},,{Quoted(element)}\r\n");
        return csv.ToString();
    }

    private static string Waypoints(List<FieldPoint> points, Func<Position, Position> toDegrees)
    {
        var gpx = new StringBuilder(GpxHeader).Append('\n');
        foreach (var (id, position, element) in points)
        {
            var degrees = toDegrees(position);
            gpx.Append($"<wpt lat=\"{degrees.Northing:0.000000}\" lon=\"{degrees.Easting:0.000000}\">");
            gpx.Append($"<name>{id}</name><desc>{SecurityElement.Escape(XmlText.Allowed(element))}</desc></wpt>\n");
        }

        return gpx.Append("</gpx>\n").ToString();
    }

    private static string Quoted(string text) =>
        text.Length == 0 ? "" : $"\"{FormulaEscape.Add(text).Replace("\"", "\"\"")}\"";

    private sealed record FieldPoint(string Id, Position Position, string Element);
}
