using System.IO.Compression;
using System.Text;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Sources;
using PeatReport.Exports.Gis;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Rasters;
using PeatReport.Inputs.Rasters.Formats;

namespace PeatReport.Tests.Support;

internal static class TestTerrain
{
    /// <summary>1 km square of 10 m cells, centred on the test site's turbine.</summary>
    public static GridFrame Frame { get; } = new(599_500, 700_500, 10, 10, 100, 100);

    /// <summary>So small that all of it is read.</summary>
    public static GridFrame SmallFrame { get; } = new(599_880, 700_100, 10, 10, 24, 20);

    /// <param name="elevation">From metres east and north of the turbine.</param>
    public static Grid Of(Func<double, double, double> elevation, GridFrame? frame = null) =>
        Grid.ByRow(frame ??= Frame, (row, values) =>
        {
            for (var column = 0; column < values.Length; column++)
                values[column] = (float)elevation(frame.EastingOf(column) - 600_000, frame.NorthingOf(row) - 700_000);
        });

    public static Grid Plane(double degrees, GridFrame? frame = null) =>
        Of((x, _) => 200 + x * Math.Tan(double.DegreesToRadians(degrees)), frame);

    public static Grid Hills(GridFrame? frame = null) =>
        Of((x, y) => 200 + 0.04 * x + 9 * Math.Sin(x / 90) * Math.Cos(y / 70), frame);

    public static Grid Map(this Grid grid, Func<float, double> change) =>
        new(grid.Frame, Array.ConvertAll(grid.Values, value => (float)change(value)));

    public static Grid FilledWith(this Grid grid, float filler) =>
        grid.Map(value => float.IsNaN(value) ? filler : value);

    public static byte[] ToTiff(this Grid grid, CompressionLevel? packing = CompressionLevel.Fastest) =>
        new OutputFile("", output =>
            GeoTiffWriter.Write(grid, CoordinateSystems.IrishTransverseMercator, output, packing)
        ).ToBytes();

    public static string ToAscii(this Grid grid)
    {
        var frame = grid.Frame;
        var text = new StringBuilder($"ncols {frame.Columns}\nnrows {frame.Rows}\n");
        text.Append($"xllcorner {frame.West}\nyllcorner {frame.Extent.MinY}\ncellsize {frame.CellWidth}\n");
        text.Append("NODATA_value -9999\n");
        foreach (var row in grid.FilledWith(-9999).Values.Chunk(frame.Columns))
            text.AppendJoin(' ', row).Append('\n');
        return text.ToString();
    }

    /// <summary>A sidecar that says these things of the first band.</summary>
    public static string AuxXml(string elements) =>
        $"<PAMDataset>\n<PAMRasterBand band=\"1\">\n{elements}\n</PAMRasterBand>\n</PAMDataset>\n";

    /// <param name="options">Separated by spaces.</param>
    public static void Gdal(string program, string options, params string[] files) =>
        Programs.Ask(program, ["-q", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. files]);

    /// <summary>A raster as GDAL reads it, by way of plain text.</summary>
    public static Grid ThroughGdal(string raster)
    {
        Gdal("gdal_translate", "-of AAIGrid -co SIGNIFICANT_DIGITS=9", raster, $"{raster}.asc");
        using var stream = File.OpenRead($"{raster}.asc");
        var findings = new FindingList();
        var noSidecars = new Sidecars("grid.asc", new InputFiles(new MemoryFolder(), findings), findings);
        var file = AsciiGrid.Open(stream, "grid.asc", noSidecars);
        var sink = new CopyingSink(file.Frame);
        CellCopier.Copy(file, stream, sink);
        return sink.ToGrid();
    }

    /// <summary>
    /// The share of our cells within 0.5% of the other's. A cell that has a value in only one counts against.
    /// </summary>
    public static double Agreement(Grid ours, Grid theirs, int margin = 0)
    {
        var frame = ours.Frame;
        var compared = 0;
        var agreed = 0;
        for (var row = margin; row < frame.Rows - margin; row++)
        {
            for (var column = margin; column < frame.Columns - margin; column++)
            {
                var centre = new Position(frame.EastingOf(column), frame.NorthingOf(row));
                var (our, their) = (ours.At(centre), theirs.At(centre));
                if (our is not null || their is not null)
                    compared++;
                if (our is { } one && their is { } other && Math.Abs(one - other) <= 0.005 * Math.Abs(other) + 1e-6)
                    agreed++;
            }
        }

        Assert.True(compared > 50);
        return (double)agreed / compared;
    }
}
