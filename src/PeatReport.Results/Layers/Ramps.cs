using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Results.Wording;

namespace PeatReport.Results.Layers;

internal sealed record ColouredBand(Band Band, string Name, Colour Colour);

/// <summary>The classes and colours of measured things, which the plans and the GIS styles share.</summary>
internal static class Ramps
{
    public static readonly double[] StorageLimitsMetres = [0.5, 1, 1.5, 2, 3];

    // Each ramp darkens towards the worse end, so that its order survives in grey.
    private static readonly Colour[] DepthRamp =
    [
        new(0xff, 0xf3, 0xc4),
        new(0xfe, 0xdc, 0x8c),
        new(0xfb, 0xb9, 0x54),
        new(0xee, 0x8f, 0x2c),
        new(0xd2, 0x68, 0x14),
        new(0xa8, 0x47, 0x0a),
        new(0x8a, 0x38, 0x0c),
        new(0x66, 0x2a, 0x0c),
    ];

    private static readonly Colour[] SlopeRamp =
    [
        new(0xf7, 0xf4, 0xf9),
        new(0xe2, 0xda, 0xee),
        new(0xcb, 0xbd, 0xe0),
        new(0xb5, 0x9c, 0xd0),
        new(0xa3, 0x7d, 0xc0),
        new(0x92, 0x5f, 0xb0),
        new(0x82, 0x45, 0x9e),
        new(0x6e, 0x2c, 0x88),
    ];

    private static readonly Colour[] ErrorRamp =
    [
        new(0xf7, 0xfc, 0xf0),
        new(0xe0, 0xf3, 0xdb),
        new(0xcc, 0xeb, 0xc5),
        new(0xa8, 0xdd, 0xb5),
        new(0x7b, 0xcc, 0xc4),
        new(0x4e, 0xb3, 0xd3),
        new(0x3a, 0x94, 0xc4),
        new(0x2b, 0x77, 0xb0),
    ];
    private static readonly Colour[] StorageRamp =
    [
        new(0xe8, 0x72, 0x3a),
        new(0xfb, 0xb9, 0x54),
        new(0x8f, 0xc4, 0xbd),
        new(0xad, 0xd8, 0xc6),
        new(0xc9, 0xe6, 0xca),
        new(0xe6, 0xf4, 0xe4),
    ];

    private static readonly double[] SoundFactorLimits = [2, 3, 5];

    private static readonly Colour[] SoundRamp =
    [
        new(0xf3, 0xe3, 0x6b),
        new(0x8f, 0xc7, 0x8f),
        new(0xbf, 0xe0, 0xc0),
        new(0xe3, 0xf2, 0xe1),
    ];

    /// <summary>The colour of each score, from 0.</summary>
    private static readonly Colour[] ScoreRamp =
    [
        new(0xe4, 0xf1, 0xdf),
        new(0xb2, 0xdd, 0xcd),
        new(0x6b, 0xb6, 0xcf),
        new(0x4a, 0x7c, 0xbf),
    ];

    public static int ScoreCount => ScoreRamp.Length;

    public static IEnumerable<(string Name, Colour Colour)> PlainScores =>
        ScoreRamp.Select((colour, score) => ($"{score}", colour));

    /// <summary>The scores that a risk factor can take, each with what earns it.</summary>
    public static IEnumerable<(int Score, string Name, Colour Colour)> Scores(RiskFactor factor, Labels labels)
    {
        for (var score = 0; score < ScoreRamp.Length; score++)
        {
            if (ScaleText.Criterion(factor, score, labels) is { Length: > 0 } criterion)
                yield return (score, $"{score}: {criterion}", ScoreRamp[score]);
        }
    }

    public static List<ColouredBand> Depth(double[] limits, Labels labels) => Spread(DepthRamp, limits, labels);

    /// <summary>The bands of factor of safety from the required value upwards.</summary>
    public static List<ColouredBand> SoundFactors(double requiredFos, Labels labels)
    {
        var bands = Band.FromLimits([requiredFos, .. SoundFactorLimits.Where(limit => limit > requiredFos)])
            .Skip(1)
            .ToList();
        string NameOf(Band band) =>
            labels.Fill(
                band.UpTo is null ? "legend_sound_over" : "legend_sound",
                ("from", Numbers.Plain(band.Over)),
                ("to", Numbers.Plain(band.UpTo ?? 0))
            );
        return
        [
            .. bands.Zip(SoundRamp[^bands.Count..], (band, colour) => new ColouredBand(band, NameOf(band), colour)),
        ];
    }

    public static List<ColouredBand> Slope(double[] limits, Labels labels) => Spread(SlopeRamp, limits, labels);

    /// <summary>
    /// The limits of the bands of error: round steps up to about the error far from any probe, which differs tenfold
    /// between sites.
    /// </summary>
    public static double[] DepthErrorLimits(Variogram variogram)
    {
        const double minStepMetres = 0.01;
        var steps = ErrorRamp.Length - 1;
        var step = RoundNumbers.AtLeast(Math.Max(minStepMetres, Math.Sqrt(variogram.Sill) / (steps + 1)));
        return [.. Enumerable.Range(1, steps).Select(i => i * step)];
    }

    public static List<ColouredBand> DepthError(double[] limits, Labels labels) => Spread(ErrorRamp, limits, labels);

    public static List<ColouredBand> Storage(Labels labels) => Spread(StorageRamp, StorageLimitsMetres, labels);

    /// <summary>Colours bands by spreading them over the whole ramp, however many there are.</summary>
    private static List<ColouredBand> Spread(Colour[] ramp, double[] limits, Labels labels)
    {
        Colour ColourOf(int index) => ramp[index * (ramp.Length - 1) / limits.Length];
        return
        [
            .. Band.FromLimits(limits).Select((band, i) => new ColouredBand(band, labels.NameOf(band), ColourOf(i))),
        ];
    }
}
