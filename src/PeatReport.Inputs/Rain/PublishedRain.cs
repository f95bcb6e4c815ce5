using System.Text.RegularExpressions;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Rain;

/// <summary>A station's file as Met Éireann or the Met Office publishes it: a few lines about it, and then a table.</summary>
internal sealed partial class PublishedRain
{
    private const int MaxLinesAbove = 200;

    private readonly string[] lines;
    private readonly int header;
    private readonly Format format;

    private PublishedRain(string[] lines, int header, Format format)
    {
        this.lines = lines;
        this.header = header;
        this.format = format;
    }

    private enum Format
    {
        MetEireann,
        MetOfficeStation,
        Midas,
    }

    public string Station =>
        format == Format.Midas
            ? MidasStation().Match(Preamble).Groups["name"].Value.Trim()
            : lines[0][(lines[0].IndexOf(':') + 1)..].Trim().TrimEnd(',', ';', '"');

    private string Preamble => string.Join('\n', lines[..header]);

    /// <summary>Recognises a published station file. Null for any other text.</summary>
    public static PublishedRain? Of(string text)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n');
        PublishedRain? Headed(Regex header, Format format) =>
            Array.FindIndex(lines, 0, Math.Min(lines.Length, MaxLinesAbove), header.IsMatch) is > 0 and var found
                ? new PublishedRain(lines, found, format)
                : null;

        if (lines[0].TrimStart('"').StartsWith("Station Name", StringComparison.OrdinalIgnoreCase))
            return Headed(IrishHeader(), Format.MetEireann);
        return lines[0].Contains("BADC-CSV")
            ? Headed(MidasHeader(), Format.Midas)
            : Headed(BritishHeader(), Format.MetOfficeStation);
    }

    /// <summary>Gives a gauge what the lines above the table say of it.</summary>
    public void Describe(Gauge gauge, CoordinateSystem grid)
    {
        gauge.Publisher = format == Format.MetEireann ? "Met Éireann" : "the Met Office";
        gauge.HeightMetres = Height().Matches(Preamble) is [.., var height]
            ? double.Parse(height.Groups["metres"].Value)
            : null;
        gauge.Position = PositionOn(grid);
    }

    /// <summary>The table alone, with only the columns that are needed: an hourly record has millions of other cells.</summary>
    public Sheet ToSheet(string path)
    {
        var names = Array.ConvertAll(Cells(lines[header].ToLowerInvariant()), name => name == "mm" ? "month" : name);
        List<int> kept = [.. Enumerable.Range(0, names.Length).Where(i => Needed().IsMatch(names[i]))];
        SheetRow RowOf(string[] cells, int index) =>
            new(index + 1, [.. kept.Select(i => cells.ElementAtOrDefault(i) ?? "")]);

        // MIDAS keeps a reading that was later corrected, as version 0.
        var version = Array.IndexOf(names, "version_num");
        List<SheetRow> rows = [RowOf(names, header)];
        var corrected = 0;
        for (var i = header + 1; i < lines.Length; i++)
        {
            // The Met Office has a line of units, and may end with "Site closed" or "end data".
            var cells = Cells(lines[i]);
            if (cells.ElementAtOrDefault(version) == "0")
                corrected++;
            else if (cells is [[>= '0' and <= '9', ..], ..])
                rows.Add(RowOf(cells, i));
        }

        return new Sheet(path, rows) { LeftOut = [new LeftOut(corrected, "later corrected")] };
    }

    private string[] Cells(string line)
    {
        const StringSplitOptions trimmed = StringSplitOptions.TrimEntries;
        var separator = lines[header].Contains(';') ? ';' : ',';
        return format == Format.MetOfficeStation
            ? line.Split([' ', '\t'], trimmed | StringSplitOptions.RemoveEmptyEntries)
            : line.Replace("\"", "").Split(separator, trimmed);
    }

    /// <summary>
    /// The station's position: the last that is given, where it has moved. Older files have only a grid reference.
    /// </summary>
    private Position? PositionOn(CoordinateSystem grid)
    {
        Position? From(CoordinateSystem system, Match found, double scale)
        {
            var (x, y) = (double.Parse(found.Groups["x"].Value), double.Parse(found.Groups["y"].Value));
            var at = new Reprojection(system, grid).Apply(scale * x, scale * y);
            return at.ToCoordinate().IsValid ? at : null;
        }

        if (Degrees().Matches(Preamble) is [.., var degrees])
            return From(CoordinateSystems.Wgs84, degrees, 1);
        if (GridReference().Matches(Preamble) is not [.., var reference])
            return null;

        var system = Preamble.Contains("Irish Grid", StringComparison.OrdinalIgnoreCase)
            ? CoordinateSystems.IrishGrid
            : CoordinateSystems.BritishNationalGrid;
        return From(system, reference, reference.Groups["x"].Length <= 4 ? 100 : 1);
    }

    [GeneratedRegex(@"^""?(date""?[,;]|year""?[,;]""?month)", RegexOptions.IgnoreCase)]
    private static partial Regex IrishHeader();

    [GeneratedRegex("^(?!long_name|type|comments|coordinate_variable).*,prcp_amt(,|$)")]
    private static partial Regex MidasHeader();

    [GeneratedRegex("^observation_station,G,(?<name>[^,\n]*)", RegexOptions.Multiline)]
    private static partial Regex MidasStation();

    [GeneratedRegex("^(date|year|yyyy|month|rain|ob_date|ob_end_time|ob_day_cnt|ob_hour_count|prcp_amt)$")]
    private static partial Regex Needed();

    [GeneratedRegex(@"^\s*yyyy\s+mm\s", RegexOptions.IgnoreCase)]
    private static partial Regex BritishHeader();

    [GeneratedRegex(
        @"Height(:|,G,)\s*(?<metres>[0-9]{1,4})|(?<metres>[0-9]{1,4})\s*m(etres)?\s+amsl",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Height();

    [GeneratedRegex(
        @"(Lat(itude)?:?|location,G,)\s*(?<y>[0-9]{2}\.[0-9]+)[\s,;""]*(Lon(gitude)?:?)?\s*(?<x>-?[0-9]{1,2}\.[0-9]+)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Degrees();

    [GeneratedRegex(@"(?<x>[0-9]{3,6})E,?\s+(?<y>[0-9]{3,7})N")]
    private static partial Regex GridReference();
}
