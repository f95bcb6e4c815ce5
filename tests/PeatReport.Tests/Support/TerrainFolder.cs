using PeatReport.Application.Methods;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs;

namespace PeatReport.Tests.Support;

/// <summary>A synthetic site in memory, of two probes, to which a test adds terrain.</summary>
internal sealed class TerrainFolder
{
    private readonly MemoryFolder folder = new MemoryFolder()
        .Write("site.yaml", TestSite.Yaml)
        .Write("probes.csv", "id,easting,northing,depth_m\nP1,599900,699900,1\nP2,600100,700100,1\n");

    public TerrainFolder Write(string path, string text)
    {
        folder.Write(path, text);
        return this;
    }

    public TerrainFolder Write(string path, byte[] bytes)
    {
        folder.Write(path, bytes);
        return this;
    }

    public TerrainReading Read()
    {
        var findings = new FindingList();
        var read = SiteReader.Read(folder, RiskMethods.Readers, findings);
        return new TerrainReading(read?.Site?.Terrain, findings.Sorted(), read?.Inputs ?? []);
    }
}

internal sealed record TerrainReading(
    Terrain? Terrain,
    IReadOnlyList<Finding> Findings,
    IReadOnlyList<FileDigest> Inputs
)
{
    public Grid Heights
    {
        get
        {
            Assert.True(Terrain is not null, string.Join('\n', Findings));
            return Terrain.ElevationMetres;
        }
    }

    /// <summary>The warnings and errors about the terrain and its sidecars.</summary>
    public IEnumerable<Finding> Complaints =>
        Findings.Where(finding =>
            finding.Severity != Severity.Note && finding.Place.File.StartsWith("terrain", StringComparison.Ordinal)
        );

    /// <summary>These cells exactly, gaps included, and with no false alarm.</summary>
    public void AssertHolds(Grid expected, double withinMetres = 0)
    {
        Assert.Empty(Complaints);
        Assert.True(expected.Frame.IsAlignedWith(Heights.Frame), $"{Heights.Frame} is not on {expected.Frame}");
        Assert.Equal((0, 0), expected.Frame.OffsetOf(Heights.Frame));
        Assert.Equal(expected.Frame.CellCount, Heights.Frame.CellCount);
        foreach (var (cell, (wanted, read)) in expected.Values.Zip(Heights.Values).Index())
        {
            if (!(wanted.Equals(read) || Math.Abs(wanted - read) <= withinMetres))
                Assert.Fail($"cell {cell} is {read}, and should be {wanted}");
        }
    }

    public void AssertSaysOnly(Severity severity, string file, string words)
    {
        var finding = Assert.Single(Complaints);
        Assert.Equal((severity, file), (finding.Severity, finding.Place.File));
        Assert.Contains(words, finding.Message);
    }
}
