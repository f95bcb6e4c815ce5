using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Inputs.Values;

/// <summary>Tells an element's kind from what designers call their layers.</summary>
internal static partial class ElementKinds
{
    /// <summary>
    /// The words for each kind. The first that fits applies: a "turbine hardstand" is a hardstand, and a "substation
    /// access road" a track.
    /// </summary>
    private static readonly (ElementKind Kind, string[] Words)[] Clues =
    [
        (ElementKind.Track, ["track", "road"]),
        (ElementKind.Cable, ["cable", "cabling", "gridconnection"]),
        (ElementKind.Hardstand, ["hardstand", "cranepad"]),
        (ElementKind.BorrowPit, ["borrow"]),
        (ElementKind.DepositionArea, ["deposition", "spoil", "repository", "peatstorage", "peatplacement"]),
        (ElementKind.Substation, ["substation"]),
        (ElementKind.Compound, ["compound"]),
        (ElementKind.MetMast, ["metmast"]),
        (ElementKind.Turbine, ["turbine", "wtg"]),
    ];

    private static readonly Dictionary<string, ElementKind?> ByName = Enum.GetValues<ElementKind>()
        .ToDictionary(kind => Spelling.Fold($"{kind}"), kind => (ElementKind?)kind);

    public static ElementKind? Exactly(string name) => ByName.GetValueOrDefault(Spelling.Fold(name));

    public static ElementKind? Suggested(string name)
    {
        var folded = Spelling.Fold(name);
        var fitting = Array.FindIndex(Clues, clue => clue.Words.Any(folded.Contains));
        return fitting < 0 ? null : Clues[fitting].Kind;
    }

    public static bool IsTurbineName(string id) => TurbineName().IsMatch(id);

    [GeneratedRegex(@"^(T|WTG|Turbine)[ _-]?[0-9]+[a-z]?$", RegexOptions.IgnoreCase)]
    private static partial Regex TurbineName();
}
