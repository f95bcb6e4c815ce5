namespace PeatReport.Application.Outputs;

/// <summary>One line that says what a long command is doing, and is rubbed out when it is done.</summary>
/// <param name="screen">Where to show it. Null where messages go to a file or a pipe, which get no progress.</param>
internal sealed class Progress(TextWriter? screen) : IDisposable
{
    private int shown;

    public static Progress None => new(null);

    /// <summary>Rewrites the line with a carriage return and spaces, which every Windows console understands.</summary>
    public void Step(string activity)
    {
        screen?.Write($"\r{$"{activity}…".PadRight(shown)}");
        shown = activity.Length + 1;
    }

    public void Dispose() => screen?.Write(shown == 0 ? "" : $"\r{new string(' ', shown)}\r");
}
