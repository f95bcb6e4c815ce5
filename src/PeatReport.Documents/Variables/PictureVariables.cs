using PeatReport.Core.Sources;

namespace PeatReport.Documents.Variables;

/// <param name="IsPlaced">
/// Whether the engineer's own text or templates, or an element's sheet, already show the picture.
/// </param>
internal sealed record PictureVariables(string File, string Caption, bool IsPlaced)
{
    /// <summary>What can follow a path in Markdown's ![caption](path).</summary>
    private const string PathEnds = ")> ";

    public static PictureVariables Of(SourceImage image, ReportSources sources)
    {
        var ownTemplates = sources.Templates.Values.Where(template => !template.IsBuiltIn);
        var isPlaced = sources.Prose.Concat(ownTemplates).Any(source => Shows(source, image));
        return new PictureVariables(image.Path, image.Caption ?? "", isPlaced);
    }

    private static bool Shows(SourceText source, SourceImage image)
    {
        var text = Uri.UnescapeDataString(source.Text).Replace('\\', '/');
        return PathEnds.Any(end => text.Contains(image.Path + end, StringComparison.OrdinalIgnoreCase));
    }
}
