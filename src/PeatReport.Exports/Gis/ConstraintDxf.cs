using PeatReport.Core.Constraints;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Exports.Gis;

/// <summary>Constraints for CAD, as closed polylines on a layer for each kind.</summary>
internal static class ConstraintDxf
{
    /// <summary>The nearest of AutoCAD's numbered colours to the plan's, in the order of the kinds.</summary>
    private static readonly int[] ColourNumbers = [1, 221, 30, 93, 151, 9, 191, 41, 33];

    public static void Write(IReadOnlyList<Constraint> constraints, CoordinateSystem crs, Stream output) =>
        DxfWriter.Write(
            $"Peat constraints, in metres on {crs}",
            [.. Enum.GetValues<ConstraintKind>().Select(kind => new DxfLayer(LayerOf(kind), ColourNumbers[(int)kind]))],
            [.. constraints.Select(area => new DxfShape(LayerOf(area.Kind), area.Outline, area.Name))],
            output
        );

    private static string LayerOf(ConstraintKind kind) => $"PEAT_{kind.Order()}_{kind.Key().ToUpperInvariant()}";
}
