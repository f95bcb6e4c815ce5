using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Runouts;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Wording;

namespace PeatReport.Cli.Exploring;

/// <summary>An element's results, why it is rated as it is, and where a slide from it would go.</summary>
internal sealed class ElementSheet(FigureWriter figures, ElementResult result)
{
    private const int MostFactorsNamed = 3;

    private Labels Labels => figures.Context.Labels;

    private Assessment Assessment => figures.Context.Assessment;

    private ElementSetting Setting => result.Setting;

    public InfoSheet ToSheet()
    {
        var paths = Setting.Pieces.Select(piece => piece.Slide?.Path).OfType<SlidePath>().ToList();
        Passage[] passages =
        [
            new("Why it is rated so", [.. Gaps(), .. Scoring(), .. result.Floors.Select(Describe)]),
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
        yield return new Fact("Rating", figures.RatingOf(result));
        yield return new Fact("Governing F", figures.FosOf(result));
        if (result.Ground is not { } ground)
            yield break;

        string Range(Summary values, int decimals) =>
            Labels.Range(Numbers.Fixed(values.Min, decimals), Numbers.Fixed(values.Max, decimals));

        var orMore = Setting.Evidence.Unproven.Count > 0 ? " or more" : "";
        yield return new Fact("Peat depth", $"{Range(ground.DepthMetres, 2)} m{orMore}");
        if (ground.SlopeDegrees is { } slope)
            yield return new Fact("Slope", $"{Range(slope, 1)}°");

        yield return new Fact("Probes", $"{ground.Probes.Count}");
        var water = result.Watercourse;
        var distance = water?.MeasuredMetres is { } metres ? Numbers.Fixed(metres, 0) : water?.Band;
        yield return new Fact("Distance to water", distance is null ? "Not known" : $"{distance} m");
        yield return new Fact("Peat to be dug", figures.PeatDugAt(result));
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
            var required = Numbers.Plain(governing.Spot.Peat.RequiredFos);
            var patch = governing.IsLocal ? ", in a small patch" : "";
            yield return $"The governing factor of safety is {figures.Print(governing.Value)} "
                + $"({figures.NameOf(governing.Case)}{patch}), where {required} is required.";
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
            let seen = result.Element.ObservationOf(factor.Key)
            let score = seen is null ? null : seen.Score ?? factor.UsualScoreOf(seen)
            where score > 1
            orderby score descending
            select $"{factor.Title.ToLowerInvariant()}, {score} of {factor.HighestScore}";
        return [.. scored.Take(MostFactorsNamed)];
    }

    private string Describe(Floor floor)
    {
        var fos = floor.Fos is { } value ? figures.Print(value) : "";
        var cause = floor.Kind switch
        {
            FloorKind.Unstable => $"Its ground is calculated to fail (F {fos})",
            FloorKind.Marginal => $"Its ground is marginal (F {fos})",
            FloorKind.Bearing => $"The peat is too soft to bear its load (F {fos})",
            FloorKind.Heap => $"The stored peat would not stand on that slope (F {fos})",
            FloorKind.FailingNearby => $"Peat that is calculated to fail lies uphill or downhill of it (F {fos})",
            FloorKind.WeakVane => $"At the strength measured by vane {floor.Vane?.Id}, F is {fos}",
            FloorKind.BelowFailingWorks => $"A slide from {floor.Subject}, which is calculated to fail, would reach it",
            FloorKind.KnownFailure => $"The known failure {floor.Subject} is close to it",
            FloorKind.Crack => "A crack is mapped close to it",
            FloorKind.StorageByWater => "It stores peat close to a watercourse",
            _ => "A slide is so likely that those who work there are at risk",
        };
        return $"{cause}, so it cannot be rated below {floor.Rating}.";
    }

    private IEnumerable<string> Slide(List<SlidePath> paths)
    {
        if (paths is [var path])
        {
            var end = Labels[$"path_{path.End.Key()}"].ToLowerInvariant();
            yield return $"Its path is traced downhill for {FigureWriter.Metres(path.Line.Length)}, and ends {end}.";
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
            yield return $"It {verb} {name}, after {FigureWriter.Metres(reached.Metres)}.";
        }
    }
}
