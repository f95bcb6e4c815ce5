using PeatReport.Core.Sites;

namespace PeatReport.Core.Slopes;

/// <summary>
/// A shallow slide down a cohesionless face: F = tan φ′ / tan β, and less where water stands at the face.
/// </summary>
internal static class SkinSlide
{
    private const int SamplesOnFace = 20;
    private const double JustUnderMetres = 1e-6;
    private const double WetWithinMetres = 0.01;

    /// <summary>
    /// The lowest factor of any cohesionless face, or null with none. A face lower than the least depth of a slide is
    /// left out.
    /// </summary>
    public static double? LowestFos(SlopeSection section)
    {
        var points = section.Ground.Points;
        var factors =
            from face in points.Zip(points.Skip(1))
            let height = Math.Abs(face.Second.Y - face.First.Y)
            where height > 0 && height >= section.MinDepth
            let slope = Math.Atan2(height, face.Second.X - face.First.X)
            from sample in Enumerable.Range(0, SamplesOnFace)
            let share = (sample + 0.5) / SamplesOnFace
            let x = double.Lerp(face.First.X, face.Second.X, share)
            let y = double.Lerp(face.First.Y, face.Second.Y, share)
            select FosAt(section, x, y, slope);
        return factors.Min();
    }

    private static double? FosAt(SlopeSection section, double x, double y, double slopeRadians)
    {
        var soil = section.LayerAt(x, y - JustUnderMetres).Material;
        if (soil.Cohesion != 0)
            return null;

        var isWet = section.Water?.At(x) >= y - WetWithinMetres;
        var cos = Math.Cos(slopeRadians);
        var effectiveShare = isWet ? Math.Max(0, 1 - section.WaterUnitWeight / (soil.UnitWeight * cos * cos)) : 1;
        return effectiveShare * Math.Tan(double.DegreesToRadians(soil.FrictionDegrees)) / Math.Tan(slopeRadians);
    }
}
