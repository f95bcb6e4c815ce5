using PeatReport.Core.Measures;

namespace PeatReport.Documents.Variables;

/// <summary>The scores that take one rating.</summary>
internal sealed record BandVariables(string Rating, int From, int To)
{
    public static BandVariables Of(RatingBand band) => new(band.Rating.ToString(), band.From, band.To);
}
