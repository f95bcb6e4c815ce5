namespace PeatReport.Tests.Inputs.Rasters.Formats;

/// <summary>One of the ways in which GDAL's programs can save a raster.</summary>
internal sealed class RasterRecipe
{
    private const string Mask = "-a_nodata none -mask mask,1 --config GDAL_TIFF_INTERNAL_MASK";

    private readonly Random random;
    private readonly List<string> options = [];
    private readonly string driver;
    private readonly string type;
    private readonly string noData;
    private readonly bool hasAlpha;
    private readonly bool addsOverviews;

    public RasterRecipe(Random random)
    {
        this.random = random;
        driver = Pick("GTiff", "GTiff", "GTiff", "GTiff", "COG", "AAIGrid");
        type = Pick("Byte", "Int16", "UInt16", "Int32", "UInt32", "Float32", "Float32", "Float64");
        noData = PickNoData();
        addsOverviews = driver == "GTiff" && random.Next(4) == 0;

        options.Add($"-of {driver}");
        options.Add($"-a_srs EPSG:2157{Pick("", "", "+5731", "+8228", "+6360", "+5754")}");
        options.Add(Pick("", "", "-a_scale 0.25", "-a_offset 300", "-a_scale 0.01 -a_offset -1.5"));
        if (driver == "AAIGrid")
        {
            options.Add(Pick("", "-co DECIMAL_PRECISION=3", "-co SIGNIFICANT_DIGITS=9"));
            options.Add(Pick("", "", $"{Mask} NO"));
            return;
        }

        options.Add(Pick("", "", "-mo AREA_OR_POINT=Point"));
        options.Add(Pick("", "", "-co BIGTIFF=YES"));
        options.Add(Pick("", "-co SPARSE_OK=TRUE"));
        hasAlpha = random.Next(5) == 0;
        options.Add(hasAlpha ? "" : Pick("", "", $"{Mask} YES", $"{Mask} NO"));
        AddStorage();
    }

    private string Gaps => hasAlpha ? "-dstalpha -dstnodata None" : $"-dstnodata {noData}";

    private bool IsFloating => type.StartsWith("Float", StringComparison.Ordinal);

    /// <summary>Returns the raster's path. Its sidecars are beside it.</summary>
    public string Write(string source, string folder)
    {
        var typed = Path.ChangeExtension(source, ".tif");
        var raster = Path.Combine(folder, driver == "AAIGrid" ? "terrain.asc" : "terrain.tif");
        TestTerrain.Gdal("gdalwarp", $"-overwrite -ot {type} {Gaps}", source, typed);
        TestTerrain.Gdal("gdal_translate", string.Join(' ', options), typed, raster);
        if (addsOverviews)
            TestTerrain.Gdal("gdaladdo", "", raster, "2", "4");
        return raster;
    }

    public override string ToString() => $"{type} {Gaps} {string.Join(' ', options)}";

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private string PickNoData()
    {
        if (IsFloating)
            return Pick("nan", "-9999", "-99.9", "0", "-3.4028234663852886e+38");
        return type.StartsWith("Int", StringComparison.Ordinal) ? Pick("-32768", "-1", "0") : Pick("255", "0");
    }

    private void AddStorage()
    {
        var isBigEndian = driver == "GTiff" && random.Next(4) == 0;
        var compression = Pick("NONE", "LZW", "DEFLATE", "ZSTD", "ZSTD", driver == "COG" ? "LZW" : "PACKBITS");
        options.Add($"-co COMPRESS={compression}");

        // Some versions of libtiff write the floating-point predictor wrongly in a big-endian file.
        var floatPredictor = IsFloating && !isBigEndian ? "-co PREDICTOR=3" : "";
        if (compression is not ("NONE" or "PACKBITS"))
            options.Add(Pick("", "-co PREDICTOR=2", floatPredictor));
        if (driver == "COG")
        {
            // Small blocks bring overviews, which GDAL 3.6 cannot always make of a mask.
            var hasMask = options.Exists(option => option.Contains("mask"));
            options.Add(Pick("", hasMask ? "" : "-co BLOCKSIZE=16"));
            return;
        }

        options.Add(isBigEndian ? "-co ENDIANNESS=BIG" : "");
        options.Add(Pick("", "-co BLOCKYSIZE=7", "-co TILED=YES", "-co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16"));
        options.Add(Pick("-co INTERLEAVE=PIXEL", "-co INTERLEAVE=BAND"));
        options.Add(Pick("", "", "-co PROFILE=GeoTIFF", "-co PROFILE=BASELINE", "-co PROFILE=BASELINE -co TFW=YES"));
    }
}
