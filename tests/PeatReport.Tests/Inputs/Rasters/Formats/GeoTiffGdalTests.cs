using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PeatReport.Core.Grids;

namespace PeatReport.Tests.Inputs.Rasters.Formats;

/// <summary>
/// GDAL writes one hillside with options drawn from a seed, and both programs read it.
/// PEATREPORT_RASTERS sets how many are tried.
/// </summary>
[Trait("Speed", "Slow")]
public sealed class GeoTiffGdalTests : IDisposable
{
    private static readonly int Count = int.Parse(Environment.GetEnvironmentVariable("PEATREPORT_RASTERS") ?? "60");

    /// <summary>Heights that fit a byte, with a gap large enough to leave whole blocks empty.</summary>
    private static readonly Grid Source = TestTerrain.Of(
        (x, y) => x > 20 && y < 10 ? double.NaN : 100 + 0.2 * x + 9 * Math.Sin(y / 20),
        new GridFrame(599_870, 700_110, 5, 5, 53, 45)
    );

    private readonly string scratch = Directory.CreateTempSubdirectory("peatreport-").FullName;

    public void Dispose() => Directory.Delete(scratch, recursive: true);

    [SkippableFact]
    public void A_raster_holds_what_GDAL_reads_from_it()
    {
        Programs.Require("gdal_translate");
        var source = Path.Combine(scratch, "source.asc");
        File.WriteAllText(source, Source.ToAscii());

        List<string> faults = [];
        for (var seed = 0; seed < Count; seed++)
        {
            var recipe = new RasterRecipe(new Random(seed));
            var folder = Directory.CreateDirectory(Path.Combine(scratch, $"{seed}")).FullName;
            var raster = recipe.Write(source, folder);
            if (Record.Exception(() => Compare(raster, folder)) is { } fault)
                faults.Add($"seed {seed}, {recipe}: {fault.Message}");
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static double MetresInHeightUnit(string wkt)
    {
        var unit = Regex.Match(wkt, """VERTCRS.*?LENGTHUNIT\["[^"]*",([0-9.]+)""", RegexOptions.Singleline);
        return unit.Success ? double.Parse(unit.Groups[1].Value) : 1;
    }

    private void Compare(string raster, string folder)
    {
        var site = new TerrainFolder();
        foreach (var file in Directory.GetFiles(folder))
            site.Write(Path.GetFileName(file), File.ReadAllBytes(file));
        var expected = AsGdalReads(raster);

        // So that two readers cannot agree by both missing the gap.
        Assert.Equal(Source.Values.Count(float.IsNaN), expected.Values.Count(float.IsNaN));
        site.Read().AssertHolds(expected, withinMetres: 1e-4);
    }

    private Grid AsGdalReads(string raster)
    {
        var info = JsonNode.Parse(Programs.Ask("gdalinfo", "-json", raster))!;
        var terms = info["geoTransform"]!.AsArray().GetValues<double>().ToArray();
        var size = info["size"]!.AsArray().GetValues<int>().ToArray();
        var frame = new GridFrame(terms[0], terms[3], terms[1], -terms[5], size[0], size[1]);

        var bands = info["bands"]!.AsArray();
        var scale = (double?)bands[0]!["scale"] ?? 1;
        var offset = (double?)bands[0]!["offset"] ?? 0;
        var metres = MetresInHeightUnit((string)info["coordinateSystem"]!["wkt"]!);

        // GDAL's mask follows an alpha band only if that is of bytes or 16-bit numbers, though gdalwarp follows any.
        var hasAlpha = (string?)bands[^1]!["colorInterpretation"] == "Alpha";
        var raw = Path.Combine(scratch, "raw.bin");
        var options = $"-q -of ENVI -ot Float64 -co INTERLEAVE=BSQ -a_nodata none -b 1 -b {(hasAlpha ? "2" : "mask")}";
        Programs.Ask("gdal_translate", [.. options.Split(' '), raster, raw]);
        var numbers = MemoryMarshal.Cast<byte, double>(File.ReadAllBytes(raw)).ToArray();
        var cells = (int)frame.CellCount;
        float Height(double stored, double mask) => mask > 0 ? (float)((stored * scale + offset) * metres) : float.NaN;

        return new Grid(frame, [.. numbers[..cells].Zip(numbers[cells..], Height)]);
    }
}
