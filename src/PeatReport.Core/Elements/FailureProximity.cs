using PeatReport.Core.Sites;

namespace PeatReport.Core.Elements;

/// <summary>How an element lies to the known failures.</summary>
/// <param name="Metres">The distance from the footprint to the nearest failure.</param>
/// <param name="OnSite">A failure within the site, which need not be the nearest. Null if there is none.</param>
internal sealed record FailureProximity(KnownFailure Nearest, double Metres, KnownFailure? OnSite)
{
    /// <summary>The general area of a site. The weighted method scores nothing further off.</summary>
    public const double GeneralAreaMetres = 10_000;

    /// <summary>A record with nothing nearer than this is more likely misplaced than reassuring.</summary>
    public const double DoubtfulMetres = 100_000;
}
