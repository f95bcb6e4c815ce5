using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Documents.Plans;
using PeatReport.Publishing.Drafting;
using SkiaSharp;

namespace PeatReport.Documents.Desk;

/// <summary>Where photographs were taken, numbered as the report's table of them is.</summary>
internal sealed class PhotoLayer(IReadOnlyList<PlacedPhoto> photos, Labels words) : PlanLayer
{
    private const float HalfWidth = 4.5f;

    public override string LegendTitle => words["legend_features"];

    public override IEnumerable<LegendEntry> Legend =>
        photos.Count == 0 ? [] : [new LegendEntry(words["legend_photo"], DrawCamera)];

    public static string KeyOf(int index, Labels words) => words.Fill("photo_key", ("number", $"{index + 1}"));

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        foreach (var at in photos.Select(photo => view.ToPaper(photo.Position.ToCoordinate())))
        {
            DrawCamera(pen, at);
            labels.Avoid(Body(at));
        }
    }

    public override void Label(Viewport view, LabelPlacer labels)
    {
        foreach (var (i, photo) in photos.Index())
        {
            labels.TryName(
                KeyOf(i, words),
                view.ToPaper(photo.Position.ToCoordinate()),
                HalfWidth,
                new Lettering(7.5f)
            );
        }
    }

    private static SKRect Body(SKPoint at) => SKRect.Create(at.X - HalfWidth, at.Y - 3, 2 * HalfWidth, 6);

    private static void DrawCamera(Pen pen, SKPoint at)
    {
        pen.Box(Body(at), StandardColours.Text, null);
        pen.Box(SKRect.Create(at.X - 2, at.Y - 4.2f, 4, 2), StandardColours.Text, null);
        pen.Dots([at], 1.8f, Colour.White);
    }
}
