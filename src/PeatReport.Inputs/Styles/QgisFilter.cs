using System.Text.RegularExpressions;
using PeatReport.Core.Sources;

namespace PeatReport.Inputs.Styles;

/// <summary>
/// A recursive-descent parser for the simple part of QGIS's expressions: attributes compared with values, with AND, OR,
/// NOT and brackets.
/// </summary>
internal sealed partial class QgisFilter(string expression, Conditions conditions)
{
    private readonly Queue<string> tokens = new(Token().Matches(expression).Select(match => match.Value));

    /// <exception cref="FormatException">If it uses anything else.</exception>
    public Condition Read()
    {
        var whole = Alternatives(depth: 0);
        return tokens.Count == 0 ? whole : throw TooHard();
    }

    private Condition Alternatives(int depth)
    {
        Condition Together() => Conditions.All(Series("AND", () => Single(depth)));

        return Conditions.Any(Series("OR", Together));
    }

    private Condition Single(int depth)
    {
        if (depth > Limits.Nesting)
            throw TooHard();
        if (Skip("NOT"))
            return Conditions.Not(Single(depth + 1));
        if (!Skip("("))
            return Comparison(Attribute());

        var inner = Alternatives(depth + 1);
        Expect(")");
        return inner;
    }

    private Condition Comparison(string attribute)
    {
        if (Skip("NOT"))
            return Conditions.Not(Conditions.Any([conditions.IsEmpty(attribute), Comparison(attribute, Next())]));

        return Comparison(attribute, Next());
    }

    private Condition Comparison(string attribute, string sign)
    {
        switch (sign.ToUpperInvariant())
        {
            case "IS":
                var isNot = Skip("NOT");
                var same = Skip("NULL") ? conditions.IsEmpty(attribute) : conditions.Compare(attribute, "=", Literal());
                return isNot ? Conditions.Not(same) : same;
            case "IN":
                Expect("(");
                var options = Series(",", () => conditions.Compare(attribute, "=", Literal()));
                Expect(")");
                return Conditions.Any(options);
            case "BETWEEN":
                var min = Literal();
                Expect("AND");
                return conditions.Between(attribute, min, Literal());
            case "LIKE" or "ILIKE":
                var pattern = Literal().Replace('%', '*').Replace('_', '?');
                return conditions.Like(attribute, pattern, ignoreCase: sign.Length == "ILIKE".Length);
            case "=" or "<>" or "!=" or "<" or "<=" or ">" or ">=":
                return conditions.Compare(attribute, sign, Literal());
            default:
                throw TooHard();
        }
    }

    private List<Condition> Series(string separator, Func<Condition> read)
    {
        List<Condition> all = [read()];
        while (Skip(separator))
            all.Add(read());
        return all;
    }

    private string Attribute() =>
        Next() switch
        {
            ['"', .. var name, '"'] => name.Replace("\"\"", "\""),
            [var first, ..] name when char.IsLetter(first) || first == '_' => name,
            _ => throw TooHard(),
        };

    private string Literal() =>
        Next() switch
        {
            ['\'', .. var text, '\''] => text.Replace("''", "'"),
            var number when Conditions.NumberIn(number) is not null => number,
            _ => throw TooHard(),
        };

    private string Next() => tokens.TryDequeue(out var token) ? token : throw TooHard();

    private bool Skip(string word)
    {
        var isNext = tokens.TryPeek(out var token) && token.Equals(word, StringComparison.OrdinalIgnoreCase);
        if (isNext)
            tokens.Dequeue();
        return isNext;
    }

    private void Expect(string word)
    {
        if (!Skip(word))
            throw TooHard();
    }

    private FormatException TooHard() =>
        new($"the rule {expression.ReplaceLineEndings(" ")} is not a simple comparison");

    [GeneratedRegex(
        """
            "(?>[^"]+|"")*" | '(?>[^']+|'')*' | -?[0-9]*\.?[0-9]+ | \w+ | [<>!]= | <> | \S
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Token();
}
