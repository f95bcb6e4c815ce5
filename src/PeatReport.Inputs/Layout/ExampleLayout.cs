using NetTopologySuite.Geometries;
using PeatReport.Core.Sites;

namespace PeatReport.Inputs.Layout;

/// <summary>
/// Recognises the layout that init writes by its contents, so that it is still known once a spreadsheet has saved it
/// again.
/// </summary>
internal static class ExampleLayout
{
    private const double SameMetres = 0.5;

    /// <summary>Each element of the example, with its first point.</summary>
    private static readonly (string Id, Coordinate Start)[] Elements =
    [
        ("T1", new(520_000, 720_000)),
        ("T2", new(520_400, 720_200)),
        ("Track 1", new(520_000, 720_000)),
        ("Substation", new(520_250, 719_900)),
    ];

    public static bool IsIn(IReadOnlyList<Element> layout) =>
        Array.TrueForAll(Elements, example => layout.Any(element => IsAt(element, example.Id, example.Start)));

    private static bool IsAt(Element element, string id, Coordinate start) =>
        element.Id == id && element.Geometry?.Coordinate?.Distance(start) < SameMetres;
}
