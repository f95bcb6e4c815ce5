using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Slopes;

/// <summary>The results of both methods under one drainage condition. One that did not converge is null.</summary>
internal sealed record SectionCase(Drainage Drainage, SlipResult? Bishop, SlipResult? Spencer)
{
    public SlipResult? Critical => new[] { Bishop, Spencer }.OfType<SlipResult>().MinBy(result => result.Fos);
}

/// <summary>The stability of one slope section, under each drainage condition.</summary>
/// <param name="SkinFos">
/// The factor of safety of a shallow slide down a cohesionless face, which is reported apart.
/// </param>
internal sealed record SectionResult(
    SlopeSection Section,
    IReadOnlyList<SectionCase> Cases,
    double? SkinFos,
    double RequiredFos
)
{
    /// <summary>The lowest factor of safety among the solutions that converged.</summary>
    public double? Lowest => Cases.Min(result => result.Critical?.Fos);

    /// <summary>Whether some case has no solution by either method, so that the true lowest is unknown.</summary>
    public bool IsUnsolved => Cases.Any(result => result.Critical is null);

    /// <summary>The stability class. Null where the section is unsolved, unless what is known already fails.</summary>
    public StabilityClass? Class =>
        Lowest is { } fos && (!IsUnsolved || fos < 1) ? StabilityClasses.Of(fos, RequiredFos) : null;

    /// <summary>Whether a face is steeper than its material can stand.</summary>
    public bool Ravels => SkinFos < 1;

    /// <summary>Whether a critical circle ends at a side of the section, so that a worse one may lie beyond.</summary>
    public bool IsTooNarrow => Cases.Any(solved => solved.Critical?.IsAtEdge == true);

    public static SectionResult Of(SlopeSection section, double requiredFos, FindingList findings)
    {
        SectionCase Solve(Drainage drainage)
        {
            var search = new CircleSearch(section, drainage);
            return new SectionCase(drainage, search.Critical(SliceMethod.Bishop), search.Critical(SliceMethod.Spencer));
        }

        // With no undrained strength anywhere, the two conditions are one.
        var drained = Solve(Drainage.Drained);
        var undrained = section.Layers.Any(layer => layer.Material.UndrainedStrength is not null)
            ? Solve(Drainage.Undrained)
            : drained with
            {
                Drainage = Drainage.Undrained,
            };
        var result = new SectionResult(section, [undrained, drained], SkinSlide.LowestFos(section), requiredFos);
        if (result.IsUnsolved)
        {
            findings.Warning(
                FindingCodes.SectionNotSolved,
                section.Source,
                $"section \"{section.Id}\" has a case in which no solution converged, so it has no factor of safety",
                "check its geometry, its circle and its min_depth_m"
            );
        }

        return result;
    }
}
