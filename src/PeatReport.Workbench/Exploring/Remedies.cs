using System.Text.RegularExpressions;
using PeatReport.Application.Editing;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Settings;

namespace PeatReport.Workbench.Exploring;

/// <summary>The control that mends a finding.</summary>
/// <param name="Target">What to show on that tab: the path of a setting, a file or a text, or an element's id.</param>
internal sealed record Remedy(string Tab, string Target);

/// <summary>Leads from a finding to its control, and rewords a hint that was written for someone with a text editor.</summary>
internal static partial class Remedies
{
    /// <param name="settingAt">The setting on a line of site.yaml.</param>
    public static Remedy? For(Finding finding, string? element, Func<int, string?> settingAt)
    {
        var (file, hint) = (
            HeldFile.DiskPathOf(finding.Place.File),
            AcceptanceClause().Replace(finding.Hint ?? "", "")
        );
        var setting = hint.Contains(SiteYaml.FileName) ? Setting().Match(hint).Value : "";
        return (file, finding.Code) switch
        {
            _ when file.EndsWith(".md", StringComparison.Ordinal) => new("Text", file),
            _ when hint.Contains("confirmed: ")
                    || file.StartsWith("moves", StringComparison.Ordinal)
                    || finding.Message.Contains("has been issued") => new("Revisions", element ?? ""),
            _ when setting.Length > 0 => new("Settings", setting is "renamed" or "removed" ? "revisions" : setting),
            (_, "no-specific-control" or "falls-without-control") => new("Text", "controls"),
            (_, "element-without-observations" or "factor-not-recorded") => new("Walkover", element ?? ""),
            _ when file.StartsWith("observations", StringComparison.OrdinalIgnoreCase)
                    && finding.Severity != Severity.Error => new("Walkover", element ?? ""),
            (SettingsFile.ThemePath, _) => new("Settings", "firm"),
            (SiteYaml.FileName, _) when finding.Place.Line is { } line && settingAt(line) is { } key => new(
                "Settings",
                key
            ),
            _ => new("Files", file),
        };
    }

    /// <summary>A hint for a site that exists, where a button leads to the control.</summary>
    public static string? ForSite(string? hint) =>
        hint is null
            ? null
            : Setting()
                .Replace(
                    Confirmation()
                        .Replace(AcceptanceClause().Replace(hint, ", or accept it"), "confirm it under Revisions"),
                    key =>
                        hint.Contains(SiteYaml.FileName)
                            ? $"“{key.Value.Replace(".", " › ").Replace('_', ' ')}”"
                            : key.Value
                )
                .Replace(SiteYaml.FileName, "Settings");

    /// <summary>A hint for dropped files, each of which has lists to correct it.</summary>
    public static string? ForLists(string? hint) =>
        hint?.Contains("inputs.") == true
            ? "correct it in the lists for that file, or add a mended copy"
            : ForSite(hint);

    [GeneratedRegex(@"[;,] or(, if this one is sound,)? list (its own finding|[a-z-]+) under accepted in site\.yaml")]
    private static partial Regex AcceptanceClause();

    [GeneratedRegex(@"add confirmed: \[.*\] to revision .* in site\.yaml")]
    private static partial Regex Confirmation();

    /// <summary>A path of keys, or a key that a hint says to put something under.</summary>
    [GeneratedRegex(
        @"\b(?!site\.yaml)(inputs|maps|management|rainfall|susceptibility|grid|elements|earthworks|parameters|document)(\.[\w/]+)+|(?<=under )(inputs|floating_track|sections)\b|\b(renamed|removed)(?=:| in site)|(?<=check )crs"
    )]
    private static partial Regex Setting();
}
