namespace PeatReport.Core.Statistics;

/// <summary>Peat deeper than <paramref name="OverMetres"/>, up to and including <paramref name="UpToMetres"/>.</summary>
internal sealed record DepthClass(double OverMetres, double? UpToMetres)
{
    public static IReadOnlyList<DepthClass> FromLimits(IReadOnlyList<double> limitsMetres) =>
    [
        .. limitsMetres.Prepend(0).Select((over, i) => new DepthClass(over, i < limitsMetres.Count ? limitsMetres[i] : null)),
    ];

    public bool Contains(double depthMetres) => depthMetres > OverMetres && !(depthMetres > UpToMetres);
}
