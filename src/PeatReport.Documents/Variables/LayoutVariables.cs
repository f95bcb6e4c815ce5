namespace PeatReport.Documents.Variables;

internal sealed record KindVariables(string Key, IReadOnlyList<ElementVariables> Elements);

/// <summary>The elements, sorted into the groups that the text speaks of.</summary>
internal sealed class LayoutVariables(IReadOnlyList<ElementVariables> elements)
{
    public IReadOnlyList<KindVariables> Kinds => [.. elements.GroupBy(element => element.Kind).Select(group => new KindVariables(group.Key, [.. group]))];

    public IReadOnlyList<ElementVariables> WithoutGeometry => Where(element => !element.HasGeometry);

    public IReadOnlyList<ElementVariables> NotSurveyed => Where(element => element.Status == "not_surveyed");

    public IReadOnlyList<ElementVariables> NoPeat => Where(element => element.Status == "no_peat");

    public IReadOnlyList<ElementVariables> OnPeat => Where(element => element.Status is "assessed" or "incomplete");

    public IReadOnlyList<ElementVariables> Incomplete => Where(element => element.Status == "incomplete");

    public IReadOnlyList<ElementVariables> PartlySurveyed => Where(element => element.Gaps.Contains("partly_surveyed"));

    /// <summary>Those with grid cells but no probe of their own.</summary>
    public IReadOnlyList<ElementVariables> InterpolatedOnly => Where(element => element is { Probes.Count: 0, CellCount: > 0 });

    public IReadOnlyList<ElementVariables> Routes => Where(element => element.Sections.Count > 0);

    /// <summary>The sections of routes that are not surveyed, fall short, or are rated Medium or High.</summary>
    public IReadOnlyList<SectionVariables> SectionsOfConcern =>
        [.. elements.SelectMany(element => element.Sections).Where(section => section.Result is { Class: "not_surveyed" or "no_slope" or "marginal" or "unstable" } or { Floating.Fos.Class: "marginal" or "unstable" } or { Rating: "Medium" or "High" })];

    public IReadOnlyList<ElementVariables> NoSlope => Where(element => element.Gaps.Contains("no_slope"));

    public IReadOnlyList<ElementVariables> NoWatercourse => Where(element => element.Gaps.Contains("no_watercourse"));

    public IReadOnlyList<ElementVariables> NoObservations => Where(element => element.Gaps.Contains("no_observations"));

    public IReadOnlyList<ElementVariables> NotScored => Where(element => element.Gaps.Contains("not_scored"));

    public IReadOnlyList<ElementVariables> RunoutUnknown => Where(element => element.Gaps.Contains("runout_unknown"));

    public IReadOnlyList<ElementVariables> NoReceptors => Where(element => element.Gaps.Contains("no_receptors"));

    public IReadOnlyList<ElementVariables> Unstable => Where(element => element.Class == "unstable");

    public IReadOnlyList<ElementVariables> Marginal => Where(element => element.Class == "marginal");

    public IReadOnlyList<ElementVariables> High => Where(element => element.Rating == "High");

    public IReadOnlyList<ElementVariables> Medium => Where(element => element.Rating == "Medium");

    public IReadOnlyList<ElementVariables> Low => Where(element => element.Rating == "Low");

    public IReadOnlyList<ElementVariables> Negligible => Where(element => element.Rating == "Negligible");

    /// <summary>Those that lack a rating for want of information, and not for want of peat.</summary>
    public IReadOnlyList<ElementVariables> Unrated => Where(element => element.Rating is null && element.Status != "no_peat");

    /// <summary>Those on unstable or marginal ground whose rating alone would reassure.</summary>
    public IReadOnlyList<ElementVariables> ShortButRatedLow =>
        Where(element => element is { Rating: "Low" or "Negligible" } and ({ Class: "unstable" or "marginal" } or { Floating.Fos.Class: "unstable" or "marginal" }));

    public IReadOnlyList<ElementVariables> Floating => Where(element => element.Construction == "floating");

    /// <summary>Those that float, and fail under their own load.</summary>
    public IReadOnlyList<ElementVariables> FloatingUnstable => Where(element => element.Floating?.Fos.Class == "unstable");

    public IReadOnlyList<ElementVariables> FloatingMarginal => Where(element => element.Floating?.Fos.Class == "marginal");

    public IReadOnlyList<ElementVariables> WithControls => Where(element => element.Controls.Count > 0);

    /// <summary>Those that have only one probe of their own.</summary>
    public IReadOnlyList<ElementVariables> SingleProbe => Where(element => element.Probes.Count == 1);

    /// <summary>The element with the lowest factor of safety.</summary>
    public ElementVariables? Lowest => elements.Where(element => element.Fos is not null).OrderBy(element => element.Fos?.Lowest.Value).ThenBy(element => element.Id, StringComparer.Ordinal).FirstOrDefault();

    private List<ElementVariables> Where(Func<ElementVariables, bool> belongs) => [.. elements.Where(belongs)];
}
