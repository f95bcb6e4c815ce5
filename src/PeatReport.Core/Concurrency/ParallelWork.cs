using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace PeatReport.Core.Concurrency;

/// <summary>The one place that shares work out between the cores. No result depends on how many there are.</summary>
internal static class ParallelWork
{
    private static readonly ParallelOptions OneForEachCore = new()
    {
        MaxDegreeOfParallelism = Environment.ProcessorCount,
    };

    /// <summary>
    /// Maps a list in parallel. The items start in order, one at a time, so a slow one holds up no others.
    /// </summary>
    public static TResult[] Select<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> map) =>
        Select(items, (item, _) => map(item));

    public static TResult[] Select<T, TResult>(IReadOnlyList<T> items, Func<T, int, TResult> map)
    {
        var results = new TResult[items.Count];
        ForEach(items.Count, i => results[i] = map(items[i], i));
        return results;
    }

    /// <summary>Does two things at once, and ends when both have.</summary>
    public static T Run<T>(Func<T> work, Action background)
    {
        var other = Task.Run(background);
        var result = work();
        other.GetAwaiter().GetResult();
        return result;
    }

    public static (TFirst First, TSecond Second) Invoke<TFirst, TSecond>(Func<TFirst> first, Func<TSecond> second)
    {
        var other = Task.Run(second);
        return (first(), other.GetAwaiter().GetResult());
    }

    public static void Invoke(Action first, Action second) => RunUnwrapped(() => Parallel.Invoke(first, second));

    /// <summary>
    /// A parallel loop for many small pieces of work of much the same size, such as the rows of a grid.
    /// </summary>
    public static void For(int count, Action<int> work) => RunUnwrapped(() => Parallel.For(0, count, work));

    /// <summary>Does jobs in turn on another core, for as long as some other work lasts.</summary>
    public static T Ahead<T>(IEnumerable<Action> jobs, Func<T> work)
    {
        using var done = new CancellationTokenSource();
        void RunJobs()
        {
            foreach (var job in jobs.TakeWhile(_ => !done.IsCancellationRequested))
                job();
        }

        // On a thread of its own, so that the pool's are left for the work.
        var ahead = Task.Factory.StartNew(
            RunJobs,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        try
        {
            return work();
        }
        finally
        {
            // A job that failed will fail again, if its result is wanted.
            done.Cancel();
            Task.WaitAny(ahead);
        }
    }

    /// <summary>Starts work that nothing needs yet. Its value waits for it to end.</summary>
    public static Lazy<T> Start<T>(Func<T> work)
    {
        var started = Task.Run(work);
        return new Lazy<T>(() => started.GetAwaiter().GetResult());
    }

    private static void ForEach(int count, Action<int> work)
    {
        var oneAtATime = Partitioner.Create(Enumerable.Range(0, count), EnumerablePartitionerOptions.NoBuffering);
        RunUnwrapped(() => Parallel.ForEach(oneAtATime, OneForEachCore, work));
    }

    /// <summary>
    /// Runs parallel work, and throws a failure as itself and not as an AggregateException, once the work that had
    /// started has ended.
    /// </summary>
    private static void RunUnwrapped(Action work)
    {
        try
        {
            work();
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
