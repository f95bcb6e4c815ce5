using PeatReport.Core.Sources;

namespace PeatReport.Publishing.Structure;

/// <summary>
/// The part of TeX that a geotechnical report needs: fractions, scripts, Greek letters and named functions.
/// </summary>
internal sealed class FormulaParser
{
    private const string Operators = "=+−×<>≤≥≈±·";

    private static readonly Symbol ThinSpace = new("\u2009", SymbolKind.Upright);

    private static readonly string[] Functions = ["sin", "cos", "tan", "min", "max", "log", "ln"];

    private static readonly Dictionary<string, string> Named = new()
    {
        ["alpha"] = "α",
        ["beta"] = "β",
        ["gamma"] = "γ",
        ["delta"] = "δ",
        ["epsilon"] = "ε",
        ["theta"] = "θ",
        ["lambda"] = "λ",
        ["mu"] = "μ",
        ["pi"] = "π",
        ["rho"] = "ρ",
        ["sigma"] = "σ",
        ["tau"] = "τ",
        ["phi"] = "φ",
        ["psi"] = "ψ",
        ["omega"] = "ω",
        ["Delta"] = "Δ",
        ["Sigma"] = "Σ",
        ["sum"] = "Σ",
        ["times"] = "×",
        ["cdot"] = "·",
        ["le"] = "≤",
        ["ge"] = "≥",
        ["approx"] = "≈",
        ["pm"] = "±",
        ["circ"] = "°",
    };

    private readonly string source;
    private int position;
    private int depth;

    private FormulaParser(string source) => this.source = source;

    /// <exception cref="FormatException">With a message for the author.</exception>
    public static Formula Parse(string source)
    {
        var parser = new FormulaParser(source);
        var formula = parser.ReadSequence();
        return parser.position < source.Length ? throw new FormatException("a } has no { before it") : formula;
    }

    private Sequence ReadSequence()
    {
        List<Formula> items = [];
        while (Peek() is not (null or '}'))
        {
            var atom = ReadAtom();
            var isFunction = atom is Symbol symbol && Functions.Contains(symbol.Text);
            atom = ReadScriptsOn(atom);

            // A leading sign belongs to its number, and so takes no spaces.
            if (items.Count == 0 && atom is Symbol { Kind: SymbolKind.Operator } sign)
                atom = sign with { Kind = SymbolKind.Upright };

            if (isFunction && items is [.., not (Symbol { Kind: SymbolKind.Operator } or Symbol { Text: "(" })])
                items.Add(ThinSpace);
            items.Add(atom);
            if (isFunction)
                items.Add(ThinSpace);
        }

        return new Sequence(items);
    }

    private Formula ReadScriptsOn(Formula atom)
    {
        for (var scripts = 0; Peek() is '_' or '^'; scripts++)
        {
            if (scripts == 2)
                throw new FormatException("one symbol has more than two subscripts and superscripts");
            var isRaised = source[position++] == '^';
            atom = new Script(atom, ReadAtom(), isRaised);
        }

        return atom;
    }

    private Formula ReadAtom()
    {
        if (Peek() is not { } first || first == '}')
            throw new FormatException("it ends too soon");
        if (++depth > Limits.Nesting)
            throw new FormatException("it is nested too deeply");

        position++;
        var atom = first switch
        {
            '{' => Closed(ReadSequence()),
            '\\' => ReadCommand(),
            '\'' => Character("′"),
            '-' => Character("−"),
            >= '0' and <= '9' => ReadNumber(first),
            _ => Character(first + ReadWhile(char.IsLowSurrogate)),
        };
        depth--;
        return atom;
    }

    private Symbol ReadNumber(char first) =>
        new(first + ReadWhile(next => char.IsAsciiDigit(next) || next == '.'), SymbolKind.Upright);

    private Formula ReadCommand()
    {
        var name = ReadWhile(char.IsAsciiLetter);
        switch (name)
        {
            case "frac":
                return new Fraction(ReadAtom(), ReadAtom());
            case "text" when Peek() == '{':
                position++;
                return Closed(new Symbol(ReadWhile(next => next != '}'), SymbolKind.Upright));
            case "" when position < source.Length:
                var escaped = source[position++];
                return escaped is ',' or ' ' ? ThinSpace : Character($"{escaped}");
            default:
                return NamedSymbol(name);
        }
    }

    private Formula Closed(Formula group) =>
        position < source.Length && source[position++] == '}' ? group : throw new FormatException("a { is not closed");

    private static Symbol NamedSymbol(string name)
    {
        if (Functions.Contains(name))
            return new Symbol(name, SymbolKind.Upright);
        return Named.TryGetValue(name, out var character)
            ? Character(character)
            : throw new FormatException($"\\{name} is not known");
    }

    private static Symbol Character(string text)
    {
        if (Operators.Contains(text))
            return new Symbol(text, SymbolKind.Operator);

        var isVariable = char.IsLetter(text[0]) && text is not ("Σ" or "Δ");
        return new Symbol(text, isVariable ? SymbolKind.Variable : SymbolKind.Upright);
    }

    private char? Peek()
    {
        ReadWhile(char.IsWhiteSpace);
        return position < source.Length ? source[position] : null;
    }

    private string ReadWhile(Func<char, bool> belongs)
    {
        var start = position;
        while (position < source.Length && belongs(source[position]))
            position++;
        return source[start..position];
    }
}
