using PeatReport.Results.Changes;

namespace PeatReport.Results.Comparing;

/// <summary>Describes an item as it was and as it is, where either may be missing.</summary>
internal static class Pair
{
    public static Change ChangeOf<T>((T? Before, T? After) pair)
        where T : class =>
        pair switch
        {
            (null, _) => Change.Added,
            (_, null) => Change.Removed,
            _ => Change.Changed,
        };

    public static T Latest<T>((T? Before, T? After) pair)
        where T : class =>
        pair.After ?? pair.Before ?? throw new ArgumentException("Both sides are empty.", nameof(pair));
}
