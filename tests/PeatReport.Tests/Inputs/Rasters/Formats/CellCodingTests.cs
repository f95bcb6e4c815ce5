using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Inputs.Rasters.Tiffs;

namespace PeatReport.Tests.Inputs.Rasters.Formats;

/// <summary>However a file marks its gaps, they must not be read as ground.</summary>
public sealed class CellCodingTests
{
    /// <summary>A height that nothing but a mark would tell from the ground's.</summary>
    private const float Filler = 55;

    private static readonly GridFrame Frame = TestTerrain.SmallFrame;
    private static readonly Grid Clipped = TestTerrain.Of((x, y) => x > y + 30 ? double.NaN : 200.25 + x / 8, Frame);

    private readonly TerrainFolder site = new();

    [Theory]
    [InlineData("55", 55f)]
    [InlineData("nan", float.NaN)]
    [InlineData("-1.#QNAN", float.NaN)]
    [InlineData("-inf", float.NegativeInfinity)]
    [InlineData("-99,9", -99.9f)]
    [InlineData("-99.900002", -99.89999f)]
    [InlineData("-3.40282e+38", float.MinValue)]
    [InlineData("-1.7976931348623157e+308", float.MinValue)]
    public void A_tag_marks_cells_however_it_is_spelt_or_rounded(string tag, float stored) =>
        site.Write("terrain.tif", Filled(stored).With(TiffTag.GdalNoData, tag).ToBytes()).Read().AssertHolds(Clipped);

    [Fact]
    public void A_mask_is_found_among_the_overviews()
    {
        var coarse = TestTerrain.Of((_, _) => 1, Frame with { Columns = 12, Rows = 10 });
        var overview = TestTiff.Of(coarse).With(TiffTag.SubfileType, 1);
        var overviewMask = TestTiff.MaskOf(coarse).With(TiffTag.SubfileType, 5);

        site.Write("terrain.tif", Filled(Filler).ToBytes(overview, overviewMask, TestTiff.MaskOf(Clipped)));

        site.Read().AssertHolds(Clipped);
    }

    [Theory]
    [InlineData("terrain.tif")]
    [InlineData("terrain.asc")]
    public void A_mask_beside_the_file_is_honoured_and_hashed(string name)
    {
        WriteFilled(name).Write($"{name}.msk", TestTiff.MaskOf(Clipped).ToBytes());

        site.Read().AssertHolds(Clipped);
        Assert.Contains(site.Read().Inputs, input => input.Path == $"{name}.msk");
    }

    [Theory]
    [InlineData("terrain.tif")]
    [InlineData("terrain.asc")]
    public void A_value_in_the_aux_xml_is_honoured_and_hashed(string name)
    {
        WriteFilled(name).Write($"{name}.aux.xml", TestTerrain.AuxXml("<NoDataValue>5.5E+01</NoDataValue>"));

        site.Read().AssertHolds(Clipped);
        Assert.Contains(site.Read().Inputs, input => input.Path == $"{name}.aux.xml");
    }

    [Fact]
    public void A_clear_cell_of_an_alpha_band_has_no_data()
    {
        var alpha = Clipped.Map(height => float.IsNaN(height) ? 0 : 128);
        var tiff = TestTiff.Of(Clipped.FilledWith(Filler), alpha).At(Frame).With(TiffTag.ExtraSamples, 2);

        site.Write("terrain.tif", tiff.ToBytes()).Read().AssertHolds(Clipped);
    }

    [Fact]
    public void The_blocks_that_a_sparse_file_leaves_out_have_no_data()
    {
        var southOnly = TestTerrain.Of((x, y) => y > 80 ? double.NaN : 200.25 + x, Frame);
        var tiff = TestTiff.Of(southOnly.FilledWith(Filler)).At(Frame).WithStrips((strip, row) => row < 2 ? [] : strip);

        site.Write("terrain.tif", tiff.ToBytes()).Read().AssertHolds(southOnly);
    }

    [Theory]
    [InlineData("null", "null")]
    [InlineData("NaN", "-nan")]
    [InlineData("-9999", "NA")]
    [InlineData("void", "void")]
    [InlineData("", "*")]
    [InlineData("-99.9", "-99.900001525878906")]
    [InlineData("-3.4028234663853e+38", "-3.40282e+038")]
    public void An_ASCII_grid_may_have_a_word_for_no_data_even_in_its_first_cell(string declared, string written)
    {
        var holed = TestTerrain.Of((x, y) => x < -100 && y > 0 ? double.NaN : 200.25 + x, Frame);
        var text = holed
            .ToAscii()
            .Replace("NODATA_value -9999", $"NODATA_value {declared}")
            .Replace("-9999 ", $"{written} ");

        site.Write("terrain.asc", text).Read().AssertHolds(holed);
    }

    [Fact]
    public void A_mask_of_another_size_is_refused()
    {
        WriteFilled("terrain.tif").Write("terrain.tif.msk", TestTiff.MaskOf(TestTerrain.Hills()).ToBytes());

        site.Read().AssertSaysOnly(Severity.Error, "terrain.tif.msk", "has 100 by 100 cells");
    }

    [Fact]
    public void A_mask_that_cannot_be_decoded_is_named()
    {
        var mask = TestTiff.MaskOf(Clipped).With(TiffTag.Compression, 8);
        WriteFilled("terrain.tif").Write("terrain.tif.msk", mask.ToBytes());

        site.Read().AssertSaysOnly(Severity.Error, "terrain.tif", "its mask terrain.tif.msk is damaged");
    }

    [Fact]
    public void A_damaged_aux_xml_is_refused_since_it_may_hold_the_mark()
    {
        WriteFilled("terrain.tif").Write("terrain.tif.aux.xml", "<PAMDataset>\n<PAMRasterBand band=");

        site.Read().AssertSaysOnly(Severity.Error, "terrain.tif.aux.xml", "not well-formed XML");
    }

    private static TestTiff Filled(float filler) => TestTiff.Of(Clipped.FilledWith(filler)).At(Frame);

    private TerrainFolder WriteFilled(string name) =>
        name == "terrain.asc"
            ? site.Write(name, Clipped.FilledWith(Filler).ToAscii())
            : site.Write(name, Filled(Filler).ToBytes());
}
