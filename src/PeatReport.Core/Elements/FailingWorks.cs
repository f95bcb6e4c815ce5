using PeatReport.Core.Measures;
using PeatReport.Core.Runouts;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Elements;

/// <summary>The works that are calculated to fail, and so threaten whatever their debris would reach.</summary>
internal sealed class FailingWorks(Site site, IEnumerable<ElementSetting> settings)
{
    private readonly List<ElementSetting> failing =
    [
        .. settings
            .SelectMany(setting => setting.Pieces)
            .Where(piece => piece.Floors.Any(floor => floor.Rating == RiskRating.High)),
    ];

    /// <summary>A floor for each of the failing works whose debris would reach an element before it stalls.</summary>
    public IEnumerable<Floor> FloorsAt(ElementSetting setting)
    {
        if (failing.Count == 0 || site.GroundRules.Footprint(setting.Element) is not { } footprint)
            yield break;

        foreach (var above in failing.Where(other => other.Element.Id != setting.Element.Id))
        {
            var depthMetres = above.Ground?.DepthMetres.Mean + site.Earthworks.StoredMetresAt(above.Element);
            if (above.Slide?.MetresTo(footprint, 0) is { } metres && metres <= Slide.MetresToStall(depthMetres ?? 0))
            {
                yield return new Floor(FloorKind.BelowFailingWorks, RiskRating.Medium)
                {
                    Metres = metres,
                    IsAbove = true,
                    Subject = above.Element.Id,
                };
            }
        }
    }
}
