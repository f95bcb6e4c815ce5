using PeatReport.Core.Depths;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Layouts;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;
using PeatReport.Core.Statistics;
using PeatReport.Core.Verdicts;

namespace PeatReport.Results.Entries;

/// <summary>Records the survey, the probes and the grid in results.json.</summary>
internal static class GroundRecorder
{
    public static CasesEntry? Cases(FactorsOfSafety? factors) =>
        factors is { } fos
            ? new CasesEntry(fos.Undrained, fos.UndrainedSurcharged, fos.Drained, fos.DrainedSurcharged)
            : null;

    public static SurveyEntry Of(SurveyStatistics survey) =>
        new(
            Range(survey.DepthMetres),
            Range(survey.PeatDepthMetres),
            Range(survey.SlopeDegrees),
            Range(survey.StrengthKpa)
        );

    public static WaterLevelEntry Of(WaterLevelResult level) =>
        new(level.WaterLevel, level.Drained, level.DrainedSurcharged);

    public static ParameterSetEntry Of(ParameterSetResult result, IEnumerable<ElementResult> elements)
    {
        var ids = elements.Select(element => element.Element.Id);
        var lowest = ids.Select(id => new SetElementEntry(id, Cases(result.Grounds[id]?.Fos)));
        var parameters = SettingRecorder.Of(result.Set.Parameters);
        return new ParameterSetEntry(
            result.Set.Name,
            parameters,
            Cases(result.Lowest),
            result.ProbesShort,
            result.ShortArea,
            [.. lowest]
        );
    }

    public static ProbeEntry Of(ProbeResult result, DesignParameters design)
    {
        var probe = result.Probe;
        var slopeSource = result.HasTerrainSlope ? "terrain" : "measured";
        return new ProbeEntry
        {
            Id = probe.Id,
            Easting = probe.Position.Easting,
            Northing = probe.Position.Northing,
            DepthM = probe.DepthMetres,
            DepthIsLowerBound = probe.IsLowerBound,
            SlopeDeg = result.SlopeDegrees,
            SlopeSource = result.SlopeDegrees is null ? null : slopeSource,
            Fos = Cases(result.Fos),
            Stability = result.Class.Key(),
            Parameters = probe.Parameters == design ? null : SettingRecorder.Of(probe.Parameters),
        };
    }

    public static GridEntry Of(SiteGrids grids, Interpolation interpolation) =>
        new()
        {
            CellWidthM = grids.Stability.Frame.CellWidth,
            CellHeightM = grids.Stability.Frame.CellHeight,
            Interpolation = interpolation.Key(),
            SurveyedM2 = grids.Fine.Statistics.SurveyedArea,
            UnsurveyedM2 = grids.Fine.UnsurveyedArea,
            NoSlopeM2 = grids.Fine.Statistics.AreaOf(StabilityClass.NoSlope),
            MarginalM2 = grids.Fine.Statistics.AreaOf(StabilityClass.Marginal),
            UnstableM2 = grids.Fine.Statistics.AreaOf(StabilityClass.Unstable),
            Fos = Cases(grids.Fine.Statistics.LowestInEachCase),
            LeaveOneOut = grids.DepthError is { } error ? Of(error) : null,
        };

    public static RestrictedAreaEntry Of(RestrictedArea area)
    {
        var inside = area.Outline.InteriorPoint;
        return new RestrictedAreaEntry
        {
            Id = area.Id,
            Kind = area.Kind.Key(),
            AreaM2 = area.Outline.Area,
            Easting = inside.X,
            Northing = inside.Y,
            LowestFos = area.LowestFos,
            Name = area.Name,
            Elements = [.. area.ElementIds.Order(NaturalOrder.Instance)],
            Geometry = area.Outline.AsText(),
        };
    }

    public static InterpolationEntry Of(IReadOnlyList<InterpolationScore> scores, VariogramFit? fit)
    {
        var errors = scores.ToDictionary(score => score.Method.Key(), score => Of(score.Error));
        if (fit is null)
            return new InterpolationEntry(errors, null);

        var (model, nugget, partialSill, range) = fit.Variogram;
        return new InterpolationEntry(errors, new(model.Key(), nugget, partialSill, range, fit.Origin.Key()));
    }

    private static DepthErrorEntry Of(LeaveOneOutError error) =>
        new(
            error.Count,
            error.RootMeanSquareMetres,
            error.MeanAbsoluteMetres,
            error.BiasMetres,
            error.WorstUnderestimateMetres
        );

    private static RangeEntry? Range(Summary? summary) =>
        summary is null ? null : new RangeEntry(summary.Count, summary.Min, summary.Mean, summary.Median, summary.Max);
}
