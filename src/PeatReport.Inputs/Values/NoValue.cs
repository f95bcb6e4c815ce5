using System.Text.RegularExpressions;

namespace PeatReport.Inputs.Values;

/// <summary>What people and programs write where they have no value. None of it is ever 0.</summary>
internal static partial class NoValue
{
    /// <summary>
    /// Whether a text stands for no value, such as <c>n/a</c>, <c>-</c>, <c>Null</c> or <c>not probed (too wet)</c>.
    /// </summary>
    public static bool IsPlaceholder(string text) =>
        text.Length > 0 && !char.IsAsciiDigit(text[0]) && (Placeholder().IsMatch(text) || Phrase().IsMatch(text));

    /// <summary>Whether a comment explains an empty reading.</summary>
    public static bool IsExplainedBy(string comment) => Explanation().IsMatch(comment);

    private const string NotTaken =
        @"not\s+(probed|surveyed|measured|recorded|taken|tested|done|visited|sampled|accessible|accessed|available"
        + @"|applicable|possible|known)|no\s+(access|data|reading|probe|test)|inaccessible|unprobed|skipped"
        + @"|(unable\s+to|could\s*not|cannot)\s+(probe|access|test)";

    [GeneratedRegex(@"^[(<\[]?([-–—?]+|null|unknown|missing|tbc|tbd)[)>\]]?$", RegexOptions.IgnoreCase)]
    private static partial Regex Placeholder();

    /// <summary>
    /// Matches a phrase for no reading. A reason may follow, but no number: that could be a reading after all.
    /// </summary>
    [GeneratedRegex(@"^\(?(n[/.]?[admpr]|" + NotTaken + @")\b[^0-9]*$", RegexOptions.IgnoreCase)]
    private static partial Regex Phrase();

    [GeneratedRegex(@"\b(" + NotTaken + @")\b", RegexOptions.IgnoreCase)]
    private static partial Regex Explanation();
}
