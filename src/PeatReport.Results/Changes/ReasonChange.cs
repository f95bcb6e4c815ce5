using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Verdicts;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Changes;

internal enum ReasonStatus
{
    New,
    Kept,

    /// <summary>It no longer holds.</summary>
    Lifted,

    /// <summary>The gap is still there, but the engineer has accepted it.</summary>
    Accepted,

    /// <summary>Its element is no longer in the layout.</summary>
    Removed,

    /// <summary>It is no longer found, but less is known, so it may still hold.</summary>
    Unknown,
}

/// <summary>What became of the reasons for a verdict that have one code.</summary>
/// <param name="Verdict">The verdict that the reason calls for.</param>
/// <param name="Subjects">Their ids in the later version; or in the earlier, for those that were removed.</param>
internal sealed record ReasonChange(ReasonStatus Fate, Verdict Verdict, string Code, IReadOnlyList<string> Subjects)
{
    /// <summary>The codes of the reasons whose subjects are areas or probes, which come and go while the reason stays.</summary>
    private static readonly string[] SiteWide =
    [
        "restricted-ground",
        "probe-falls-short",
        FindingCodes.ProbeWithoutSlope.Name,
        "no-peat",
    ];

    /// <summary>Its subjects are elements, and not sections, areas or probes.</summary>
    public bool IsAboutElements => NamesElements(Code);

    /// <summary>Compares the reasons. None is new or gone where the earlier version did not record them.</summary>
    public static List<ReasonChange> Of(ChangeSet changes)
    {
        var now = changes.After.VerdictReasons ?? [];
        var old = changes.Before.VerdictReasons ?? now;
        var wasRecorded = changes.Before.VerdictReasons is not null;
        (string Code, string? Subject) KeyNow(VerdictReasonEntry reason) =>
            (reason.Code, SiteWide.Contains(reason.Code) ? "" : reason.Subject);
        (string Code, string? Subject) KeyThen(VerdictReasonEntry reason) =>
            wasRecorded && IsOfElement(reason) ? (reason.Code, changes.LaterId(reason.Subject)) : KeyNow(reason);

        var held = old.Select(KeyThen).ToHashSet();
        var holding = now.Select(KeyNow).ToHashSet();
        List<(ReasonStatus Fate, VerdictReasonEntry Reason)> fates =
        [
            .. now.Select(reason => (held.Contains(KeyNow(reason)) ? ReasonStatus.Kept : ReasonStatus.New, reason)),
        ];
        foreach (var gone in old.Where(reason => !holding.Contains(KeyThen(reason))))
        {
            var latest = gone with
            {
                Subject = IsOfElement(gone) ? KeyThen(gone).Subject ?? gone.Subject : gone.Subject,
            };
            if (FateOfGone(gone, changes) is { } fate)
                fates.Add((fate, latest));
        }

        var grouped = fates.GroupBy(
            entry => (entry.Fate, entry.Reason.Verdict, entry.Reason.Code),
            entry => entry.Reason.Subject
        );
        return
        [
            .. grouped.Select(group => new ReasonChange(group.Key.Fate, group.Key.Verdict, group.Key.Code, [.. group])),
        ];
    }

    private static bool IsOfElement(VerdictReasonEntry reason) => NamesElements(reason.Code);

    private static bool NamesElements(string code) =>
        !SiteWide.Contains(code) && !code.StartsWith("section-", StringComparison.Ordinal);

    /// <summary>
    /// What became of a reason that has gone. Null where it gave way to another, as Medium does to High.
    /// </summary>
    private static ReasonStatus? FateOfGone(VerdictReasonEntry reason, ChangeSet changes)
    {
        if (!IsOfElement(reason))
            return FateOfGoneFromSite(reason, changes);
        if (changes.LaterId(reason.Subject) is not { } id)
            return ReasonStatus.Removed;

        var change = changes.Elements.FirstOrDefault(change => change.After?.Id == id);
        var element = changes.After.Elements.FirstOrDefault(element => element.Id == id);
        if (reason.Verdict == Verdict.Incomplete)
        {
            if (element?.IsIncomplete() == true)
                return null;
            var isWaived = element?.WaivedGaps().Intersect(change?.Before?.Gaps ?? []).Any() == true;
            if (isWaived)
                return ReasonStatus.Accepted;
        }

        if (reason.Code == VerdictRules.RatedMedium && element?.Rating == RiskRating.High)
            return null;
        var isLessKnown =
            element is not null
            && (element.IsIncomplete() || changes.Losses.BearOn(element) || change?.Avoided is not null);
        return isLessKnown ? ReasonStatus.Unknown : ReasonStatus.Lifted;
    }

    private static ReasonStatus? FateOfGoneFromSite(VerdictReasonEntry reason, ChangeSet changes)
    {
        if (SiteWide.Contains(reason.Code))
            return changes.Losses.BearOnRestrictions ? ReasonStatus.Unknown : ReasonStatus.Lifted;

        var section = changes.After.SlopeSections?.FirstOrDefault(section => section.Id == reason.Subject);
        return section switch
        {
            null => changes.Losses.Kinds.Contains(Loss.Sections) ? ReasonStatus.Unknown : ReasonStatus.Removed,
            { Fos: null } => ReasonStatus.Unknown,
            { Fos: < 1 } => null,
            _ => ReasonStatus.Lifted,
        };
    }
}
