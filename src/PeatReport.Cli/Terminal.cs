using PeatReport.Core.Diagnostics;

namespace PeatReport.Cli;

/// <summary>Results go to standard output; findings and progress go to standard error.</summary>
/// <param name="IsWatched">Whether messages go to a screen.</param>
internal sealed record Terminal(TextWriter Results, TextWriter Messages, bool IsWatched = false)
{
    public T WithProgress<T>(Func<Progress, T> work)
    {
        using var progress = new Progress(IsWatched ? Messages : null);
        return work(progress);
    }

    /// <param name="prefix">Goes before each path, where more than one site is being read.</param>
    public void Print(FindingList findings, string prefix = "")
    {
        foreach (var finding in findings.Sorted())
        {
            Messages.WriteLine(Printable($"{prefix}{finding.Place}: {finding.Severity.Key()}: {finding.Message}"));
            if (finding.Hint is { } hint)
                Messages.WriteLine(Printable($"  hint: {hint}"));
        }
    }

    public void Say(string result) => Results.WriteLine(Printable(result));

    public int Fail(string cause)
    {
        Messages.WriteLine(Printable($"peatreport: error: {cause}"));
        return ExitStatus.BadInput;
    }

    /// <summary>Text from files must not be able to steer the terminal.</summary>
    private static string Printable(string text) => string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));
}
