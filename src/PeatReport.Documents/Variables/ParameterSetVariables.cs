using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Layouts;
using PeatReport.Core.Measures;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Variables;

/// <summary>One element's result with one set of parameters.</summary>
/// <param name="Class">The stability class of the element's ground with this set.</param>
internal sealed record SetElementVariables(string Id, string Class, FosVariable? Lowest) : INamed
{
    public static SetElementVariables Of(ElementResult element, ParameterSetResult set, FosPrinter printer)
    {
        var id = element.Element.Id;
        if (set.Grounds[id] is { Governing: { } governing } ground)
            return new(id, element.ClassOf(ground).Key(), printer.One(governing.Value, governing.Class));
        return new(id, element.Class?.Key() ?? element.Status.Key(), Lowest: null);
    }
}

/// <summary>The analysis with one set of parameters. The first set is the design one, and has no name.</summary>
internal sealed class ParameterSetVariables(ParameterSetResult result, Assessment assessment, FosPrinter printer)
{
    public string Name => result.Set.Name;

    public ParameterVariables Parameters => new(result.Set.Parameters);

    public FosCaseVariables? Fos =>
        printer.Cases(result.Lowest, loadCase =>
            StabilityClasses.Of(result.Lowest.GetValueOrDefault()[loadCase], result.Set.Parameters.RequiredFos)
        );

    public int ProbesShort => result.ProbesShort;

    public double? ShortHa => result.ShortArea / GridVariables.SquareMetresInHectare;

    /// <summary>The elements' results with this set, in the order of the layout.</summary>
    public IReadOnlyList<SetElementVariables> Elements { get; } =
    [.. assessment.Elements.Select(element => SetElementVariables.Of(element, result, printer))];

    /// <summary>The elements that are in a worse class than with the design values, the lowest factor first.</summary>
    public IReadOnlyList<SetElementVariables> Worsened =>
        [
            .. assessment
                .Elements.Zip(Elements)
                .Where(pair =>
                    result.Grounds[pair.Second.Id]?.Governing?.Class is { } found
                    && found.FallsShort()
                    && !(found <= pair.First.Class)
                )
                .Select(pair => pair.Second)
                .OrderBy(element => element.Lowest?.Value)
                .ThenBy(element => element.Id, NaturalOrder.Instance),
        ];

    public IReadOnlyList<SetElementVariables> FallingShort =>
        [
            .. Elements
                .Where(element => result.Grounds[element.Id]?.Governing?.Class.FallsShort() == true)
                .OrderBy(element => element.Id, NaturalOrder.Instance),
        ];
}
