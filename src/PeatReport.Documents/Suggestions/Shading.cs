using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Grids;
using PeatReport.Core.Measures;
using PeatReport.Core.Micrositing;
using PeatReport.Core.Routing;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Sources;
using PeatReport.Core.Trials;
using PeatReport.Documents.Plans;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Suggestions;

/// <summary>Cells coloured by how good they are for one element.</summary>
internal sealed record Shading(GridFrame Frame, bool[] OnSite) : ISiteCells
{
    private static readonly Colour Constrained = new(0x9a, 0xa1, 0xa5);
    private static readonly Colour Unproven = new(0xb9, 0xa6, 0xdc);
    private static readonly Colour Occupied = new(0xdd, 0xe0, 0xe2);
    private static readonly Colour KnockOn = new(0xc9, 0xb8, 0xa6);
    private static readonly Colour Crowded = new(0x8f, 0xb8, 0xd8);
    private static readonly Colour Stranded = new(0xe3, 0xb5, 0xc8);

    /// <summary>A colour for each rating, in their order.</summary>
    private static readonly Colour[] Hues =
    [
        new(0x2f, 0x9e, 0x5b),
        new(0xd8, 0xc4, 0x1c),
        new(0xf0, 0x8a, 0x1c),
        StandardColours.Alert,
    ];

    /// <summary>The peat to be dug as a share of what is dug now. The less, the stronger the colour.</summary>
    private static readonly (double Below, string Label, double Tint)[] Shares =
    [
        (0.8, "much_less", 0),
        (0.95, "less", 0.35),
        (1.05, "same", 0.6),
        (double.PositiveInfinity, "more", 0.8),
    ];

    /// <summary>A square for each position that was tried, around the structure's middle.</summary>
    public static CellLayer Of(Move move, Position middle, Labels labels, float opacity)
    {
        var step = move.StepMetres;
        var west = move.Lattice.Min(candidatePosition => candidatePosition.Offset.East) - step / 2;
        var north = move.Lattice.Max(candidatePosition => candidatePosition.Offset.North) + step / 2;
        var side = (int)
            Math.Round((move.Lattice.Max(candidatePosition => candidatePosition.Offset.East) + step / 2 - west) / step);
        var frame = new GridFrame(middle.Easting + west, middle.Northing + north, step, step, side, side);
        var looks = new Look?[frame.CellCount];
        foreach (var candidatePosition in move.Lattice)
        {
            var cell = frame.IndexAt(candidatePosition.Offset.From(middle)).GetValueOrDefault();
            looks[cell] = LookOf(candidatePosition, move.Before, labels);
        }

        return Layer(labels.Fill("legend_positions", ("name", move.Ids[0])), frame, looks, opacity);
    }

    /// <summary>What a track would meet in each cell.</summary>
    public static CellLayer Of(CostSurface ground, Assessment assessment, Labels labels, float opacity)
    {
        var limits = assessment.Site.Classes.DepthMetres;
        List<Look> open =
        [
            .. Ramps
                .Depth(limits, labels)
                .Select(
                    (band, i) => new Look(i, labels.Fill("route_open", ("band", band.Name)), band.Colour.Tint(0.25))
                ),
        ];
        Look[] others =
        [
            new(open.Count, labels["route_short"], StandardColours.Alert.Tint(0.35)),
            new(open.Count + 1, labels["route_water"], StandardColours.Water.Tint(0.65)),
            new(open.Count + 2, labels["position_other_works"], Occupied),
            new(open.Count + 3, labels["position_evidence"], Unproven),
            new(open.Count + 4, labels["position_constraint"], Constrained),
        ];

        var depths = assessment.Grids!.Stability.DepthMetres;
        Look LookAt(RouteCellClass cellClass, int cell) =>
            cellClass == RouteCellClass.Open
                ? open[Band.IndexOf((float)depths.At(ground.Frame.CentreOf(cell)).GetValueOrDefault(), limits)]
                : others[cellClass - RouteCellClass.Short];

        return Layer(labels["legend_route_ground"], ground.Frame, [.. ground.CellClasses.Select(LookAt)], opacity);
    }

    private static Look LookOf(CandidatePosition candidatePosition, SitingScore before, Labels labels)
    {
        if (candidatePosition is not { Obstacle: null, SitingScore: { } sitingScore })
        {
            var obstacle = candidatePosition.Obstacle.GetValueOrDefault();
            Colour[] colours = [Constrained, Unproven, Occupied, KnockOn, Crowded, Stranded];
            return new Look(
                Hues.Length * Shares.Length + (int)obstacle,
                labels[$"position_{obstacle.Key()}"],
                colours[(int)obstacle]
            );
        }

        // A cubic metre is added to each, so that nothing dug is the same as nothing dug.
        var share = (sitingScore.DugCubicMetres + 1) / (before.DugCubicMetres + 1);
        var band = Array.FindIndex(Shares, entry => share < entry.Below);
        var name = labels.Fill($"position_{Shares[band].Label}", ("rating", $"{sitingScore.Rating}"));
        return new Look(
            (int)sitingScore.Rating * Shares.Length + band,
            name,
            Hues[(int)sitingScore.Rating].Tint(Shares[band].Tint)
        );
    }

    /// <summary>The legend has only the looks that are used.</summary>
    private static CellLayer Layer(string title, GridFrame frame, Look?[] looks, float opacity)
    {
        var used = looks.OfType<Look>().DistinctBy(look => look.Order).OrderBy(look => look.Order).ToList();
        var classOf = new int[used[^1].Order + 1];
        foreach (var (i, look) in used.Index())
            classOf[look.Order] = i;

        var cells = new Shading(frame, Array.ConvertAll(looks, look => look is not null));
        return new CellLayer(
            title,
            cells,
            used.ConvertAll(look => (look.Name, look.Colour)),
            cell => classOf[looks[cell]!.Order],
            opacity
        );
    }

    private sealed record Look(int Order, string Name, Colour Colour);
}
