using NetTopologySuite.Geometries;

namespace PeatReport.Benchmarks.Synthetic;

/// <summary>The probes, vanes and trial pits that a survey of the invented hill would give.</summary>
internal sealed class SyntheticSurvey
{
    private const double VaneDepthMetres = 1.5;
    private const int DeepProbesForEachVane = 60;

    private readonly Upland hill;
    private readonly Noise jitter;
    private readonly List<Sounding> probes;

    public SyntheticSurvey(Upland hill, IEnumerable<Coordinate> positions, uint seed)
    {
        this.hill = hill;
        jitter = new Noise(seed);
        probes = [.. positions.Select(Sound)];
    }

    public SiteFile Probes() =>
        SiteFile.Table(
            "probes.csv",
            "id,easting,northing,depth_m",
            probes.Select(probe => $"{probe.Start},{probe.Depth}")
        );

    public SiteFile Vanes()
    {
        var deep = probes.Where(probe => probe.Depth > VaneDepthMetres);
        var tested = deep.Where((_, i) => i % DeepProbesForEachVane == 0);
        return SiteFile.Table("vanes.csv", "id,easting,northing,depth_m,strength_kpa", tested.SelectMany(VaneRows));
    }

    public SiteFile Strata(IEnumerable<Works> works)
    {
        var rows = WithPits(works).SelectMany((turbine, i) => PitRows(i + 1, turbine.Geometry.Coordinate));
        return SiteFile.Table(
            "strata.csv",
            "id,easting,northing,top_m,base_m,material,description,remark,humification,wetness",
            rows
        );
    }

    /// <summary>A sample from the top of the peat in each pit, and one from its middle where it is deep.</summary>
    public SiteFile Laboratory(IEnumerable<Works> works)
    {
        IEnumerable<string> SamplesAt(Works turbine, int index)
        {
            var (middle, spread) = (
                hill.DepthAt(turbine.Geometry.Coordinate.X, turbine.Geometry.Coordinate.Y) / 2,
                jitter.At(index, 99)
            );
            yield return $"TP{index + 1},0.1,{700 + 60 * spread:0},{95 + 2 * spread:0},{0.12 - 0.01 * spread:0.000},{51 + spread:0.0}";
            if (middle > 0.4)
                yield return $"TP{index + 1},{middle:0.0},{920 + 90 * spread:0},{97 + spread:0},{0.1 - 0.01 * spread:0.000},{54 + spread:0.0}";
        }

        const string header = "log,depth_m,moisture_percent,loss_on_ignition_percent,dry_density_g_cm3,carbon_percent";
        return SiteFile.Table("laboratory.csv", header, WithPits(works).SelectMany(SamplesAt));
    }

    /// <summary>One turbine is left without a pit.</summary>
    private static IEnumerable<Works> WithPits(IEnumerable<Works> works) =>
        works.Where(element => element.Kind == "turbine" && element.Id != "T4");

    /// <summary>Up to 2 m each way from where it was planned, and read to 5 cm.</summary>
    private Sounding Sound(Coordinate planned, int index)
    {
        var x = Math.Round(planned.X + 2 * jitter.At(index, 0), 1);
        var y = Math.Round(planned.Y + 2 * jitter.At(index, 1), 1);
        var depth = Math.Round(hill.DepthAt(x, y) * 20) / 20;
        return new Sounding($"P{index + 1:0000},{SiteFile.West + x:0.0},{SiteFile.South + y:0.0}", depth);
    }

    /// <summary>A reading every half metre, weaker with depth.</summary>
    private IEnumerable<string> VaneRows(Sounding probe, int index)
    {
        for (var step = 1; step <= (int)(2 * probe.Depth - 0.5); step++)
        {
            var strengthKpa = Math.Round(22 - 1.5 * step + 5 * jitter.At(index, step + 1));
            yield return $"{probe.Start},{step / 2.0},{strengthKpa}";
        }
    }

    /// <summary>Every other pit reaches rock.</summary>
    private IEnumerable<string> PitRows(int number, Coordinate turbine)
    {
        var start = $"TP{number},{SiteFile.West + turbine.X + 8:0},{SiteFile.South + turbine.Y - 6:0}";
        var peat = Math.Round(hill.DepthAt(turbine.X, turbine.Y) + 0.2, 1);
        var till = peat + 1.3;
        var (upper, lower) = (Math.Min(0.3, peat / 2), Math.Round(0.7 * peat, 2));
        yield return $"{start},0,{upper:0.00},peat,Spongy brown fibrous PEAT (synthetic),,H2-H3,B3";
        yield return $"{start},{upper:0.00},{lower:0.00},peat,Soft dark brown pseudo-fibrous PEAT (synthetic),,H{4 + number % 2},B3";
        yield return $"{start},{lower:0.00},{peat:0.0},peat,Very soft black amorphous PEAT (synthetic),,H{7 + number % 2},B4";
        yield return $"{start},{peat:0.0},{till:0.0},till,Stiff grey sandy gravelly CLAY with cobbles (synthetic),,,";
        if (number % 2 == 1)
        {
            const string rock = "Weathered PSAMMITE as angular cobbles (synthetic)";
            yield return $"{start},{till:0.0},{peat + 1.7:0.0},weathered_rock,{rock},Refusal,,";
        }
    }

    /// <param name="Start">The id, easting and northing that start its rows.</param>
    private sealed record Sounding(string Start, double Depth);
}
