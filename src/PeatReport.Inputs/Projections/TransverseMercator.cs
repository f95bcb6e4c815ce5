namespace PeatReport.Inputs.Projections;

/// <summary>The five numbers that define a Transverse Mercator grid on an ellipsoid.</summary>
internal sealed record TransverseMercator(
    double OriginLatitudeDegrees,
    double MeridianDegrees,
    double Scale,
    double FalseEasting,
    double FalseNorthing
)
{
    public static TransverseMercator British { get; } = new(49, -2, 0.9996012717, 400_000, -100_000);

    public static TransverseMercator Irish { get; } = new(53.5, -8, 1.000035, 200_000, 250_000);

    public static TransverseMercator Itm { get; } = new(53.5, -8, 0.99982, 600_000, 750_000);

    public static TransverseMercator Utm(int zone, bool isSouthern) =>
        new(0, 6 * zone - 183, 0.9996, 500_000, isSouthern ? 10_000_000 : 0);

    /// <summary>The projection's well-known text, as it stands inside a PROJCS.</summary>
    public string ToWkt() =>
        string.Join(
            ',',
            "PROJECTION[\"Transverse_Mercator\"]",
            $"PARAMETER[\"latitude_of_origin\",{OriginLatitudeDegrees}]",
            $"PARAMETER[\"central_meridian\",{MeridianDegrees}]",
            $"PARAMETER[\"scale_factor\",{Scale}]",
            $"PARAMETER[\"false_easting\",{FalseEasting}]",
            $"PARAMETER[\"false_northing\",{FalseNorthing}]"
        );
}
