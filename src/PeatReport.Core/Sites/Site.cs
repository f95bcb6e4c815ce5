using PeatReport.Core.Risk;

namespace PeatReport.Core.Sites;

/// <summary>Everything that the calculation needs, already validated.</summary>
internal sealed record Site(Project Project, DesignParameters Parameters, IRiskMethod Method, IReadOnlyList<Probe> Probes)
{
    public GroundRules GroundRules { get; init; } = new();

    /// <summary>Ascending upper limits of the depth classes; the last class has none.</summary>
    public required IReadOnlyList<double> DepthClassLimitsMetres { get; init; }

    public IReadOnlyList<Element> Elements { get; init; } = [];

    public IReadOnlyList<VaneReading> Vanes { get; init; } = [];
}
