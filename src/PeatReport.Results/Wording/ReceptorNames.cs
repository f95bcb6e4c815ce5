using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;

namespace PeatReport.Results.Wording;

/// <summary>Names receptors in words, including those that have no name of their own.</summary>
internal static class ReceptorNames
{
    /// <summary>A receptor for the middle of a sentence: its name, or "an unnamed dwelling".</summary>
    public static string PhraseOf(Receptor receptor, Labels labels)
    {
        if (receptor.Name is { } name)
            return name;

        var kind = KindOf(receptor, labels)?.ToLowerInvariant() ?? labels["receptor_kind"];
        return labels.Fill("receptor_unnamed", ("kind", kind));
    }

    public static string NameOf(Receptor receptor, Labels labels) =>
        receptor.Name ?? KindOf(receptor, labels) ?? labels["receptor"];

    public static string? KindOf(Receptor receptor, Labels labels) =>
        receptor switch
        {
            { IsWatercourse: true } => labels["legend_watercourse"],
            { Kind: { } kind } => ScaleText.Capitalised(kind.Replace('_', ' ')),
            _ => null,
        };
}
