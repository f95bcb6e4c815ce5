using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Formatting;
using PeatReport.Core.Layouts;
using PeatReport.Core.Measures;
using PeatReport.Core.Runouts;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Methods;
using PeatReport.Results.Entries;
using PeatReport.Results.Fields;
using PeatReport.Results.Wording;

namespace PeatReport.Workbench.Exploring;

/// <summary>An element's results, why it is rated as it is, and where a slide from it would go.</summary>
internal sealed class ElementSheet(ValueWriter values, ElementResult result, IMethodReport method)
{
    private const int MaxFactorsNamed = 3;

    private Labels Labels => values.Labels;

    private LayoutAssessment Assessment => values.Assessment;

    private ElementSetting Setting => result.Setting;

    public InfoSheet ToSheet()
    {
        var paths = Setting.Pieces.Select(piece => piece.Slide?.Path).OfType<SlidePath>().ToList();
        Passage[] passages =
        [
            new(
                "Why it is rated so",
                [.. Gaps(), .. Scoring(), .. method.Explain(result), .. result.Floors.Select(Describe)]
            ),
            new("Where a slide would go", [.. Slide(paths)]),
        ];
        return new InfoSheet(result.Element.Id, Labels[$"kind_{result.Element.Kind.Key()}"], [.. Facts()])
        {
            Passages = [.. passages.Where(passage => passage.Lines.Count > 0)],
            SlidePaths = Outline.Of(paths.Select(path => path.Line)),
        };
    }

    private IEnumerable<Fact> Facts()
    {
        yield return new Fact("Rating", values.RatingOf(result));
        yield return new Fact("Governing F", values.FosOf(result));
        if (result.Ground is not { } ground)
            yield break;

        string Range(Summary range, int decimals) =>
            Labels.Range(Numbers.Fixed(range.Min, decimals), Numbers.Fixed(range.Max, decimals));

        var orMore = Setting.Evidence.Unproven.Count > 0 ? " or more" : "";
        yield return new Fact("Peat depth", $"{Range(ground.DepthMetres, 2)} m{orMore}");
        if (ground.SlopeDegrees is { } slope)
            yield return new Fact("Slope", $"{Range(slope, 1)}°");

        yield return new Fact("Probes", $"{ground.Probes.Count}");
        var entry = ElementRecorder.Of(result);
        string? Print(ElementField number) =>
            number.Print(entry, values.Limits, Labels) is { } text ? text + number.Unit : null;

        yield return new Fact(ElementFields.Watercourse.Title(Labels), Print(ElementFields.Watercourse) ?? "Not known");
        foreach (var number in ElementFields.Others)
        {
            if (Print(number) is { } text)
                yield return new Fact(number.Title(Labels), text);
        }
        yield return new Fact("Peat to be dug", values.PeatDugAt(result));
    }

    private IEnumerable<string> Gaps()
    {
        if (result.Gaps.Count > 0)
            yield return $"A full rating needs {Labels.Join([.. result.Gaps.Select(gap => Labels[$"gap_{gap.Key()}"])])}.";
        if (result.Status == ElementStatus.NoPeat)
            yield return "No peat was found on its ground.";

        foreach (var waiver in result.Waivers)
            yield return $"It is rated without {Labels[$"gap_{waiver.Gap.Key()}"]}, as accepted: {waiver.Acceptance.Reason}";
    }

    private IEnumerable<string> Scoring()
    {
        if (Setting.Governing is { } governing)
        {
            var required = Numbers.Plain(governing.StabilityPoint.Peat.RequiredFos);
            var patch = governing.IsLocal ? ", in a small patch" : "";
            yield return $"The governing factor of safety is {values.Print(governing.Value)} "
                + $"({values.NameOf(governing.Case)}{patch}), where {required} is required.";
        }

        if (result is not { Gaps.Count: 0, MethodRating: { } rating, Risk.Score: { } score })
            yield break;

        yield return $"The {Assessment.Method.Name} method scores it {Numbers.Plain(score)} after controls, which is {rating}.";
        if (HighestObservations() is { Count: > 0 } highest)
            yield return $"Its highest walkover scores, before controls: {string.Join("; ", highest)}.";
    }

    private List<string> HighestObservations()
    {
        var scored =
            from factor in Assessment.Method.Factors
            let observation = result.Element.ObservationOf(factor.Key)
            let score = observation is null ? null : observation.Score ?? factor.UsualScoreOf(observation)
            where score > 1
            orderby score descending
            select $"{factor.Title.ToLowerInvariant()}, {score} of {factor.HighestScore}";
        return [.. scored.Take(MaxFactorsNamed)];
    }

    private string Describe(Floor floor) =>
        $"The rating is at least {floor.Rating} because {FloorWording.ReasonFor(floor, Assessment.Site.GroundRules, values.Limits, Labels)}.";

    private IEnumerable<string> Slide(List<SlidePath> paths)
    {
        if (paths is [var path])
        {
            var end = Labels[$"path_{path.End.Key()}"].ToLowerInvariant();
            yield return $"Its path is traced downhill for {ValueWriter.Metres(path.Line.Length)}, and ends {end}.";
        }
        else if (paths.Count > 1)
        {
            yield return $"A path is traced downhill from each of its {paths.Count} sections on peat.";
        }
        else if (Setting.HasPeat)
        {
            yield return "The path is not known, for want of terrain or a position.";
        }

        foreach (var reached in Setting.Reached)
        {
            var name = reached.Receptor.Name ?? $"an unnamed {reached.Receptor.Kind ?? "receptor"}";
            var verb = reached.IsTraced ? "passes" : "is assumed to reach";
            yield return $"It {verb} {name}, after {ValueWriter.Metres(reached.Metres)}.";
        }
    }
}
