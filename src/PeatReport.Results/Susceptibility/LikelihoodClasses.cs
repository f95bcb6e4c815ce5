using PeatReport.Core.Sources;
using PeatReport.Core.Susceptibility;

namespace PeatReport.Results.Susceptibility;

/// <summary>The names and colours of the classes of likelihood, on the plan and in the GIS files.</summary>
internal static class LikelihoodClasses
{
    private static readonly Colour[] Ramp =
    [
        new(0xdd, 0xef, 0xdc),
        new(0xc4, 0xe0, 0xa6),
        new(0xfb, 0xc8, 0x5f),
        new(0xe8, 0x72, 0x3a),
        new(0xa8, 0x1c, 0x18),
    ];

    /// <summary>The classes in order, from a likelihood of 1.</summary>
    public static IEnumerable<(string Name, Colour Colour)> Of(SusceptibilityScales scales) =>
        scales.Likelihoods.Select((band, i) => ($"{i + 1} {band.Name} ({band.From}–{band.To})", Ramp[i]));
}
