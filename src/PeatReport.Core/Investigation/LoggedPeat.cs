using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Investigation;

/// <summary>The peat in trial pits and boreholes, as readings that count beside the probes.</summary>
internal static partial class LoggedPeat
{
    /// <summary>The thickness that a log may leave undescribed, such as a turf or its own rounding.</summary>
    private const double UnloggedMetres = 0.1;

    /// <summary>A probe this near a log can show that the log reached the base of the peat.</summary>
    private const double SamePlaceMetres = 5;

    public static IReadOnlyList<Probe> Readings(Site site) =>
        [.. site.Logs.Select(log => Reading(log, site)).OfType<Probe>()];

    private static Probe? Reading(GroundLog log, Site site)
    {
        if (log.Position is not { } position || (log.PeatThickness == 0 && !RulesOutPeat(log)))
            return null;

        var peatBase = log.Strata.LastOrDefault(stratum => stratum.Material == GroundMaterial.Peat)?.Base;
        var overburden = log.Strata.Where(stratum => stratum.Top < peatBase && IsMineral(stratum));
        var overburdenMetres = overburden.Sum(stratum => stratum.Base - stratum.Top);
        return new Probe(log.Id, position, Math.Round(log.PeatThickness, 6), site.Parameters, log.Source)
        {
            IsLogged = true,
            IsLowerBound = log.Strata[^1].Material == GroundMaterial.Peat && !ReachedBase(log, position, site),
            OverburdenKpa = overburdenMetres * site.GroundRules.OverburdenUnitWeightKnM3,
            Substrate = log.Strata.FirstOrDefault(stratum => stratum.Top >= peatBase) is { } below
                ? NameOf(below)
                : null,
        };
    }

    private static bool IsMineral(Stratum stratum) =>
        stratum.Material is not (GroundMaterial.Peat or GroundMaterial.Topsoil or GroundMaterial.Unknown);

    private static string NameOf(Stratum stratum) =>
        (stratum.IsStiff ? "stiff " : "") + stratum.Material.Key().Replace('_', ' ');

    /// <summary>
    /// Whether a log that ends in peat reached the base: its remark says so, or a probe beside it stopped no deeper.
    /// </summary>
    private static bool ReachedBase(GroundLog log, Position position, Site site)
    {
        var remarks = $"{log.Remark}; {log.Strata[^1].Remark}";
        if (SaysBase().IsMatch(remarks) && !DoubtsBase().IsMatch(remarks))
            return true;

        var nearby = site.Probes.Where(probe => probe.Position.DistanceTo(position) <= SamePlaceMetres).ToList();
        return nearby.Exists(probe => !probe.IsLowerBound)
            && nearby.TrueForAll(probe => probe.DepthMetres <= log.Depth);
    }

    /// <summary>
    /// Whether a log shows that there is no peat. Only one that describes everything from the surface down to natural
    /// ground does.
    /// </summary>
    private static bool RulesOutPeat(GroundLog log)
    {
        var describedTo = 0.0;
        foreach (var stratum in log.Strata)
        {
            if (stratum.Top > describedTo + UnloggedMetres || stratum.Material == GroundMaterial.Unknown)
                return false;
            if (stratum.Material is not (GroundMaterial.Topsoil or GroundMaterial.MadeGround))
                return true;
            describedTo = stratum.Base;
        }
        return false;
    }

    [GeneratedRegex(
        @"\b(refus(al|ed)|base of (the )?peat|(base|bottom) (was )?(reached|proved|proven)|reached (the )?(base|bottom)"
            + @"|(on|at|in|into) (the )?(\w+ )?(bedrock|rock|mineral|substrate|subsoil|till|gravel|clay))\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex SaysBase();

    /// <summary>Matches a denial, a doubt, or something within the peat that stops a corer.</summary>
    [GeneratedRegex(
        @"\b(no|not|never|without|before|above|unable|unproven|possibl[ey]|obstruct\w*|wood|timber|roots?|stump|tree"
            + @"|oak|pine|(in|within) (the )?(\w+ )?peat)\b|n['’]t\b|\?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex DoubtsBase();
}
