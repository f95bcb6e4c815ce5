using PeatReport.Results.Entries;

namespace PeatReport.Tests.Support;

/// <summary>Even peat on ground at 0.5°, probed every 20 m from 200 m west of the origin to 400 m east.</summary>
internal static class LevelBog
{
    public const string Verges = "management: { verges: { width_m: 2, depth_m: 0.5 } }\n";

    public const string Upright = "earthworks: { cut_slope: 0 }\n";

    /// <param name="layout">Rows of id, kind, temporary and geometry.</param>
    public static TestSite Of(double depthMetres, string settings, params string[] layout)
    {
        var probes =
            from x in Enumerable.Range(-10, 31)
            from y in Enumerable.Range(-5, 16)
            select $"P{x}_{y},{600_000 + 20 * x},{700_000 + 20 * y},{depthMetres},0.5,\n";
        return new TestSite()
            .Observe("*")
            .Append("site.yaml", settings)
            .Write("probes.csv", TestSite.ProbeHeader + string.Concat(probes))
            .Layer("watercourses", "name", $"Far Burn,{SlopeSite.Line(900, -500, 900, 500)}")
            .Layer("layout", "id,kind,temporary", layout);
    }

    public static ManagementEntry Managed(this TestSite site) => site.Calculate().Management!;
}
