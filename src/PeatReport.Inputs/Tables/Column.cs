using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Tables;

internal enum ColumnKind
{
    /// <summary>Free text. Where several headers fit, the earliest alias wins.</summary>
    Text,

    /// <summary>
    /// Like text, but a header whose values are all different is preferred, and a table may do without.
    /// </summary>
    Id,

    /// <summary>A value that feeds the calculation, so two headers that fit are an error.</summary>
    Value,
}

/// <summary>A column that a table may have, and the other headers that people give it.</summary>
/// <param name="aliases">
/// The column's other names, the likeliest first. One text may list several, separated by commas.
/// </param>
internal sealed class Column(string key, ColumnKind kind, params string[] aliases)
{
    public string Key => key;

    public ColumnKind Kind => kind;

    /// <summary>The column's names, without units, case or punctuation.</summary>
    public List<string> Names { get; } =
    [Header.Parse(key).Name, .. aliases.SelectMany(list => list.Split(',')).Select(Spelling.Fold)];

    /// <summary>
    /// A pattern for a column that has too many names to list. It is matched against a name without units, case or
    /// punctuation.
    /// </summary>
    public Regex? Pattern { get; init; }

    /// <summary>
    /// The units that the column's header may state; null where the header's brackets mean nothing to us.
    /// </summary>
    public IReadOnlyList<Unit>? Units { get; init; }

    public bool IsCalled(string name) => Names.Contains(name) || Pattern?.IsMatch(name) == true;
}
