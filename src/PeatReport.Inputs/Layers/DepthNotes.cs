using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Inputs.Layers;

/// <summary>
/// Finds a probe's depth in its notes, where surveyors type it because a GPS receiver and Google Earth have no column
/// for it.
/// </summary>
internal static partial class DepthNotes
{
    private const int MaxNoteLength = 500;

    /// <summary>
    /// The attributes with a <c>depth</c> added, if this is a probe that has none and its notes give exactly one.
    /// </summary>
    public static List<FeatureValue> AddTo(List<FeatureValue> attributes, IEnumerable<string> notes, LayerFile file)
    {
        if (file.Input != "probes" || attributes.Exists(IsDepth))
            return attributes;

        HashSet<string> depths = [.. notes.Where(note => note.Length <= MaxNoteLength).SelectMany(DepthsIn)];
        return depths.Count == 1 ? [.. attributes, new FeatureValue("depth", depths.Single())] : attributes;
    }

    private static bool IsDepth(FeatureValue attribute) => DepthName().IsMatch(Spelling.Fold(attribute.Name));

    /// <summary>
    /// The depths that a note gives. A whole clause must be the depth: "10 m from the fence" is none. A bare number
    /// must be the whole note.
    /// </summary>
    private static IEnumerable<string> DepthsIn(string note)
    {
        var clauses = ClauseBreak().Split(note.Replace('\u00A0', ' ').Trim());
        return clauses
            .Select(clause => Depth().Match(clause.Trim().TrimEnd('.')))
            .Where(match => match.Success && (clauses.Length == 1 || match.Groups["sign"].Success))
            .Select(match => match.Groups["depth"].Value.ToLowerInvariant());
    }

    [GeneratedRegex("^(peat|probed?)?(dep|thickness)")]
    private static partial Regex DepthName();

    [GeneratedRegex(@"[;\n(]|[,.]\s|\s-\s")]
    private static partial Regex ClauseBreak();

    [GeneratedRegex(
        """
            ^(?<sign> (peat\s*depth | depth(\s+of\s+peat)? | peat | pd | d) \s*[:=]?\s* )?
            (?<depth> (>=?|≥)?\s* ([0-9]+([.,][0-9]+)? | \.[0-9]+) \s*(?<sign> mm|cm|m)? \+? | (?<sign> no\s+peat) )
            (?<sign> \s+(deep | (of\s+)?peat) )?$
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Depth();
}
