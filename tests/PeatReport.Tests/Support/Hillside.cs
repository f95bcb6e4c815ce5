using PeatReport.Application.Building;
using PeatReport.Application.Methods;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Layouts;
using PeatReport.Core.Verdicts;
using PeatReport.Inputs;

namespace PeatReport.Tests.Support;

/// <summary>A value at a place, given in metres downhill of the element and across the slope from it.</summary>
internal delegate T Over<out T>(double down, double across);

/// <summary>
/// A synthetic hillside with one element, E1, at its middle. Unless it is told otherwise that is a turbine on 1 m of
/// peat at 4°, probed every 20 m, with a stream 220 m below it.
/// </summary>
internal sealed record Hillside
{
    public string Method { get; init; } = "register";

    public string Kind { get; init; } = "turbine";

    /// <summary>Further columns of the layout, each with its value.</summary>
    public (string Name, string Value)[] Columns { get; init; } = [];

    /// <summary>A track's half length along the contour. With none, the element is a point.</summary>
    public double? HalfLengthMetres { get; init; }

    public double SlopeDegrees { get; init; } = 4;

    /// <summary>Added to the plane. NaN is a hole in the terrain.</summary>
    public Over<double> Relief { get; init; } = (_, _) => 0;

    public double CellMetres { get; init; } = 5;

    /// <summary>As typed. Null is a place that was not probed.</summary>
    public Over<string?> Depth { get; init; } = (_, _) => "1";

    public double StrengthKpa { get; init; } = 8;

    public double SurchargeKpa { get; init; } = 10;

    /// <summary>The register score of every factor.</summary>
    public int Score { get; init; } = 1;

    public double[] StreamsDownMetres { get; init; } = [220];

    /// <summary>Of a house, whose consequence is 5.</summary>
    public (double Down, double Across)? House { get; init; }

    /// <summary>Of a vane at the element.</summary>
    public double? VaneKpa { get; init; }

    public double VaneDepthMetres { get; init; } = 0.5;

    /// <summary>Further lines of site.yaml.</summary>
    public string Settings { get; init; } = "";

    /// <summary>Files to add or replace. They do not turn with the hillside.</summary>
    public (string Path, string Text)[] Files { get; init; } = [];

    /// <summary>The bearing of downhill.</summary>
    public double FacingDegrees { get; init; } = 90;

    public Position Centre { get; init; } = new(600_000, 700_000);

    public Hillside WithPeat(double metres) => this with { Depth = (_, _) => $"{metres}" };

    /// <summary>Steepens the slope between two distances downhill, over some width.</summary>
    public Hillside WithBank(double degrees, double from, double to, double centre = 0, double halfWidth = 1000)
    {
        var extraGradient = Gradient(degrees) - Gradient(SlopeDegrees);

        // It fades out over 120 m, so that its ends are no banks themselves.
        double Share(double across) => Math.Clamp(1 - (Math.Abs(across - centre) - halfWidth) / 120, 0, 1);
        double Fall(double down) => extraGradient * (Math.Clamp(down, from, to) - (from + to) / 2);
        return this with { Relief = (down, across) => Relief(down, across) - Share(across) * Fall(down) };
    }

    /// <summary>Adds a table, given as its heading and its rows.</summary>
    public Hillside With(string path, params string[] lines) =>
        this with
        {
            Files = [.. Files, (path, string.Join('\n', lines))],
        };

    public Hillside Accepting(string code, string subject) =>
        this with
        {
            Settings = $"{Settings}\naccepted: [{{ code: {code}, subject: {subject}, reason: Inspected }}]",
        };

    /// <summary>An easting and a northing, for a table.</summary>
    public string At(double down, double across) => new HillsideFiles(this).At(down, across, ',');

    public static double Gradient(double degrees) => Math.Tan(double.DegreesToRadians(degrees));

    /// <summary>The ratings and the verdict, without the checks.</summary>
    public LayoutAssessment Assess()
    {
        var findings = new FindingList();
        var folder = SiteReader.Read(new HillsideFiles(this).Folder(), RiskMethods.Readers, findings);
        Assert.True(folder?.Site is not null, string.Join('\n', findings.Sorted()));
        return LayoutAssessment.Of(folder.Site, folder.Method, findings);
    }

    public ElementResult Judge() => Assess().Elements.Single();

    public Report Compose()
    {
        var findings = new FindingList();
        var pipeline = new Pipeline(new HillsideFiles(this).Folder(), findings, Progress.None) { DrawsAhead = false };
        var report = pipeline.Compose();
        Assert.True(report is not null, string.Join('\n', findings.Sorted()));
        return report;
    }
}
