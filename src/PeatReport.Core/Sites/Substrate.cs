using System.Text.RegularExpressions;

namespace PeatReport.Core.Sites;

/// <summary>What lies beneath the peat.</summary>
internal enum Substrate
{
    Rock,
    Granular,
    IronPan,
    StiffClay,

    /// <summary>Clay that is not described as firm or stiff.</summary>
    SoftClay,
}

/// <summary>Reads the substrate from the words that a probe or a log gives for it.</summary>
internal static partial class Substrates
{
    /// <summary>
    /// The substrate that some words name, or null. Of two that are named, the worse for stability is taken.
    /// </summary>
    public static Substrate? Of(string? description)
    {
        var words = Denial().Replace(description ?? "", "");
        if (Clay().IsMatch(words))
            return Stiff().IsMatch(words) && !Soft().IsMatch(words) ? Substrate.StiffClay : Substrate.SoftClay;
        if (IronPan().IsMatch(words))
            return Substrate.IronPan;
        if (Granular().IsMatch(words))
            return Substrate.Granular;
        return Rock().IsMatch(words) ? Substrate.Rock : null;
    }

    [GeneratedRegex(@"\b(no|not|non)[ -]+(soft )?\w+", RegexOptions.IgnoreCase)]
    private static partial Regex Denial();

    [GeneratedRegex(@"\b(clays?|cohesive|marl)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Clay();

    [GeneratedRegex(@"\b(firm|stiff|hard|boulder)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Stiff();

    [GeneratedRegex(@"\bsoft\b", RegexOptions.IgnoreCase)]
    private static partial Regex Soft();

    [GeneratedRegex(@"\biron[ -]?pan\b", RegexOptions.IgnoreCase)]
    private static partial Regex IronPan();

    [GeneratedRegex(@"\b(granular|gravels?|sands?|grit|cobbles|boulders|stones)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Granular();

    [GeneratedRegex(@"\b(bed)?rock\b", RegexOptions.IgnoreCase)]
    private static partial Regex Rock();
}
