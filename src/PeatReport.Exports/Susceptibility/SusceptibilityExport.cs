using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Susceptibility;
using PeatReport.Core.Verdicts;
using PeatReport.Exports.Excel;
using PeatReport.Exports.Gis;
using PeatReport.Exports.Methods;
using PeatReport.Results.Layers;
using PeatReport.Results.Susceptibility;

namespace PeatReport.Exports.Susceptibility;

/// <summary>The susceptibility method's part of the exports.</summary>
internal sealed class SusceptibilityExport(SusceptibilityStudy study) : IMethodExport
{
    private readonly IReadOnlyList<RatingLimit> limits = RatingLimit.Of(study.Scales.Ratings);

    public IReadOnlyList<Worksheet> Sheets(IReadOnlyList<ElementResult> elements) =>
        [RiskSheet(elements), SourceSheet()];

    public IEnumerable<GisRaster> Rasters(Labels labels)
    {
        var likelihood = study.Likelihood;
        var frame = likelihood.Score.Frame;
        var classes = RasterClass.Numbered(1, LikelihoodClasses.Of(study.Scales));
        var bySum = classes.Zip(study.Scales.Likelihoods, (entry, band) => entry with { UpTo = band.To });
        yield return new("likelihood-score", () => likelihood.Score) { Style = [.. bySum] };
        yield return GisRaster.OfClasses("likelihood-class", frame, likelihood.At).Styled(classes);
        yield return new("facets", () => likelihood.Facets);
        foreach (var (factor, scores, _) in likelihood.Layers)
        {
            int? ScoreIn(int cell) => scores[cell] == FactorLayer.NoScore ? null : scores[cell];
            var style = Ramps
                .Scores(factor, labels)
                .Select(entry => new RasterClass(entry.Score, entry.Name, entry.Colour));
            yield return GisRaster.OfClasses($"score-{Spelling.Fold(factor.Key)}", frame, ScoreIn).Styled([.. style]);
        }
    }

    public IEnumerable<GisLayer> Layers() => [SourceLayer(), ZoneLayer()];

    private GisLayer SourceLayer() =>
        new GisLayerBuilder<SourceResult>("sources", study.Sources, result => result.Source.Area)
            .Text("id", result => result.Id)
            .Text("element", result => result.Source.Element.Id)
            .Number("likelihood", result => result.Source.Likelihood)
            .Number("consequence", result => result.Consequence)
            .Number("risk", result => result.Risk)
            .Text("rating", result => result.Rating?.ToString())
            .Number("volume_m3", result => result.Runout.Volume)
            .Text("ends_at", result => result.Runout.End.Key())
            .Build();

    private GisLayer ZoneLayer()
    {
        var zones =
            from result in study.Sources
            from zone in result.Runout.Zones
            where !zone.Area.IsEmpty
            select (result, zone);
        return new GisLayerBuilder<(SourceResult Result, RunoutZone Zone)>("runout_zones", zones, entry =>
            entry.Zone.Area
        )
            .Text("source", entry => entry.Result.Id)
            .Number("to_m", entry => entry.Zone.ToMetres)
            .Number("thickness_m", entry => entry.Zone.ThicknessMetres)
            .Number("is_reached", entry => entry.Result.Runout.Reached.Contains(entry.Zone) ? 1 : 0)
            .Build();
    }

    private Worksheet SourceSheet()
    {
        var sheet = new Worksheet(
            "Sources",
            ("id", 6),
            ("element", 22),
            ("likelihood", 8),
            ("consequence", 8),
            ("risk", 8),
            ("rating", 14),
            ("ends_at", 14)
        );
        foreach (var source in study.Sources)
        {
            var row = sheet.Next;
            var rating = source.Runout.IsUnknown
                ? "at least this risk"
                : SheetCell.OfFormula(RiskFormulas.Banded($"E{row}", limits), $"{source.Rating}");
            sheet.Add(
                source.Id,
                source.Source.Element.Id,
                SheetCell.Input(source.Source.Likelihood),
                SheetCell.Input(source.MinConsequence),
                SheetCell.OfFormula($"C{row}*D{row}", source.MinRisk),
                rating,
                source.Runout.End.Key()
            );
        }

        return sheet;
    }

    private Worksheet RiskSheet(IReadOnlyList<ElementResult> elements)
    {
        var sheet = new Worksheet("Risk", ("element", 22), ("likelihood", 8), ("risk", 8), ("rating", 14));
        foreach (var result in elements)
        {
            var row = sheet.Next;
            var (likelihood, risk, sources, _, _) = (SusceptibilityRisk)result.Risk;

            // A source's row is one more than its number, since the first row holds the headings.
            var formula =
                sources.Count == 0
                    ? $"MAX(1,B{row})"
                    : $"MAX(Sources!E{sources[0].Number + 1}:E{sources[^1].Number + 1})";
            sheet.Add(
                result.Element.Id,
                sources.Count == 0 ? SheetCell.Input(likelihood) : (double?)likelihood,
                result.Rating is null ? default : SheetCell.OfFormula(formula, risk),
                RiskFormulas.Rating(result, row, $"C{row}", limits)
            );
        }

        return sheet;
    }
}
