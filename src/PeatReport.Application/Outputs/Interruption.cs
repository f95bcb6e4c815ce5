using System.Runtime.InteropServices;

namespace PeatReport.Application.Outputs;

/// <summary>
/// Ctrl+C ends the program at once, but never between the swap of one output and the next, and it leaves no litter.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private static readonly Lock Gate = new();
    private static readonly List<Action> Tidying = [];

    private readonly Action undo;

    private Interruption(Action undo) => this.undo = undo;

    public static Interruption Listen(Action announce)
    {
        var signals = Array.ConvertAll([PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP], signal =>
            PosixSignalRegistration.Create(signal, _ => Stop(announce))
        );
        return new Interruption(() => Array.ForEach(signals, signal => signal.Dispose()));
    }

    /// <summary>Until it is disposed.</summary>
    public static Interruption TidyWith(Action tidy)
    {
        HoldOffDuring(() => Tidying.Add(tidy));
        return new Interruption(() => HoldOffDuring(() => Tidying.Remove(tidy)));
    }

    public static void HoldOffDuring(Action work)
    {
        lock (Gate)
            work();
    }

    public void Dispose() => undo();

    /// <summary>The gate is never opened again, and the process ends when this returns.</summary>
    private static void Stop(Action announce)
    {
        Gate.Enter();
        announce();
        try
        {
            Tidying.ForEach(tidy => tidy());
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next build clears what is left.
        }
    }
}
