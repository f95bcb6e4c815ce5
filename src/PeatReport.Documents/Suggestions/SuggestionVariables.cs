using NetTopologySuite.Geometries;
using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Management;
using PeatReport.Core.Measures;
using PeatReport.Core.Micrositing;
using PeatReport.Core.Routing;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Core.Suggestions;
using PeatReport.Core.Trials;
using PeatReport.Documents.Variables;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Suggestions;

/// <summary>What the templates of suggestions.pdf see.</summary>
internal sealed class SuggestionReportVariables : ITemplateVariables
{
    private readonly SuggestionSet set;

    public SuggestionReportVariables(SuggestionSet set, Theme theme, Labels labels, string version)
    {
        this.set = set;
        var site = set.Before.Site;
        var printer = new FosPrinter(set.After);
        var inOrder = set
            .Elements.OrderBy(each => each.After.Element.Kind)
            .ThenBy(each => each.Id, NaturalOrder.Instance);
        Elements = [.. inOrder.Select(element => new SuggestedElementVariables(element, set, printer, labels))];
        Project = new ProjectVariables(site, set.Before.Method.Name, theme, labels, version);
        Rules = new RuleVariables(site);
        Searches = [.. set.Proposals.Select((proposal, i) => new SearchVariables(proposal, i + 1, Elements, labels))];
        Stores = [.. set.Stores.Select(place => new StorePlaceVariables(place))];
    }

    public ProjectVariables Project { get; }

    public RuleVariables Rules { get; }

    /// <summary>Whether the elements that have no problem were searched too, for less peat.</summary>
    public bool SavesPeat => Siting.SavesPeat;

    public double LeastBendRadiusM => Siting.MinBendRadiusMetres;

    public double MaxSpacingLossPercent => Siting.MaxSpacingLossPercent;

    public bool HasWatercourses => set.Before.Site.Watercourses.Count > 0;

    public bool HasBoundary => set.Before.Site.Boundary is not null;

    public WholeLayoutVariables Before => WholeLayoutVariables.Of(set.Before);

    public WholeLayoutVariables After => WholeLayoutVariables.Of(set.After);

    /// <summary>Every element, by kind and name.</summary>
    public IReadOnlyList<SuggestedElementVariables> Elements { get; }

    /// <summary>One for each group of structures, and each track, that was searched.</summary>
    public IReadOnlyList<SearchVariables> Searches { get; }

    public IReadOnlyList<SearchVariables> Suggestions => [.. Searches.Where(search => search.Gain is not null)];

    /// <summary>The elements still rated Medium or High, incomplete, or on a constraint.</summary>
    public IReadOnlyList<SuggestedElementVariables> OfConcern => [.. Elements.Where(element => element.IsUnresolved)];

    public int ToProbeCount => set.ToProbe.Count;

    public IReadOnlyList<StorePlaceVariables> Stores { get; }

    public double StoresCapacityM3 => Stores.Sum(store => store.CapacityM3);

    public double StoreHaulM { get; } = StoreFinder.FurthestHaulMetres;

    public double StoreSlopeDeg => set.Before.Site.GroundRules.StoreSlopeDegrees;

    private SitingRules Siting => set.Before.Site.GroundRules.Siting;
}

/// <param name="IsMeasured">Otherwise the volume is only the least that it can be.</param>
/// <param name="CapacityM3">Of the stores that are in the layout.</param>
internal sealed record WholeLayoutVariables(string Verdict, double DugM3, bool IsMeasured, double CapacityM3)
{
    public static WholeLayoutVariables Of(Assessment assessment) =>
        new(
            assessment.Verdict.Key(),
            assessment.Volumes.Volume,
            assessment.Volumes.IsComplete,
            assessment.Volumes.Capacity
        );
}

/// <summary>The search for one group of structures, or one track.</summary>
internal sealed class SearchVariables(
    Proposal proposal,
    int number,
    IReadOnlyList<SuggestedElementVariables> all,
    Labels labels
) : INamed
{
    public string Id => proposal.Ids[0];

    /// <summary>Its figure is "suggestion-" and this.</summary>
    public int Number => number;

    public bool IsTrack => proposal is Reroute;

    public string Outcome => proposal.Outcome.Key();

    /// <summary>What it is for: evidence, rating, stability, constraint, crossing, peat or length. Null where it is left alone.</summary>
    public string? Gain => proposal.Gain?.Key();

    /// <summary>The elements that move as one, with a turbine before its hardstands.</summary>
    public IReadOnlyList<SuggestedElementVariables> Members => Named(proposal.Ids);

    /// <summary>The routes that were redrawn to stay joined to it.</summary>
    public IReadOnlyList<SuggestedElementVariables> Followers => Named((proposal as Move)?.FollowerIds ?? []);

    public double? StepM => (proposal as Move)?.StepMetres;

    /// <summary>The direction of the move, to the nearest of eight points of the compass. Null unless it is a structure that moved.</summary>
    public string? Direction =>
        Members[0].BearingDeg is { } bearing ? labels[$"direction_{(int)Math.Round(bearing / 45) % 8 * 45}"] : null;

    /// <summary>Whether it is rated lower than at the start. A track may have followed a structure before it was rerouted.</summary>
    public bool IsRatingLower => Members.Max(member => member.After.Rank) < Members.Max(member => member.Before.Rank);

    /// <summary>The worst rating of its members as they stand.</summary>
    public string RatingBefore => $"{Members.Max(member => member.Before.Rank)}";

    /// <summary>The worst rating of its members afterwards, once any walkover is confirmed.</summary>
    public string RatingAfter => $"{Members.Max(member => member.After.Rank)}";

    /// <summary>The constraints that its members leave and the crossings that they save, in words.</summary>
    public IReadOnlyList<string> Avoids => [.. Members.SelectMany(member => member.Avoids).Distinct()];

    /// <summary>Even afterwards, it is rated Medium or High or lies on a constraint.</summary>
    public bool IsBadlyPlaced => Members.Any(member => member.After.IsBadlyPlaced);

    /// <summary>The peat to be dug by its members, without the routes that follow them.</summary>
    public double DugBeforeM3 => Members.Sum(member => member.Before.DugM3 ?? 0);

    public double DugAfterM3 => Members.Sum(member => member.After.DugM3 ?? 0);

    private List<SuggestedElementVariables> Named(IEnumerable<string> ids) =>
        [.. ids.Select(id => all.First(element => element.Id == id))];
}

internal sealed class StorePlaceVariables(StorePlace place) : INamed
{
    public string Id => place.Store.Element.Id;

    /// <summary>The easting of its middle.</summary>
    public double Easting => Extent.Centre.X;

    public double Northing => Extent.Centre.Y;

    public double SideM => Extent.Width;

    public double HeightM => place.Store.DepthMetres;

    public double CapacityM3 => place.Store.Capacity;

    public double? DeepestPeatM => ReuseFinder.DeepestUnder(place.Result);

    public string Nearest => place.NearestId;

    public double HaulM => place.HaulMetres;

    private Envelope Extent => place.Store.Element.Geometry!.EnvelopeInternal;
}
