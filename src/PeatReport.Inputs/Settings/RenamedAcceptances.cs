using PeatReport.Core.Sites;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Settings;

/// <summary>
/// Carries acceptances through renaming. Each stays with the elements that it was written for, and is dropped with the
/// last of them.
/// </summary>
internal static class RenamedAcceptances
{
    public static List<Acceptance> Of(IEnumerable<Acceptance> accepted, RenamedLayout layout, IEnumerable<Probe> probes)
    {
        // A probe is often named after its turbine, but keeps its name.
        var probeIds = probes.Select(probe => probe.Id).ToHashSet(StringComparer.OrdinalIgnoreCase);
        string? Followed(string subject) =>
            layout.Resolve(subject) switch
            {
                { Element: { } element } => element.Id,
                { IsRemoved: true } when !probeIds.Contains(subject) => null,
                _ => subject,
            };

        List<Acceptance> followed = [];
        foreach (var acceptance in accepted)
        {
            // With no subject left, it would accept every finding of its code.
            List<string> subjects = [.. acceptance.Subjects.Select(Followed).OfType<string>()];
            if (subjects.Count > 0 || acceptance.Subjects.Count == 0)
                followed.Add(acceptance with { Subjects = subjects });
        }

        return followed;
    }
}
