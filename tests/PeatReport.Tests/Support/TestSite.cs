using System.Text.Json.Nodes;
using PeatReport.Application.Building;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;

namespace PeatReport.Tests.Support;

/// <summary>A synthetic site in a temporary folder: one turbine on sound ground, with nothing missing.</summary>
internal sealed class TestSite : IDisposable
{
    public const string ProbeHeader = "id,easting,northing,depth_m,slope_deg,element\n";
    public const string LayoutHeader = "id,kind,easting,northing,watercourse_m\n";

    public const string Yaml = """
        format: 1
        name: Synthetic Hill
        crs: EPSG:2157
        revisions:
          - { id: A, date: 2026-03-02, description: Draft }
        parameters:
          undrained_strength_kpa: 8
          cohesion_kpa: 4
          friction_angle_deg: 25

        """;

    public static readonly string[] Factors =
    [
        "sub_peat_flow",
        "surface_water",
        "previous_failures",
        "vegetation",
        "slope_shape",
        "soft_clay",
        "machine_cut",
        "quaking_peat",
        "bog_pools",
        "other",
    ];

    public TestSite()
    {
        Write("site.yaml", Yaml);
        Write("probes.csv", ProbeHeader + "P1,600000,700000,1.0,3,T1\nP2,600200,700100,0.5,4,\n");
        Write("layout.csv", LayoutHeader + "T1,turbine,600000,700000,> 150\n");
        Observe("T1");
        foreach (var name in (string[])["development", "desk-study", "walkover"])
            Write($"text/{name}.md", $"Synthetic {name} text.");
    }

    public string Scratch { get; } = Directory.CreateTempSubdirectory("peatreport-").FullName;

    public string Folder => Path.Combine(Scratch, "site");

    public string Output => Path.Combine(Scratch, "out");

    public JsonNode Results => JsonNode.Parse(File.ReadAllText(OutputPath("results.json")))!;

    public static TestSite CopyOf(string folder)
    {
        var site = new TestSite();
        Directory.Delete(site.Folder, recursive: true);
        foreach (var file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
            site.Write(Path.GetRelativePath(folder, file), File.ReadAllBytes(file));
        return site;
    }

    public string PathOf(string file) => Path.Combine(Folder, file);

    public string OutputPath(string file) => Path.Combine(Output, file);

    public TestSite Write(string file, string text) => Write(file, System.Text.Encoding.UTF8.GetBytes(text));

    public TestSite Write(string file, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(file))!);
        File.WriteAllBytes(PathOf(file), bytes);
        return this;
    }

    public TestSite Append(string file, string text) => Write(file, File.ReadAllText(PathOf(file)) + text);

    public TestSite Replace(string file, string old, string replacement)
    {
        var text = File.ReadAllText(PathOf(file));
        Assert.Contains(old, text);
        return Write(file, text.Replace(old, replacement));
    }

    public TestSite Delete(params string[] files)
    {
        Array.ForEach(files, file => File.Delete(PathOf(file)));
        return this;
    }

    /// <summary>Scores every factor 1 at these elements, and at no others.</summary>
    public TestSite Observe(params string[] elements) =>
        Write(
            "observations.csv",
            "element,factor,score,residual_score\n"
                + string.Concat(elements.SelectMany(element => Factors.Select(factor => $"{element},{factor},1,\n")))
        );

    public Outcome Check(params string[] options) => Programs.PeatReport(["check", Folder, .. options]);

    public Outcome TryBuild(params string[] options) =>
        Programs.PeatReport(["build", Folder, "--out", Output, .. options]);

    public TestSite Build(params string[] options)
    {
        var outcome = TryBuild(options);
        Assert.True(outcome.Status == 0, outcome.Errors);
        return this;
    }

    public TestSite Issue()
    {
        var outcome = Programs.PeatReport("issue", Folder);
        Assert.True(outcome.Status == 0, outcome.Errors);
        return this;
    }

    /// <summary>Adds a revision at the end of the list.</summary>
    public TestSite Revise(string id, string more = "") =>
        Replace("site.yaml", "parameters:", $"  - {{ id: {id}, date: 2026-04-20{more} }}\nparameters:");

    public Outcome Verify(string id) => Programs.PeatReport("verify", $"{Folder}@{id}");

    public Report Compose()
    {
        var findings = new FindingList();
        var report = new Pipeline(new DiskFolder(Folder), findings, Progress.None) { DrawsAhead = false }.Compose();
        Assert.True(report is not null, string.Join('\n', findings.Sorted()));
        return report;
    }

    /// <summary>The messages of a check that must fail as bad input does.</summary>
    public string Refusal()
    {
        var outcome = Check();
        Assert.True(outcome.Status == 2, $"exit status {outcome.Status}: {outcome.Errors}");
        Assert.DoesNotContain("PeatReport itself", outcome.Errors);
        return outcome.Errors;
    }

    public void Dispose() => Directory.Delete(Scratch, recursive: true);
}
