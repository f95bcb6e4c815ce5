namespace PeatReport.Core.Sites;

/// <summary>
/// Distance to the nearest water that a slide could reach: a measurement, or a band such as <c>50 - 100</c>.
/// </summary>
/// <param name="NearestMetres">The measurement, or the near end of the band.</param>
/// <param name="ExcludesNearest">
/// True where the distance is known to be more than <paramref name="NearestMetres"/>.
/// </param>
/// <param name="Band">The band in words; null for a measurement.</param>
internal sealed record WaterDistance(double NearestMetres, bool ExcludesNearest = false, string? Band = null)
{
    /// <summary>Whether the distance was measured from mapped watercourses, and not typed.</summary>
    public bool IsMapped { get; init; }

    /// <summary>
    /// The distance to the nearest mapped watercourse that is marked sensitive, which need not be the nearest of all.
    /// </summary>
    public double? ToSensitiveMetres { get; init; }

    /// <summary>The distance to the nearest mapped water in any direction, uphill too.</summary>
    public double? StraightMetres { get; init; }

    /// <summary>The far end of a band that has one.</summary>
    public double? FurthestMetres { get; init; }

    public double? MeasuredMetres => Band is null ? NearestMetres : null;

    /// <summary>
    /// True only if the whole band lies beyond the limit, so a band that straddles it scores as the nearer side.
    /// </summary>
    public bool IsBeyond(double limitMetres) =>
        ExcludesNearest ? NearestMetres >= limitMetres : NearestMetres > limitMetres;
}
