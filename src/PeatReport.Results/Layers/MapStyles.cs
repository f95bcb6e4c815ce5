using PeatReport.Core.Constraints;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Core.Stability;

namespace PeatReport.Results.Layers;

/// <summary>
/// The name and colour of each thing on a map, alike on the plans, in the GIS files and in the workbench.
/// </summary>
internal sealed class MapStyles(FigureContext context)
{
    public static readonly Colour NoPeat = new(0xf1, 0xf3, 0xf4);
    public static readonly Colour Marginal = new(0xf5, 0xa6, 0x23);
    public static readonly Colour StockpileFill = new(0xff, 0xdd, 0x75);
    public static readonly Colour StockpileOutline = new(0x8a, 0x55, 0);
    public static readonly Colour BufferOutline = new(0x7d, 0x14, 0x0e);
    public static readonly Colour Debris = new(0xd9, 0x5f, 0x0e);

    /// <summary>The colour of each <see cref="StabilityClass"/>, in its order.</summary>
    private static readonly Colour[] Stability =
    [
        NoPeat,
        new(0xe4, 0xee, 0xf4),
        new(0xc9, 0xe6, 0xca),
        new(0xb9, 0xa6, 0xdc),
        Marginal,
        StandardColours.Alert,
    ];

    public (string Name, Colour Colour) Watercourse => (Labels["legend_watercourse"], StandardColours.Water);

    public (string Name, Colour Colour) Boundary => (Labels["legend_boundary"], StandardColours.Alert);

    public (string Name, Colour Colour) SlidePath => (Labels["legend_slide_path"], Debris);

    public (string Name, Colour Colour) LocalPatch =>
        (
            Labels.Fill("legend_local_patch", ("area", Numbers.Plain(Rules.LocalPatchSquareMetres))),
            new(0x8c, 0x6d, 0x52)
        );

    /// <summary>The ground that is screened as prone to a bog burst.</summary>
    public (string Name, Colour Colour) Burst
    {
        get
        {
            var (depth, strength) = (Numbers.Plain(Rules.BurstDepthMetres), Numbers.Plain(Rules.BurstStrengthKpa));
            return (Labels.Fill("legend_burst_prone", ("depth", depth), ("strength", strength)), new(0x3f, 0x8f, 0xa8));
        }
    }

    private Labels Labels => context.Labels;

    private GroundRules Rules => context.Assessment.Site.GroundRules;

    public (string Name, Colour Colour) Of(StabilityClass stability)
    {
        var required = Numbers.Plain(context.Assessment.Site.Parameters.RequiredFos);
        return (Labels.Fill($"legend_{stability.Key()}", ("required", required)), Stability[(int)stability]);
    }

    public ConstraintStyle Of(Restriction kind) =>
        ConstraintStyle.Of(
            kind == Restriction.Stockpile ? ConstraintKind.StockpileRestriction : ConstraintKind.SafetyBuffer,
            Rules,
            Labels
        ) with
        {
            Name = Labels[$"legend_{kind.Key()}"],
        };
}
