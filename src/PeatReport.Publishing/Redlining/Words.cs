using System.Text.RegularExpressions;
using DiffPlex;
using DiffPlex.Chunkers;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Redlining;

/// <summary>
/// Compares text word by word. A reference is known by what it points at, and a restricted area by its kind, so
/// renumbering is no change.
/// </summary>
internal static partial class Words
{
    public const RunStyle Changed = RunStyle.Inserted | RunStyle.Deleted;

    /// <summary>Equal for two texts that say the same.</summary>
    public static string Key(IReadOnlyList<Run> runs)
    {
        if (runs is [{ Anchor: null } only])
            return Unnumbered(only.Text);
        var keys = runs.Where(IsShown).Select(run => IsReference(run) ? KeyOf(run) : Unnumbered(run.Text));
        return string.Concat(keys);
    }

    /// <summary>The share of their words that two texts have in common: Dice's coefficient, from 0 to 1.</summary>
    public static double Similarity(IReadOnlyList<Run> before, IReadOnlyList<Run> after)
    {
        HashSet<string> old = [.. Key(before).Split(' ')];
        HashSet<string> now = [.. Key(after).Split(' ')];
        return 2.0 * old.Count(now.Contains) / (old.Count + now.Count);
    }

    /// <summary>The later text, with what is new marked as inserted, and what has gone put back as deleted.</summary>
    public static IReadOnlyList<Run> Mark(IReadOnlyList<Run> before, IReadOnlyList<Run> after)
    {
        // Most cells of a table are the same, or a single number.
        if (Key(before) == Key(after))
            return after is [{ Anchor: null, Url: null }] ? after : after.Unlinked();

        var old = TokensOf(before);
        var now = TokensOf(after);
        List<Run> marked = [];
        var done = 0;
        foreach (var (deleted, inserted) in Differences(old, now))
        {
            marked.AddRange(RunsOf(now[done..inserted.Start]));
            marked.AddRange(RunsOf(old[deleted]).With(RunStyle.Deleted));
            var wouldTouch = old[deleted] is [.., { IsSpace: false }] && now[inserted] is [{ IsSpace: false }, ..];
            if (wouldTouch)
                marked.Add(new Run(" "));
            marked.AddRange(RunsOf(now[inserted]).With(RunStyle.Inserted));
            done = inserted.End.Value;
        }

        marked.AddRange(RunsOf(now[done..]));
        return Joined(marked);
    }

    /// <summary>
    /// Marks changes to the letter: without the deleted runs it is the later text, and without the inserted the earlier.
    /// </summary>
    public static IReadOnlyList<Run> Track(IReadOnlyList<Run> before, IReadOnlyList<Run> after)
    {
        static IEnumerable<string?> Targets(IReadOnlyList<Run> runs) =>
            runs.Where(run => IsShown(run) && IsReference(run)).Select(run => run.Anchor);
        if (before.PlainText() == after.PlainText() && Targets(before).SequenceEqual(Targets(after)))
            return after;

        static Token[] Exact(IReadOnlyList<Run> runs) => [.. runs.Where(IsShown).SelectMany(ExactTokensOf)];
        var old = Exact(before);
        var now = Exact(after);
        List<Run> tracked = [];
        var done = 0;
        foreach (var (deleted, inserted) in Differences(old, now))
        {
            tracked.AddRange(RunsOf(now[done..inserted.Start]));
            tracked.AddRange(RunsOf(old[deleted]).Unlinked().With(RunStyle.Deleted));
            tracked.AddRange(RunsOf(now[inserted]).With(RunStyle.Inserted));
            done = inserted.End.Value;
        }

        tracked.AddRange(RunsOf(now[done..]));
        return Joined(tracked);
    }

    /// <summary>The stretches that differ. Two with only a space between them are one, which reads better.</summary>
    private static List<(Range Before, Range After)> Differences(Token[] before, Token[] after)
    {
        var diff = Differ.Instance.CreateDiffs(
            AsLines(before),
            AsLines(after),
            ignoreWhiteSpace: false,
            ignoreCase: false,
            LineChunker.Instance
        );
        List<(Range Before, Range After)> stretches = [];
        foreach (var block in diff.DiffBlocks)
        {
            var oldEnd = block.DeleteStartA + block.DeleteCountA;
            var newEnd = block.InsertStartB + block.InsertCountB;
            if (stretches is [.., var last] && after[last.After.End..block.InsertStartB] is [{ IsSpace: true }])
                stretches[^1] = (last.Before.Start..oldEnd, last.After.Start..newEnd);
            else
                stretches.Add((block.DeleteStartA..oldEnd, block.InsertStartB..newEnd));
        }

        return stretches;
    }

    /// <summary>DiffPlex compares lines, so each key is made one.</summary>
    private static string AsLines(Token[] tokens) =>
        string.Join('\n', tokens.Select(token => $"[{token.Key.ReplaceLineEndings(" ")}]"));

    private static Token[] TokensOf(IReadOnlyList<Run> runs) => [.. runs.Where(IsShown).SelectMany(TokensOf)];

    private static IEnumerable<Token> TokensOf(Run run)
    {
        if (IsReference(run))
            return [new Token(KeyOf(run), run with { Anchor = null })];

        Token TokenOf(Match word) =>
            new(Unnumbered(word.Value), run with { Text = word.Value, Anchor = null, Url = null });
        return WordOrSign().Matches(run.Text).Select(TokenOf);
    }

    /// <summary>A link is kept whole. A reference to another target is a change, even if it shows the same number.</summary>
    private static IEnumerable<Token> ExactTokensOf(Run run) =>
        run is { Anchor: null, Url: null }
            ? WordOrSign().Matches(run.Text).Select(word => new Token(word.Value, run with { Text = word.Value }))
            : [new Token(IsReference(run) ? run.Text + KeyOf(run) : run.Text, run)];

    private static IEnumerable<Run> RunsOf(Token[] tokens) => tokens.Select(token => token.Run);

    /// <summary>Neighbours of one style become one run. A line's end stays a run of its own.</summary>
    private static List<Run> Joined(List<Run> runs)
    {
        List<Run> joined = [];
        foreach (var run in runs)
        {
            var isPlain = run is { Text: not "\n", Anchor: null, Url: null };
            if (isPlain && joined is [.., { Text: not "\n", Anchor: null, Url: null } last] && last.Style == run.Style)
                joined[^1] = last with { Text = last.Text + run.Text };
            else
                joined.Add(run);
        }

        return joined;
    }

    private static bool IsShown(Run run) => !run.Style.HasFlag(RunStyle.PageReference);

    private static bool IsReference(Run run) => run.Anchor is not null && run.Style.HasFlag(RunStyle.Unbroken);

    private static string KeyOf(Run reference) => $"§{reference.Anchor}";

    private static string Unnumbered(string text) => text.Contains('S') ? AreaNumber().Replace(text, "") : text;

    /// <summary>A word or number, with its points and separators; or any one other character.</summary>
    [GeneratedRegex(@"[\p{L}\p{N}]+([.,’'][\p{L}\p{N}]+)*|\p{Cs}{2}|.", RegexOptions.Singleline)]
    private static partial Regex WordOrSign();

    /// <summary>The number in the name of a restricted area, such as SB3 or SR12.</summary>
    [GeneratedRegex(@"(?<=\bS[BR])[0-9]+\b")]
    private static partial Regex AreaNumber();

    /// <param name="Key">What is compared.</param>
    /// <param name="Run">What is shown.</param>
    private readonly record struct Token(string Key, Run Run)
    {
        public bool IsSpace => Key == " ";
    }
}
