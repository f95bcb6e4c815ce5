using PeatReport.Application.Methods;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs;

namespace PeatReport.Tests.Reading;

/// <summary>One slip in site.yaml gives one error, on its own line.</summary>
public class OneSlipTests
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
    [InlineData(2, 1)]
    [InlineData(5, 4)]
    [InlineData(6, 2)]
    [InlineData(7, 2)]
    [InlineData(8, 0)]
    [InlineData(9, 3)]
    [InlineData(10, 0)]
    [InlineData(11, 2)]
    [InlineData(12, 0)]
    [InlineData(13, 2)]
    [InlineData(15, 4)]
    [InlineData(17, 0)]
    public void A_wrong_indent_is_named_with_the_right_one(int line, int indent)
    {
        string[] slipped = [.. Lines];
        var right = Lines[line - 1].TakeWhile(char.IsWhiteSpace).Count();
        slipped[line - 1] = new string(' ', indent) + Lines[line - 1].TrimStart();

        var error = Assert.Single(ErrorsIn(string.Join("\r\n", slipped)));
        Assert.Equal(new Place("site.yaml", line), error.Place);
        Assert.Equal(right == 0 ? "start it at the margin" : $"start it with {right} spaces", error.Hint);
    }

    [Fact]
    public void A_block_that_lost_its_indent_is_one_error()
    {
        var slipped = Lines.Select((text, i) => i is >= 7 and <= 9 ? text.TrimStart() : text);

        var error = Assert.Single(ErrorsIn(string.Join('\n', slipped)));
        Assert.Equal((8, "start it with 2 spaces, and the lines down to 10 with it"), (error.Place.Line, error.Hint));
    }

    [Theory]
    [InlineData("parameters:", "paramters:", "unknown key \"paramters\"")]
    [InlineData("inputs:", "inptus:", "unknown key \"inptus\"")]
    [InlineData("03-02 }", "03-02", "cannot be read as YAML")]
    [InlineData("grid:", "colour: red\ngrid:", "unknown key \"colour\"")]
    public void Another_slip_is_one_error_too(string right, string slip, string message) =>
        Assert.StartsWith(message, Assert.Single(ErrorsIn(Settings.Replace(right, slip))).Message);

    [Fact]
    public void What_does_not_follow_from_the_slip_is_still_reported()
    {
        var errors = ErrorsIn(Settings.Replace("  cohesion", "cohesion").Replace(": 25", ": steep"), depth: "deep");

        Assert.Equal(["site.yaml:9", "site.yaml:10", "survey.csv:2"], errors.Select(error => $"{error.Place}"));
    }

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
