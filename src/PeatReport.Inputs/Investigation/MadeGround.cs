using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Inputs.Investigation;

/// <summary>Made ground that consists of peat counts as peat.</summary>
internal static class MadeGround
{
    /// <param name="texts">All that the log says of the stratum's material.</param>
    public static GroundMaterial OrPeat(
        GroundMaterial material,
        Place place,
        FindingList findings,
        params string[] texts
    )
    {
        if (material != GroundMaterial.MadeGround || !texts.Any(SoilNames.IsMadeOfPeat))
            return material;

        findings.Note(FindingCodes.MadeGroundOfPeat, place, "this made ground consists of peat, so it counts as peat");
        return GroundMaterial.Peat;
    }
}
