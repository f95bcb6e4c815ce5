namespace PeatReport.Application.Watching;

/// <summary>Wakes everything that is waiting for the next change.</summary>
internal sealed class AsyncSignal
{
    private TaskCompletionSource next = NewSource();

    /// <summary>Waits until a condition holds. It is tested now, and again after each <see cref="Raise"/>.</summary>
    public async Task WaitUntilAsync(Func<bool> condition, CancellationToken cancel)
    {
        // The task is taken before the test, so that a change between the two is not missed.
        for (var change = Volatile.Read(ref next).Task; !condition(); change = Volatile.Read(ref next).Task)
            await change.WaitAsync(cancel).ConfigureAwait(false);
    }

    public void Raise() => Interlocked.Exchange(ref next, NewSource()).SetResult();

    private static TaskCompletionSource NewSource() => new(TaskCreationOptions.RunContinuationsAsynchronously);
}
