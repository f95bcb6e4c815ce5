using System.Text.RegularExpressions;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Tables;

namespace PeatReport.Inputs.Desk;

/// <summary>Tells the kind of a walkover feature from a surveyor's words, which may also say what was not there.</summary>
internal static class FeatureNames
{
    /// <summary>
    /// The words that may stand between a denial and what it denies. Any other may turn the sense: there is a pipe in
    /// "no flow in pipe" and "no large pipes".
    /// </summary>
    private const string Filler =
        @"((visible|obvious|apparent|any|evidence|signs?|of|tension|compression|shrinkage|peat|soil|natural|surface|bog)\s+){0,5}";

    /// <summary>
    /// The words for each kind of feature. The first that fits applies, so a "drain pipe" is no peat pipe and a
    /// "cracked hag" is a crack.
    /// </summary>
    private static readonly (FeatureKind Kind, string[] Words)[] Names =
    [
        (FeatureKind.Crack, ["crack", "cracks", "cracked", "cracking", "fissure", "fissures", "tear", "tears"]),
        (FeatureKind.Drain, ["drain", "drains", "drainage", "ditch", "ditches", "grip", "grips", "culvert"]),
        (FeatureKind.Pipe, ["pipe", "pipes", "piping"]),
        (FeatureKind.Flush, ["flush", "flushes", "spring", "springs", "seep", "seepage"]),
        (FeatureKind.Pool, ["pool", "pools", "pond", "ponds", "lochan"]),
        (FeatureKind.Hag, ["hag", "hags", "hagg", "haggs"]),
        (FeatureKind.Gully, ["gully", "gullies", "gulley", "gulleys"]),
        (FeatureKind.Cutting, ["cutting", "cuttings", "cutover", "turbary", "facebank"]),
        (FeatureKind.Outcrop, ["outcrop", "outcrops", "rock", "bedrock"]),
    ];

    private static readonly string Name = $@"{Filler}\b({string.Join('|', Names.SelectMany(name => name.Words))})\b";

    /// <summary>
    /// Matches a statement of absence, such as "no cracks, pipes or flushes" and "cracking: none seen".
    /// </summary>
    private static readonly Regex Denial = new(
        $@"\b(no|not|nil|without|free of|free from|absence of)\s+{Name}((,\s*{Name}){{0,9}},?\s*(or|nor|/)\s*{Name})*"
            + $@"|{Name}[\s:(–-]*(absent|(none|nil)(?=\W*$| seen| observed| noted)|not (seen|observed|found|noted|present|evident))",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    );

    /// <summary>
    /// The kind of feature that some words name. Null where they name none that we know, or only deny one.
    /// </summary>
    public static FeatureKind? KindOf(string text) =>
        KindsIn(Denial.Replace(text, " ")).Cast<FeatureKind?>().FirstOrDefault();

    public static IEnumerable<FeatureKind> Denied(string text) =>
        Denial.Matches(text).SelectMany(denial => KindsIn(denial.Value));

    private static IEnumerable<FeatureKind> KindsIn(string text)
    {
        var words = Header.WordsOf(text.ToLowerInvariant());
        return Names.Where(name => name.Words.Intersect(words).Any()).Select(name => name.Kind);
    }
}
