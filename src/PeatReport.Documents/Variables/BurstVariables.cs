using PeatReport.Core.SiteWide;

namespace PeatReport.Documents.Variables;

/// <summary>The screen for bog bursts.</summary>
/// <param name="AreaHa">The area of such ground, or null with no terrain.</param>
/// <param name="Untested">The elements on such ground where vanes do not show the design strength.</param>
internal sealed record BurstVariables(
    double? AreaHa,
    int ReadingCount,
    IReadOnlyList<ElementVariables> Elements,
    IReadOnlyList<ElementVariables> Untested
)
{
    public bool IsFound => AreaHa > 0 || ReadingCount > 0;

    public static BurstVariables Of(BurstGround bursts, IReadOnlyList<ElementVariables> elements)
    {
        List<ElementVariables> on = [.. elements.Where(element => element.IsOnBurstGround)];
        return new(
            bursts.SquareMetres / GridVariables.SquareMetresInHectare,
            bursts.ReadingCount,
            on,
            on.FindAll(element => !element.IsStrengthProven)
        );
    }
}
