using PeatReport.Core.Desk;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;

namespace PeatReport.Results.Entries;

/// <summary>Records the desk study in results.json.</summary>
internal static class DeskRecorder
{
    public static ResultsFile AddTo(ResultsFile results, DeskStudy desk, Site site) =>
        results with
        {
            Location = site.Desk.Surroundings is { } around ? Of(around) : null,
            Maps = [.. desk.Maps.Select(Of)],
            Failures = [.. desk.Failures.Select(Of)],
            Rainfall = desk.Rainfall is [var nearest, ..] ? Of(nearest, site.Desk.StopLimits) : null,
            NearFeatures = [.. desk.Features.SelectMany(element => element.Select(near => Of(element.Key, near)))],
            Cores = [.. desk.Cores.Select(Of)],
            Routes = [.. desk.Routes.Select(route => Of(route, site.Classes))],
            Crossings = [.. desk.Crossings.Select(Of)],
        };

    private static CrossingEntry Of(Crossing crossing) =>
        new(
            crossing.Route.Id,
            crossing.Water.Name,
            crossing.Station.ChainageMetres,
            crossing.Position.Easting,
            crossing.Position.Northing,
            crossing.Station.DepthMetres,
            crossing.Station.SlopeDegrees
        );

    private static LocationEntry Of(Surroundings around)
    {
        var (centre, town) = (around.Centre, around.Towns[0]);
        return new(
            centre.Easting,
            centre.Northing,
            town.Name,
            town.Position.DistanceTo(centre),
            town.Position.BearingTo(centre)
        );
    }

    private static MapEntry Of(MapCover cover) => new(cover.Map.Name, cover.Map.Title, [.. cover.Elements.Select(Of)]);

    private static CoverEntry Of(ElementCover cover) =>
        new(
            cover.Element.Id,
            [.. cover.Classes.Select(each => new ClassShareEntry(each.Class.Label, each.Share))],
            cover.UnmappedShare
        );

    private static FailureEntry Of(FailureDistance found) =>
        new(found.Failure.Id, found.Nearest?.Id, found.Nearest is null ? null : found.Metres, found.IsOnSite);

    private static RainfallEntry Of(RainStatistics rain, IEnumerable<StopLimit> limits) =>
        new(
            rain.Record.Station,
            rain.From,
            rain.To,
            rain.MeanAnnualMillimetres,
            [.. rain.Normals.Select(normal => normal?.MeanMillimetres)]
        )
        {
            Wettest =
            [
                .. rain.WettestSpells.Select(spell => new SpellEntry(spell.Days, spell.Millimetres, spell.Last)),
            ],
            StopLimits =
            [
                .. limits.Select(limit => new StopLimitEntry(
                    limit.Millimetres,
                    limit.Hours,
                    rain.DaysStoppedBy(limit)
                )),
            ],
        };

    private static NearFeatureEntry Of(string element, NearFeature near) =>
        new(element, near.Feature.Legend.Words ?? near.Feature.Kind.Key(), near.Metres);

    private static CoreBandEntry Of(CoreBand band) =>
        new(band.FromMetres, band.ToMetres, band.LogCount, band.Humification?.Mean, band.Wetness?.Mean);

    private static RouteEntry Of(RouteProfile route, ClassLimits classes)
    {
        var lengths = route.MetresByDepth(classes.DepthMetres);
        var bands = Band.FromLimits(classes.DepthMetres)
            .Select((band, i) => new DepthLengthEntry(band.Over, lengths[i]));
        return new(route.Route.Element.Id, route.LengthMetres, route.NotSurveyedMetres, route.NoPeatMetres, [.. bands]);
    }
}
