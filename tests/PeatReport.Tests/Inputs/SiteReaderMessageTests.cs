using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;

namespace PeatReport.Tests.Inputs;

/// <summary>A message names the real cause, and following its hint puts it right.</summary>
public sealed class SiteReaderMessageTests
{
    private const string Probes = "id,x,y,depth_m\nP1,600000,700000,1\n";

    [Theory]
    [InlineData("probes.ods", "save it as .xlsx")]
    [InlineData("probes.dat", "give it the extension .txt")]
    [InlineData("probes.csv.txt", "set inputs.probes.file")]
    [InlineData("field/Peat depths.xlsx", "set inputs.probes.file")]
    public void Probes_that_were_not_read_are_not_said_to_be_missing(string path, string hint)
    {
        var messages = new ReadSite(ReadSite.Folder().Write(path, Probes)).Refusal;

        Assert.Contains($"{path}: error: was not read, and no other file gives the probes", messages);
        Assert.Contains(hint, messages);
        Assert.DoesNotContain("there are no probes", messages);
    }

    [Theory]
    [InlineData(@"survey\probes.csv")]
    [InlineData(@"survey\new.csv")]
    [InlineData(@"Survey\2024\a.csv")]
    public void A_windows_path_needs_single_quotes(string path)
    {
        ReadSite Read(string quoted) =>
            new(ReadSite.Folder($"inputs:\n  probes:\n    file: {quoted}\n").Write(path.Replace('\\', '/'), Probes));

        Assert.Matches("site.yaml:12: error: .*backslash.*single quotes", Read($"\"{path}\"").Refusal);
        Assert.Single(Read($"'{path}'").Probes);
        Assert.Single(Read($"\"{path.Replace(@"\", @"\\")}\"").Probes);
    }

    [Theory]
    [InlineData("terrain.txt", "ncols 2", "give it the extension .asc")]
    [InlineData("layout.geojson.txt", "{}", "rename it layout.geojson")]
    [InlineData("vanes.txt", "1,600000,700000,1,9", "add a first row that names its columns")]
    [InlineData("vanes.txt", "id x y depth_m cu\nV1 600000 700000 9", "export it with commas or tabs")]
    public void A_txt_export_gets_a_hint(string path, string text, string hint) =>
        Assert.Matches($"{path}.*{hint}", new ReadSite(ReadSite.Probed().Write(path, text)).Messages);

    [Fact]
    public void Settings_that_Notepad_renamed_are_pointed_out() =>
        Assert.Contains("rename site.yaml.txt", new ReadSite(new MemoryFolder().Write("site.yaml.txt", "")).Refusal);

    [Theory]
    [InlineData("id,x,y,depth_m\nP1,600000,700000,1\nP2,0,0,1")]
    [InlineData("id,lat,lon,depth_m\nP1,53.5,-8,1\nP2,0,0,1")]
    public void A_receiver_with_no_fix_gives_no_position(string table)
    {
        var finding = Assert.Single(ReadSite.OfProbes(table).Findings);
        Assert.Equal((Severity.Error, 3), (finding.Severity, finding.Place.Line));
        Assert.Contains("no fix", finding.Message);
    }

    [Fact]
    public void Latitudes_under_x_are_told_anywhere_and_the_hint_is_enough()
    {
        ReadSite Read(string settings) =>
            new(
                new MemoryFolder()
                    .Write("site.yaml", TestSite.Yaml.Replace("2157", "25833") + settings)
                    .Write("probes.csv", "x,y,depth_m\n65.5,15,1")
            );

        Assert.Matches("look like degrees.*EPSG:4326, with swap_axes: true", Read("").Refusal);

        // Zone 33 is centred on 15° E.
        var told = Read("inputs: { probes: { crs: EPSG:4326, swap_axes: true } }");
        Assert.Equal(500_000, told.Probes[0].Position.Easting, 0.01);
    }

    /// <summary>
    /// On the site's grid the second lies near 700000 E, 600000 N; but swapping its degrees would not help.
    /// </summary>
    [Theory]
    [InlineData("id,kind,x,y\nT1,turbine,700000,600000", "swapped in one of them")]
    [InlineData("id,kind,lat,lon\nT1,turbine,52.1428,-6.5388", "swapped in probes.csv")]
    [InlineData("id,kind,x,y\nT1,turbine,650000,600000", "check that it is the right file")]
    public void A_swap_is_suggested_only_where_it_would_help(string layout, string hint) =>
        Assert.Contains(hint, new ReadSite(ReadSite.Probed().Write("layout.csv", layout)).Refusal);

    [Fact]
    public void A_librarys_words_are_passed_on_only_where_they_speak_of_the_file()
    {
        static string MessageFor(Exception error)
        {
            var findings = new FindingList();
            InputFault.Catch<string>("a.kml", "KML", findings, () => throw error);
            return findings.Sorted()[0].Message;
        }

        Assert.EndsWith("not KML: Bad tag", MessageFor(new FormatException("Bad tag.")));
        Assert.EndsWith("not KML", MessageFor(new FormatException("Exception of type 'A.B' was thrown.")));
        Assert.EndsWith(InputFault.Unplaced, MessageFor(new KeyNotFoundException()));
    }
}
