using PeatReport.Core.Desk;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Documents.Desk;
using PeatReport.Documents.Wording;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

/// <summary>The features that were mapped, and the photographs that have a place.</summary>
internal sealed class WalkoverVariables(ElementContext context, ReportSources sources)
{
    private readonly DeskData desk = context.Assessment.Site.Desk;

    public int FeatureCount => desk.Features.Count;

    /// <summary>How far from a footprint a feature is listed.</summary>
    public double ReachM { get; } = NearFeature.ReachMetres;

    public IReadOnlyList<FeatureKindVariables> Kinds =>
        [
            .. desk
                .Features.GroupBy(feature => feature.Legend)
                .OrderBy(alike => alike.Key)
                .Select(alike => KindOf([.. alike])),
        ];

    /// <summary>The features that have a comment or a photograph.</summary>
    public IReadOnlyList<FeatureVariables> Noted =>
        [
            .. desk
                .Features.Where(feature => (feature.Comment ?? feature.Photo) is not null)
                .OrderBy(feature => feature.Legend)
                .Select(FeatureOf),
        ];

    public IReadOnlyList<PlacedPhotoVariables> Photos => [.. desk.Photos.Select(PhotoOf)];

    private FeatureKindVariables KindOf(List<WalkoverFeature> alike)
    {
        var reachMetres = context.Rules.ReachMetres;
        var elements = context.Assessment.Desk.Features.Where(near =>
            near.Any(each => each.Feature.Legend == alike[0].Legend && each.Metres <= reachMetres)
        );
        return new FeatureKindVariables(
            alike[0].Kind.Key(),
            context.Labels.NameOf(alike[0]),
            alike.Count,
            [.. elements.Select(near => near.Key).Order(NaturalOrder.Instance)]
        );
    }

    private FeatureVariables FeatureOf(WalkoverFeature feature)
    {
        var photo = desk
            .Photos.Index()
            .Where(each => each.Item.Path == feature.Photo)
            .Select(each => PhotoLayer.KeyOf(each.Index, context.Labels));
        return new FeatureVariables(
            feature.Id,
            context.Labels.NameOf(feature),
            context.PlaceDescriber.Of(feature.Geometry),
            feature.Comment,
            photo.FirstOrDefault()
        );
    }

    private PlacedPhotoVariables PhotoOf(PlacedPhoto photo, int index)
    {
        var picture = PictureVariables.Of(sources.Photos.First(image => image.Path == photo.Path), sources);
        return new PlacedPhotoVariables(
            PhotoLayer.KeyOf(index, context.Labels),
            picture,
            photo.Position.Easting,
            photo.Position.Northing,
            context.PlaceDescriber.Of(photo.Position.ToPoint())
        );
    }
}

/// <param name="Elements">The ids of the elements that have such a feature on their ground.</param>
internal sealed record FeatureKindVariables(string Key, string Name, int Count, IReadOnlyList<string> Elements);

/// <param name="Photo">The key of its photograph on the plan.</param>
internal sealed record FeatureVariables(string? Id, string Kind, string Place, string? Comment, string? Photo);

/// <param name="Key">The photograph's key on the plan.</param>
internal sealed record PlacedPhotoVariables(
    string Key,
    PictureVariables Picture,
    double Easting,
    double Northing,
    string Place
);

/// <param name="DistanceM">The distance from the element's footprint.</param>
internal sealed record NearFeatureVariables(string? Id, string Kind, double DistanceM);
