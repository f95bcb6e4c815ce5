using System.Text.RegularExpressions;

namespace PeatReport.Core.Measures;

/// <summary>Names in the order that people expect, with T2 before T10.</summary>
internal sealed partial class NaturalOrder : IComparer<string>
{
    public static NaturalOrder Instance { get; } = new();

    /// <summary>
    /// A key whose ordinal order is this order. It suits long lists, since it is made only once for each name.
    /// </summary>
    public static string KeyOf(string name) =>
        $"{Digits().Replace(name, digits => digits.Value.PadLeft(12, '0')).ToUpperInvariant()}\0{name}";

    public int Compare(string? x, string? y) => string.CompareOrdinal(KeyOf(x ?? ""), KeyOf(y ?? ""));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
