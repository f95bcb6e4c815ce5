using System.Text;
using PeatReport.Core.Grids;
using PeatReport.Core.Weighted;

namespace PeatReport.Tests.Support;

/// <summary>Writes a hillside as a site folder.</summary>
internal sealed class HillsideFiles(Hillside hill)
{
    private const double HalfSizeMetres = 260;
    private const int ProbedMetres = 160;
    private const int ProbeSpacingMetres = 20;

    private readonly (double Sin, double Cos) facing = Math.SinCos(double.DegreesToRadians(hill.FacingDegrees));

    public MemoryFolder Folder()
    {
        var folder = new MemoryFolder()
            .Write("site.yaml", Settings())
            .Write("terrain.tif", Terrain().ToTiff(packing: null))
            .Write("probes.csv", Probes())
            .Write("layout.csv", Layout())
            .Write("watercourses.csv", Streams());
        if (hill.Method != "susceptibility")
            folder.Write("observations.csv", Observations());
        if (hill.House is var (down, across))
        {
            folder.Write(
                "receptors.csv",
                $"name,kind,consequence,geometry\nHouse,dwelling,5,POINT ({At(down, across)})\n"
            );
        }

        if (hill.VaneKpa is { } strength)
        {
            folder.Write(
                "vanes.csv",
                $"id,easting,northing,depth_m,strength_kpa\nV1,{At(3, 3, ',')},{hill.VaneDepthMetres},{strength}\n"
            );
        }
        foreach (var (path, text) in hill.Files)
            folder.Write(path, text);
        return folder;
    }

    private string Settings() =>
        $$"""
            {{TestSite.Yaml.Replace("strength_kpa: 8", $"strength_kpa: {hill.StrengthKpa}")}}
              surcharge_kpa: {{hill.SurchargeKpa}}
            method: {{hill.Method}}
            susceptibility:
              defaults: { substrate: granular, geomorphology: heavily eroded, forestry: none, land_use: grazing, drains: none }
            {{hill.Settings}}
            """;

    public string At(double down, double across, char separator = ' ')
    {
        var easting = hill.Centre.Easting + down * facing.Sin + across * facing.Cos;
        var northing = hill.Centre.Northing + down * facing.Cos - across * facing.Sin;
        return $"{easting:0.###}{separator}{northing:0.###}";
    }

    private Grid Terrain()
    {
        var cells = (int)(2 * HalfSizeMetres / hill.CellMetres);
        var west = Math.Round(hill.Centre.Easting / 10) * 10 - HalfSizeMetres;
        var north = Math.Round(hill.Centre.Northing / 10) * 10 + HalfSizeMetres;
        var frame = new GridFrame(west, north, hill.CellMetres, hill.CellMetres, cells, cells);
        var gradient = Hillside.Gradient(hill.SlopeDegrees);
        return Grid.ByRow(frame, (row, heights) =>
        {
            for (var column = 0; column < heights.Length; column++)
            {
                var x = frame.EastingOf(column) - hill.Centre.Easting;
                var y = frame.NorthingOf(row) - hill.Centre.Northing;
                var down = x * facing.Sin + y * facing.Cos;
                var across = x * facing.Cos - y * facing.Sin;
                heights[column] = (float)(2000 - gradient * down + hill.Relief(down, across));
            }
        });
    }

    private string Probes()
    {
        var table = new StringBuilder("id,easting,northing,depth_m\n");
        var number = 0;
        for (var down = -ProbedMetres; down <= ProbedMetres; down += ProbeSpacingMetres)
        {
            for (var across = -ProbedMetres; across <= ProbedMetres; across += ProbeSpacingMetres)
            {
                if (hill.Depth(down, across) is { } depth)
                    table.Append($"P{++number},{At(down, across, ',')},{depth}\n");
            }
        }

        return table.ToString();
    }

    private string Layout()
    {
        var geometry = hill.HalfLengthMetres is { } half ? Contour(0, half) : $"POINT ({At(0, 0)})";
        var names = string.Concat(hill.Columns.Select(column => $",{column.Name}"));
        var values = string.Concat(hill.Columns.Select(column => $",{column.Value}"));
        return $"id,kind,geometry{names}\nE1,{hill.Kind},{geometry}{values}\n";
    }

    private string Streams() =>
        "name,geometry\n" + string.Concat(hill.StreamsDownMetres.Select(down => $"Burn,{Contour(down, 130)}\n"));

    private string Contour(double down, double half) => $"\"LINESTRING ({At(down, -half)}, {At(down, half)})\"";

    private string Observations()
    {
        string[] weighted =
        [
            "moisture_index",
            "piping",
            "ditches",
            "vegetation",
            "forestry",
            "peat_cuts",
            "cut_direction",
            "previous_slides",
            "peat_movement",
            "flow_volume",
            "downslope_features",
            "downhill_slope",
            "response",
        ];
        string[] unmapped = [WeightedScales.Buildings, WeightedScales.PublicRoads, WeightedScales.OverheadLines];
        var rows =
            hill.Method == "weighted"
                ? weighted
                    .Select(factor => $"*,{factor},{Math.Min(3, hill.Score)}\n")
                    .Concat(unmapped.Select(factor => $"*,{factor},0\n"))
                : TestSite.Factors.Select(factor => $"*,{factor},{hill.Score}\n");
        return "element,factor,score\n" + string.Concat(rows);
    }
}
