using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Results.Fields;

namespace PeatReport.Results.Wording;

/// <summary>Says why a floor holds, in the words that the report and the workbench share.</summary>
internal static class FloorWording
{
    /// <summary>Ground that is nearer than this is said to be just beside or above an element.</summary>
    private const double BesideMetres = 5;

    /// <summary>The reason, as the rest of a sentence that runs "The rating is at least High because".</summary>
    public static string ReasonFor(Floor floor, GroundRules rules, ScoreLimits limits, Labels labels)
    {
        var metres = Math.Round(floor.Metres ?? 0);
        string Phrase(string key) => labels.Fill($"floor_{key}", ("metres", $"{metres:N0}"));

        var place =
            floor.Kind == FloorKind.FailingNearby
                ? Phrase((metres < BesideMetres ? "just_" : "") + (floor.IsAbove ? "uphill" : "away"))
                : Phrase(metres < 1 ? "on_footprint" : "away");
        var atVane = floor.Vane is { } vane
            ? labels.Fill("floor_at_vane", ("strength", Numbers.Plain(vane.StrengthKpa)), ("vane", vane.Id))
            : "";
        return labels.Fill(
            floor is { Kind: FloorKind.Crack, Subject: null } ? "floor_unnamed_crack" : $"floor_{floor.Kind.Key()}",
            ("fos", floor.Fos is { } fos ? Numbers.Within(fos, 2, limits.Fos) : ""),
            ("at_vane", atVane),
            ("place", place),
            ("subject", floor.Subject ?? ""),
            ("buffer", Numbers.Plain(rules.WatercourseBufferMetres))
        );
    }
}
