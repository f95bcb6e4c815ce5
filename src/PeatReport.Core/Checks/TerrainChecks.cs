using PeatReport.Core.Diagnostics;
using PeatReport.Core.Layouts;
using PeatReport.Core.Reviews;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Checks;

/// <summary>Checks for terrain that will mislead. The subject of each finding is "terrain".</summary>
internal static class TerrainChecks
{
    public static IReadOnlyList<Check> All { get; } =
    [
        Of(FindingCodes.CoarseTerrain, "use a terrain model with cells of 10 m or less", Coarse),
        Of(
            FindingCodes.SurfaceModel,
            "use a terrain model (DTM), from which trees and buildings have been removed",
            Surface
        ),
        Of(
            FindingCodes.TerrainZeros,
            "if they stand for missing data, export the terrain again with a no-data value",
            Zeros
        ),
        Of(FindingCodes.TerrainWholeMetres, "export the terrain again as floating point", WholeMetres),
    ];

    private static Check Of(FindingCode code, string hint, Func<Terrain, LayoutAssessment, string?> fault)
    {
        IEnumerable<CheckFinding>? Run(CheckContext context)
        {
            if (context.Site.Terrain is not { } terrain)
                return null;
            return fault(terrain, context.Assessment) is { } message
                ? [new CheckFinding(Terrain.Subject, new Place(terrain.File), message)]
                : [];
        }

        return new Check(code, CheckGroup.Data, Run, hint);
    }

    private static string? Coarse(Terrain terrain, LayoutAssessment assessment) =>
        assessment.Ground.TerrainFaults.IsCoarse
            ? $"the terrain has {terrain.ElevationMetres.Frame.CellSize:0.#} m cells, which flatten short slopes and so raise the factors of safety"
            : null;

    private static string? Surface(Terrain _, LayoutAssessment assessment) =>
        assessment.Ground.TerrainFaults.IsSurfaceModel
            ? "the terrain seems to be a surface model, with trees and buildings in it, "
                + "whose sides are taken for steep slopes"
            : null;

    private static string? Zeros(Terrain terrain, LayoutAssessment _) =>
        terrain.ZeroedSquareMetres > 0
            ? $"the terrain has {terrain.ZeroedSquareMetres:N0} m² of heights that are exactly zero, "
                + "which were taken as no data and not as level ground"
            : null;

    private static string? WholeMetres(Terrain terrain, LayoutAssessment _) =>
        terrain.IsInWholeMetres
            ? "the terrain's heights are in whole metres, which turns a smooth slope into flats and steps"
            : null;
}
