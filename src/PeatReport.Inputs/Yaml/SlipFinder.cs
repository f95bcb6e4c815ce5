using PeatReport.Core.Diagnostics;

namespace PeatReport.Inputs.Yaml;

/// <summary>
/// Reads a YAML file so that one slip gives one error. A wrong indent or a misspelt key makes other keys seem missing
/// or unknown, so each likely slip is mended in turn. The one that explains the most is reported, and the file is read
/// as if it had not been made.
/// </summary>
/// <param name="read">Makes a value of the file's keys. It is called for each attempt.</param>
internal sealed class SlipFinder<T>(string path, Func<YamlMap, FindingList, T?> read)
    where T : class
{
    private const int MaxSlips = 4;
    private const int MaxAttempts = 150;

    /// <summary>Each attempt parses the whole file, so a huge one is not searched.</summary>
    private const int MaxCharacters = 100_000;

    private static readonly string[] ShapeCodes = ["bad-yaml", "unknown-key", "missing-key", "wrong-shape"];

    /// <summary>Null, with an error, if the text cannot be parsed even so.</summary>
    public T? Read(string text, FindingList findings)
    {
        var reading = Attempt(text);
        for (var slips = 0; slips < MaxSlips && text.Length <= MaxCharacters; slips++)
        {
            if ((Respelt(reading) ?? Reindented(reading)) is not var (mended, slip))
                break;
            findings.Add(slip);
            reading = mended;
        }

        // What is read keeps its list, to report faults that only other files reveal. So no attempt's value will do.
        return YamlFile.Parse(reading.Text, path, findings) is { } yaml ? read(yaml, findings) : null;
    }

    private Reading Attempt(string text)
    {
        var findings = new FindingList();
        var yaml = YamlFile.Parse(text, path, findings);
        if (yaml is not null)
            read(yaml, findings);
        return new Reading(text, yaml, findings);
    }

    private (Reading Mended, Finding Slip)? Respelt(Reading reading)
    {
        if (reading.Yaml?.Misspellings().FirstOrDefault() is not { } misspelling)
            return null;

        bool IsAboutIt(Finding fault) =>
            fault.Place.Line == misspelling.Line && fault.Message == YamlMap.UnknownKey(misspelling.Typed);

        var mended = Attempt(new YamlLines(reading.Text).With(misspelling));
        var isMended = mended.Yaml is not null && !mended.Faults.Exists(IsAboutIt);
        return isMended && reading.Faults.Find(IsAboutIt) is { } slip ? (mended, slip) : null;
    }

    private (Reading Mended, Finding Slip)? Reindented(Reading reading)
    {
        var lines = new YamlLines(reading.Text);
        var faulted = reading.Faults.Select(fault => fault.Place.Line ?? 0).Distinct().ToList();
        Mending? best = null;
        foreach (var move in lines.Suspects(faulted).Take(MaxAttempts))
        {
            var mending = new Mending(Attempt(lines.With(move)), move);
            if (Explains(mending, reading, lines) && (best is null || IsBetter(mending, best, faulted)))
                best = mending;
        }

        return best is { } found ? (found.Mended, Describe(found.Move, lines, reading)) : null;
    }

    private static bool Explains(Mending mending, Reading reading, YamlLines lines)
    {
        var (mended, move) = mending;
        if (mended.Yaml is null || mended.Faults.Exists(fault => move.Covers(fault.Place.Line)))
            return false;
        if (reading.Yaml is null)
            return true;

        // Any unknown key could be hidden among the user's own keys, so a long way in to those proves nothing.
        var isLongWay = move.Indent - lines.IndentOf(move.First) > YamlLines.UsualStep;
        if (isLongWay && mended.Yaml.TakesAnyKeyAt(move.First))
            return false;

        // A file that parses may have no such slip at all, so the mending must cure something and harm nothing.
        return mended.Errors.Count < reading.Errors.Count && !mended.Errors.Except(reading.Errors).Any();
    }

    /// <summary>Where two lines disagree, and either could move, the one with an odd indent or with the error does.</summary>
    private static bool IsBetter(Mending one, Mending other, List<int> faulted)
    {
        (int Errors, int Lines, bool IsOdd, bool IsElsewhere) Cost(Mending mending) =>
            (
                mending.Mended.Errors.Count,
                mending.Move.Last - mending.Move.First,
                int.IsOddInteger(mending.Move.Indent),
                !faulted.Contains(mending.Move.First)
            );
        return Cost(one).CompareTo(Cost(other)) < 0;
    }

    private Finding Describe(Reindent move, YamlLines lines, Reading reading)
    {
        var following = move.Last > move.First ? $", and the lines down to {move.Last} with it" : "";
        var start = move.Indent == 0 ? "at the margin" : $"with {Spaces(move.Indent)}";
        return new Finding(
            Severity.Error,
            reading.Yaml is null ? "bad-yaml" : "wrong-indent",
            new Place(path, move.First),
            $"this line is wrongly indented: it starts with {Spaces(lines.IndentOf(move.First))}",
            $"start it {start}{following}"
        );
    }

    private static string Spaces(int count) =>
        count switch
        {
            0 => "no spaces",
            1 => "1 space",
            _ => $"{count} spaces",
        };

    private sealed record Mending(Reading Mended, Reindent Move);

    /// <param name="Yaml">Null where the text does not parse.</param>
    private sealed record Reading(string Text, YamlMap? Yaml, FindingList Findings)
    {
        public List<Finding> Errors { get; } =
        [.. Findings.Sorted().Where(finding => finding.Severity == Severity.Error)];

        /// <summary>The errors in the file's shape, and not in its values.</summary>
        public List<Finding> Faults => Errors.FindAll(error => ShapeCodes.Contains(error.Code));
    }
}
