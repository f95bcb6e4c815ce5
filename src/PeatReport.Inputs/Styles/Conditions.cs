using System.IO.Enumeration;

namespace PeatReport.Inputs.Styles;

/// <summary>Makes the conditions of one style, and notes which attributes they read.</summary>
internal sealed class Conditions
{
    private readonly List<string> uses = [];

    /// <summary>The values that the style names, as it spells them.</summary>
    private readonly HashSet<(string Attribute, string Value)> named = [];

    public static Condition Always { get; } = _ => true;

    public IReadOnlyList<string> Uses => uses;

    public static Condition All(IReadOnlyList<Condition> each) => feature => each.All(holds => holds(feature));

    public static Condition Any(IReadOnlyList<Condition> each) => feature => each.Any(holds => holds(feature));

    public static Condition Not(Condition holds) => feature => !holds(feature);

    /// <summary>
    /// Compares an attribute with a literal: as numbers where both are, so that 2 equals 2.0 and comes before 10.
    /// </summary>
    public Condition Compare(string attribute, string sign, string literal)
    {
        if (sign is "=" or "<>" or "!=")
        {
            named.Add((attribute, literal.Trim()));
            return On(attribute, value =>
                value is not null && AreEqual(attribute, value, literal.Trim()) == (sign == "=")
            );
        }

        Func<int, bool> accepts = sign switch
        {
            "<" => order => order < 0,
            "<=" => order => order <= 0,
            ">" => order => order > 0,
            ">=" => order => order >= 0,
            _ => throw new FormatException($"it uses \"{sign}\""),
        };
        return On(attribute, value => value is not null && accepts(Order(value, literal.Trim())));
    }

    public Condition Between(string attribute, string min, string max) =>
        All([Compare(attribute, ">=", min), Compare(attribute, "<=", max)]);

    public Condition IsEmpty(string attribute) => On(attribute, value => value is null);

    /// <param name="pattern">The pattern, with * for any letters and ? for one.</param>
    public Condition Like(string attribute, string pattern, bool ignoreCase) =>
        On(attribute, value => value is not null && FileSystemName.MatchesSimpleExpression(pattern, value, ignoreCase));

    private Condition On(string attribute, Func<string?, bool> holds)
    {
        if (!uses.Contains(attribute))
            uses.Add(attribute);
        return feature => holds(feature(attribute));
    }

    /// <summary>
    /// Whether a value equals a literal. One that the style names exactly is a code, so that 1.10 is not 1.1.
    /// </summary>
    private bool AreEqual(string attribute, string value, string literal) =>
        named.Contains((attribute, value)) ? value == literal : Order(value, literal) == 0;

    private static int Order(string value, string literal) =>
        NumberIn(value) is { } number && NumberIn(literal) is { } other
            ? number.CompareTo(other)
            : string.CompareOrdinal(value, literal);

    public static double? NumberIn(string text) =>
        double.TryParse(text, System.Globalization.NumberStyles.Float, null, out var number) && !double.IsNaN(number)
            ? number
            : null;
}
