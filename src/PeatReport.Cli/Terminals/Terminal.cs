using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Cli.Terminals;

/// <summary>Results go to standard output; findings and progress go to standard error.</summary>
/// <param name="IsScreen">Whether messages go to a screen.</param>
/// <param name="SetColour">
/// Colours the results that follow, or with null stops; itself null where they do not go to a screen.
/// </param>
internal sealed record Terminal(
    TextWriter Results,
    TextWriter Messages,
    bool IsScreen = false,
    Action<ConsoleColor?>? SetColour = null
)
{
    /// <summary>Where answers are typed. Null where nobody is there to ask.</summary>
    public TextReader? Keyboard { get; init; }

    public static Terminal OfConsole()
    {
        var isPlain = Console.IsOutputRedirected || Environment.GetEnvironmentVariable("NO_COLOR") is { Length: > 0 };
        var isWatched = !Console.IsErrorRedirected;
        return new Terminal(Console.Out, Console.Error, isWatched, isPlain ? null : SetConsoleColour)
        {
            Keyboard = isWatched && !Console.IsInputRedirected ? Console.In : null,
        };
    }

    public Progress StartProgress() => new(IsScreen ? Messages : null);

    public T WithProgress<T>(Func<Progress, T> work)
    {
        using var progress = StartProgress();
        return work(progress);
    }

    public void Print(FindingList findings, string prefix = "")
    {
        foreach (var line in findings.Sorted().SelectMany(finding => MessageText.Lines(finding, prefix)))
            Messages.WriteLine(line);
    }

    public void Say(string result, ConsoleColor? colour = null)
    {
        var setColour = colour is null ? null : SetColour;
        setColour?.Invoke(colour);
        Results.WriteLine(MessageText.Printable(result));
        setColour?.Invoke(null);
    }

    /// <summary>Asks a question. Null where there is no keyboard, or no more input.</summary>
    public string? Ask(string question)
    {
        if (Keyboard is null)
            return null;

        Messages.Write(MessageText.Printable($"{question}: "));
        return Keyboard.ReadLine()?.Trim();
    }

    public int Fail(string cause)
    {
        Messages.WriteLine(MessageText.Printable($"peatreport: error: {cause}"));
        return ExitStatus.BadInput;
    }

    private static void SetConsoleColour(ConsoleColor? colour)
    {
        if (colour is { } chosen)
            Console.ForegroundColor = chosen;
        else
            Console.ResetColor();
    }
}
