using PeatReport.Application.Methods;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs;

namespace PeatReport.Tests.Inputs.Yaml;

/// <summary>A typing mistake in site.yaml is reported with its line and cause, and gives no error in another file.</summary>
public class YamlFileTests
{
    /// <summary>The probes can be read only by these settings, so any that are lost would give errors there too.</summary>
    private const string Settings = """
        name: Synthetic Hill
        crs: EPSG:27700
        revisions:
          - { id: A, date: 2026-03-02 }
          - id: B
            date: 2026-04-20
        parameters:
          undrained_strength_kpa: 8
          cohesion_kpa: 4
          friction_angle_deg: 25
        inputs:
          probes:
            file: survey.csv
            columns:
              depth_m: Rod
        grid:
          max_distance_m: 100
        """;

    private static readonly string[] Lines = Settings.ReplaceLineEndings("\n").Split('\n');

    [Theory]
    [InlineData(2, 1, 2)]
    [InlineData(5, 4, 5)]
    [InlineData(6, 2, 6)]
    [InlineData(7, 2, 7)]
    [InlineData(8, 0, 9)]
    [InlineData(9, 3, 9)]
    [InlineData(13, 2, 14)]
    public void An_indent_that_is_not_yaml_is_one_error_on_its_line_or_the_next(int line, int indent, int reported)
    {
        var error = Assert.Single(ErrorsIn(Reindent(line, indent)));

        Assert.Equal(new Place("site.yaml", reported), error.Place);
        Assert.Contains("this line or the one before is wrongly indented", error.Message);
    }

    [Theory]
    [InlineData(10, 0, "goes under parameters")]
    [InlineData(11, 2, "starts at the margin")]
    [InlineData(12, 0, "goes under inputs")]
    [InlineData(17, 0, "goes under grid")]
    public void A_key_at_the_wrong_level_is_told_where_it_belongs(int line, int indent, string place)
    {
        var errors = ErrorsIn(Reindent(line, indent));

        var unknown = Assert.Single(errors, error => error.Place.Line == line);
        Assert.Equal(("unknown-key", $"check its indent: this key {place}"), (unknown.Code, unknown.Hint));
        Assert.All(errors, error => Assert.Equal("site.yaml", error.Place.File));
    }

    [Theory]
    [InlineData("inputs:", "inptus:", "unknown key \"inptus\"")]
    [InlineData("03-02 }", "03-02", "cannot be read as YAML")]
    [InlineData("grid:", "colour: red\ngrid:", "unknown key \"colour\"")]
    public void Another_mistake_is_one_error(string right, string wrong, string message) =>
        Assert.StartsWith(message, Assert.Single(ErrorsIn(Settings.Replace(right, wrong))).Message);

    [Fact]
    public void A_misspelt_value_key_does_not_hide_other_errors()
    {
        var errors = ErrorsIn(Settings.Replace("max_dist", "max_dst").Replace(": 25", ": steep"), depth: "deep");

        Assert.Equal(["site.yaml:10", "site.yaml:17", "survey.csv:2"], errors.Select(error => $"{error.Place}"));
    }

    [Fact]
    public void A_key_of_an_unrelated_section_is_not_blamed_on_its_indent() =>
        Assert.StartsWith("choose from", Assert.Single(ErrorsIn($"{Settings}\n  description: Fine")).Hint);

    private static string Reindent(int line, int indent) =>
        string.Join(
            "\r\n",
            Lines.Select((text, i) => i == line - 1 ? new string(' ', indent) + text.TrimStart() : text)
        );

    private static List<Finding> ErrorsIn(string settings, string depth = "1")
    {
        var folder = new MemoryFolder()
            .Write("site.yaml", settings)
            .Write("survey.csv", $"id,easting,northing,Rod,slope_deg\nP1,262000,932000,{depth},3\n");
        var findings = new FindingList();
        SiteReader.Read(folder, RiskMethods.Readers, findings);
        return [.. findings.Sorted().Where(finding => finding.Severity == Severity.Error)];
    }
}
