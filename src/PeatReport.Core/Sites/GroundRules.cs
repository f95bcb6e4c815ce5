namespace PeatReport.Core.Sites;

/// <summary>How ground is tied to an element. Published practice is silent, so these are settings.</summary>
internal sealed record GroundRules
{
    /// <summary>Ground this close to an element's geometry is the element's ground.</summary>
    public double ReachMetres { get; init; } = 25;

    /// <summary>A probe that names an element from further than this is left out: the element has moved.</summary>
    public double NamedReachMetres { get; init; } = 100;
}
