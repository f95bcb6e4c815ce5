using System.Text;
using PeatReport.Inputs.Files;

namespace PeatReport.Tests.Inputs.Files;

public class TextDecoderTests
{
    /// <summary>The library's own first choice is wrong for each of these, in Windows-1252 or in UTF-8.</summary>
    [Theory]
    [InlineData("57°29'57N")]
    [InlineData("Dùn Èideann")]
    [InlineData("Seán’s bog – wet")]
    [InlineData("kN/m²")]
    [InlineData("café")]
    [InlineData("µ")]
    public void A_short_table_reads_the_same_however_Excel_saved_it(string comment)
    {
        var csv =
            $"id,easting,northing,depth_m,comment\r\nP1,600000,700000,1.2,{comment}\r\nP2,600010,700000,1.3,{comment}\r\n";
        byte[][] forms =
        [
            TextDecoder.WesternEuropean.GetBytes(csv),
            Encoding.UTF8.GetBytes(csv),
            Encoding.UTF8.GetBytes('\uFEFF' + csv),
            Encoding.Unicode.GetBytes('\uFEFF' + csv),
        ];

        Assert.All(forms, bytes => Assert.Equal(comment, Read(bytes).Probes[0].Comment));
    }

    [Fact]
    public void A_stated_encoding_is_followed() =>
        Assert.Equal(
            "Łyna",
            Read(
                Encoding.Latin1.GetBytes("x,y,depth_m,comment\n600000,700000,1,£yna"),
                "inputs: { probes: { encoding: windows-1250 } }"
            )
                .Probes[0]
                .Comment
        );

    [Fact]
    public void Unmarked_UTF16_is_refused_by_name() =>
        Assert.Contains(
            "UTF-16 with no byte order mark",
            Read(Encoding.Unicode.GetBytes("x,y,depth_m\n600000,700000,1")).Refusal
        );

    private static ReadSite Read(byte[] probes, string settings = "") =>
        new(ReadSite.Folder(settings).Write("probes.csv", probes));
}
