using PeatReport.Core.Sites;
using PeatReport.Core.Sources;

namespace PeatReport.Documents.Variables;

/// <summary>Shares a site's photographs between the elements' sheets and the appendix.</summary>
internal sealed class PhotoAlbum
{
    public PhotoAlbum(ReportSources sources, Site site, bool showsByElement)
    {
        string? SubjectOf(SourceImage image) => showsByElement ? ElementLabels.Subject(image, site) : null;

        var photos = sources
            .Photos.Select(image => (Picture: PictureVariables.Of(image, sources), Subject: SubjectOf(image)))
            .ToList();
        var unplaced = photos.Where(photo => !photo.Picture.IsPlaced);
        ByElement = unplaced.ToLookup(photo => photo.Subject, photo => photo.Picture);
        All =
        [
            .. photos.Select(photo => photo.Subject is null ? photo.Picture : photo.Picture with { IsPlaced = true }),
        ];
    }

    /// <summary>The photographs that the engineer has not placed, by the id of the element that each shows.</summary>
    public ILookup<string?, PictureVariables> ByElement { get; }

    public IReadOnlyList<PictureVariables> All { get; }
}
