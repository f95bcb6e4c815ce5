using System.Runtime.InteropServices;

namespace PeatReport.Application.Outputs;

/// <summary>
/// Handles Ctrl+C, which ends the program at once, but never between the swap of one output and the next, and leaves no
/// litter.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private static readonly Lock Gate = new();
    private static readonly List<Action> Cleanups = [];

    private readonly Action undo;

    private Interruption(Action undo) => this.undo = undo;

    public static Interruption Listen(Action announce)
    {
        var signals = Array.ConvertAll([PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP], signal =>
            PosixSignalRegistration.Create(signal, _ => Stop(announce))
        );
        return new Interruption(() => Array.ForEach(signals, signal => signal.Dispose()));
    }

    /// <summary>Registers an action to run on Ctrl+C, until the result is disposed.</summary>
    public static Interruption OnInterrupt(Action cleanup)
    {
        HoldOffDuring(() => Cleanups.Add(cleanup));
        return new Interruption(() => HoldOffDuring(() => Cleanups.Remove(cleanup)));
    }

    public static void HoldOffDuring(Action work)
    {
        lock (Gate)
            work();
    }

    public void Dispose() => undo();

    /// <summary>Tidies up. The lock is never released, and the process ends when this returns.</summary>
    private static void Stop(Action announce)
    {
        Gate.Enter();
        announce();
        try
        {
            Cleanups.ForEach(cleanup => cleanup());
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next build clears what is left.
        }
    }
}
