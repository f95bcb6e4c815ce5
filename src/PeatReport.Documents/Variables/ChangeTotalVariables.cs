using PeatReport.Core.Formatting;
using PeatReport.Documents.Wording;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Documents.Variables;

/// <summary>The peat to be dug in each version, in whole cubic metres. A rise is negative for a saving.</summary>
internal sealed class PeatChangeVariables
{
    private readonly ChangeSet changes;
    private readonly Labels labels;
    private readonly PeatComparison peat;

    /// <summary>The rise in volume from removing, adding and moving elements, and at the other elements.</summary>
    private readonly double[] rises;

    public PeatChangeVariables(ChangeSet changes, Labels labels)
    {
        this.changes = changes;
        this.labels = labels;
        peat = new PeatComparison(changes.Before, changes.After, changes.Losses);
        double RiseBy(Change kind) => peat.RiseAt(changes.Elements.Where(change => change.Change == kind));

        double[] byLayout = [RiseBy(Change.Removed), RiseBy(Change.Added), RiseBy(Change.Moved)];
        var elsewhere = (peat.AfterM3 - peat.BeforeM3 ?? 0) - byLayout.Sum();
        rises = [.. byLayout.Append(elsewhere).Select(rise => Math.Round(rise))];

        // The largest part takes up the rounding, so that the parts add up to the whole.
        var largest = Array.IndexOf(rises, rises.MaxBy(Math.Abs));
        rises[largest] += (RiseM3 ?? 0) - rises.Sum();
    }

    /// <summary>Either version has works that are dug.</summary>
    public bool IsDug => changes.Before.Volumes?.Elements.Count > 0 || changes.After.Volumes?.Elements.Count > 0;

    public bool IsComparable => peat.IsComparable;

    /// <summary>The earlier version's total. Null where it is incomplete.</summary>
    public double? BeforeM3 => Whole(peat.BeforeM3);

    public double? AfterM3 => Whole(peat.AfterM3);

    /// <summary>The rise in the total. It is null, as are its parts, where the two cannot be compared.</summary>
    public double? RiseM3 => IsComparable ? AfterM3 - BeforeM3 : null;

    public double? ByRemovingM3 => Part(0);

    public double? ByAddingM3 => Part(1);

    public double? ByMovingM3 => Part(2);

    public double? ElsewhereM3 => Part(3);

    public IReadOnlyList<string> UnknownBefore =>
        [.. peat.UnknownBefore.Select(id => labels.NameOfEarlier(id, changes))];

    public IReadOnlyList<string> UnknownAfter => [.. peat.UnknownAfter.Select(id => labels.NameOfLater(id, changes))];

    public IReadOnlyList<string> OnLessData => [.. peat.OnLessData.Select(id => labels.NameOfLater(id, changes))];

    public double RoomBeforeM3 => Math.Round(RoomIn(changes.Before));

    public double RoomAfterM3 => Math.Round(RoomIn(changes.After));

    /// <summary>Whether either version says where its peat is to go, by a management plan or a store.</summary>
    public bool HasBalance =>
        ((ResultsFile[])[changes.Before, changes.After]).Any(results =>
            results.Management is not null || results.Volumes?.Stores.Count > 0
        );

    public bool IsRoomComparable => peat.IsRoomComparable;

    /// <summary>The room that is left once the peat is stored, allowing for bulking. Negative where there is too little.</summary>
    public double SpareBeforeM3 => Spare(changes.Before);

    public double SpareAfterM3 => Spare(changes.After);

    private static double Spare(ResultsFile results) =>
        results.Volumes is { } volumes ? Math.Round(RoomIn(results) - volumes.TotalM3 * volumes.Bulking) : 0;

    private static double RoomIn(ResultsFile results) =>
        results.Volumes?.ReuseCapacityM3 ?? results.Volumes?.CapacityM3 ?? 0;

    private double? Part(int index) => IsComparable ? rises[index] : null;

    private static double? Whole(double? cubicMetres) => cubicMetres is { } value ? Math.Round(value) : null;
}

/// <summary>The restricted ground in each version.</summary>
internal sealed class RestrictedChangeVariables(ChangeSet changes, Labels labels)
{
    public RestrictedStateVariables Before { get; } = new(changes.Before, id => labels.NameOfEarlier(id, changes));

    public RestrictedStateVariables After { get; } = new(changes.After, id => labels.NameOfLater(id, changes));

    /// <summary>With less data, ground can drop out of the analysis and so seem to be freed.</summary>
    public bool IsComparable => !changes.Losses.BearOnRestrictions && Before.IsMapped == After.IsMapped;
}

/// <summary>Its areas are rounded to hundredths of a hectare, so that their differences are those of what is printed.</summary>
/// <param name="nameOf">Gives an element the one name that it has in both versions.</param>
internal sealed class RestrictedStateVariables(ResultsFile results, Func<string, string> nameOf)
{
    private const string Buffer = "safety_buffer";

    /// <summary>Without terrain there is none but what the engineer has drawn.</summary>
    public bool IsMapped => results.Grid is not null;

    public double AnalysedHa => Hectares(DataLosses.AnalysedM2(results) ?? 0);

    public double BufferHa => Hectares(Of(Buffer).Sum(area => area.AreaM2));

    public double StockpileHa => Hectares(Of("stockpile").Sum(area => area.AreaM2));

    public IReadOnlyList<string> InBuffers =>
        [.. Of(Buffer).SelectMany(area => area.Elements).Distinct().Select(nameOf)];

    /// <summary>Some works stand where it is not known whether there would be a buffer.</summary>
    public bool HasUnknownGround => results.Elements.Any(element => element.IsGroundInDoubt());

    private IEnumerable<RestrictedAreaEntry> Of(string kind) =>
        results.RestrictedAreas.Where(area => area.Kind == kind);

    private static double Hectares(double squareMetres) =>
        Math.Round(squareMetres / GridVariables.SquareMetresInHectare, 2);
}
