using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Slopes;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Variables;

internal sealed class SlopeSectionVariables(SectionResult result, int number, FosPrinter printer) : INamed
{
    public string Id => result.Section.Id;

    /// <summary>The section's number in its figure's name, from 1.</summary>
    public int Number => number;

    public string? Element => result.Section.ElementId;

    public BermVariables? Berm => result.Section.Berm is { } berm ? new(berm) : null;

    public bool IsSearched => result.Section.Circle is null;

    public bool HasWater => result.Section.Water is not null;

    public bool IsLoaded => result.Section.Surcharges.Count > 0;

    public double MinDepthM => result.Section.MinDepth;

    public IReadOnlyList<SlipCaseVariables> Cases =>
        [.. result.Cases.Select(solved => new SlipCaseVariables(solved, printer))];

    /// <summary>The lowest factor of safety, or null where the section is not solved.</summary>
    public FosVariable? Lowest => result.Class is null ? null : Fos(result.Lowest);

    public FosVariable? Skin => Fos(result.SkinFos);

    public bool IsAtEdge => result.IsTooNarrow;

    private FosVariable? Fos(double? fos) => fos is { } value ? printer.One(value) : null;
}

/// <summary>
/// A section's results under one drainage condition. A factor is null where its method did not converge, and the circle
/// is that of the lower.
/// </summary>
internal sealed class SlipCaseVariables(SectionCase solved, FosPrinter printer)
{
    public string Key => solved.Drainage.Key();

    public FosVariable? Bishop => solved.Bishop is { } slip ? printer.One(slip.Fos) : null;

    public FosVariable? Spencer => solved.Spencer is { } slip ? printer.One(slip.Fos) : null;

    public double? X => solved.Critical?.Surface.Circle.X;

    public double? Y => solved.Critical?.Surface.Circle.Y;

    public double? RadiusM => solved.Critical?.Surface.Circle.Radius;

    public double? DepthM => solved.Critical?.Depth;
}

internal sealed class BermVariables(Berm berm)
{
    public double HeightM => berm.HeightMetres;

    public double CrestM => berm.CrestMetres;

    public double InnerDeg => berm.InnerDegrees;

    public double OuterDeg => berm.OuterDegrees;

    public double PeatM => berm.PeatMetres;

    public double SubsoilM => berm.SubsoilMetres;

    public double FreeboardM => berm.FreeboardMetres;

    public bool IsFreeDraining => berm.IsFreeDraining;
}

internal sealed record MaterialVariables(
    string Key,
    string Title,
    double UnitWeightKnM3,
    double? UndrainedStrengthKpa,
    double CohesionKpa,
    double FrictionAngleDeg
)
{
    public static MaterialVariables Of(SoilMaterial material) =>
        new(
            material.Key,
            material.Title,
            material.UnitWeight,
            material.UndrainedStrength,
            material.Cohesion,
            material.FrictionDegrees
        );
}
