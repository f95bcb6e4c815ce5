using PeatReport.Core.Desk;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Landform;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;

namespace PeatReport.Documents.Variables;

/// <param name="Key">level, summit, ridge, plateau, saddle, spur, flank or hollow.</param>
/// <param name="Aspect">The direction in which a flank or a spur falls.</param>
internal sealed record LandformVariables(string Key, string? Aspect)
{
    public static LandformVariables? Of(SlopePosition? position, Labels labels) =>
        position is null
            ? null
            : new(position.Kind.Key(), position.AspectDegrees is { } bearing ? labels.Direction(bearing) : null);
}

internal sealed record SituationVariables(double LevelM, LandformVariables? Landform);

/// <param name="Part">The direction from the middle of the farm, or null near the middle.</param>
internal sealed record SpotHeightVariables(double LevelM, string Place, string? Part);

internal sealed record AspectVariables(string Direction, double Percent);

/// <summary>The turbines that stand on one kind of landform.</summary>
internal sealed record SettingGroupVariables(LandformVariables Landform, string Works, int Count);

/// <summary>The shape of the ground.</summary>
internal sealed class TopographyVariables(Topography topography, ElementContext context)
{
    public SpotHeightVariables Lowest => SpotOf(topography.Lowest);

    public SpotHeightVariables Highest => SpotOf(topography.Highest);

    public IReadOnlyList<SpotHeightVariables> Summits => [.. topography.Summits.Select(SpotOf)];

    public double CoveredPercent => 100 * topography.CoveredShare;

    /// <summary>Four-fifths of the ground lies between this slope and <see cref="UsualToDeg"/>.</summary>
    public double UsualFromDeg => topography.UsualSlopeDegrees.From;

    public double UsualToDeg => topography.UsualSlopeDegrees.To;

    public double SteepestDeg => topography.SteepestDegrees;

    /// <summary>The ways that the ground faces, the commonest first.</summary>
    public IReadOnlyList<AspectVariables> Aspects =>
        [
            .. topography.Aspects.Select(aspect => new AspectVariables(
                context.Labels.Direction(aspect.BearingDegrees),
                100 * aspect.Share
            )),
        ];

    public RangeVariables? TurbineLevelM =>
        RangeVariables.OrNull(Summary.Of(Turbines.Select(turbine => turbine.Situation.LevelMetres)));

    /// <summary>The turbines by landform, the commonest first.</summary>
    public IReadOnlyList<SettingGroupVariables> TurbineSettings =>
        [
            .. from turbine in Turbines
            where turbine.Situation.Position is not null
            group turbine.Id by LandformVariables.Of(turbine.Situation.Position, context.Labels) into alike
            orderby alike.Count() descending
            select new SettingGroupVariables(alike.Key, context.Works.Of(alike), alike.Count()),
        ];

    private IEnumerable<(string Id, Situation Situation)> Turbines =>
        context
            .Assessment.Desk.Groups.Select(group => group.Main)
            .Where(main => main.Kind == ElementKind.Turbine && topography.Structures.ContainsKey(main.Id))
            .Select(turbine => (turbine.Id, topography.Structures[turbine.Id]));

    private SpotHeightVariables SpotOf(SpotHeight spot) =>
        new(spot.Metres, context.PlaceDescriber.Of(spot.Position.ToPoint()), context.PartOfFarm(spot.Position));
}

/// <summary>A connected area of deep peat.</summary>
internal sealed class PeatBodyVariables(PeatBody body, ElementContext context)
{
    public double AreaHa => body.SquareMetres / GridVariables.SquareMetresInHectare;

    public double DeepestM => body.Deepest.DepthMetres;

    public bool IsLowerBound => body.Deepest.IsLowerBound;

    /// <summary>Where its deepest reading is.</summary>
    public string Place => context.PlaceDescriber.Of(body.Deepest.Position.ToPoint());

    public string? Part => context.PartOfFarm(body.Deepest.Position);

    public RangeVariables? LevelM => RangeVariables.OrNull(body.LevelMetres);

    public double? MeanSlopeDeg => body.SlopeDegrees?.Mean;

    public LandformVariables? Landform => LandformVariables.Of(body.Landform, context.Labels);

    /// <summary>The structures on it, or null for none.</summary>
    public string? Works =>
        body.Structures.Count == 0 ? null : context.Works.Of(body.Structures.Select(element => element.Id));
}
