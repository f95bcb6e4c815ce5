using Markdig.Extensions.CustomContainers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using PeatReport.Core.Diagnostics;
using PeatReport.Publishing.Figures;
using PeatReport.Publishing.Structure;
using Block = PeatReport.Publishing.Structure.Block;

namespace PeatReport.Publishing.Markup;

/// <summary>
/// The site's pictures and the program's drawings, as captioned figures. One that is at fault gives no block.
/// </summary>
internal sealed class FigureBuilder(FigureCatalogue figures, Numbering numbering, RunBuilder runs, MarkupErrors errors)
{
    public Block[] Picture(LinkInline image)
    {
        var path = Images.PathOf(image);
        if (figures.Pictures.Find(path) is not { } source)
        {
            var hint = Spelling.Hint(path, figures.Pictures.Paths);
            return errors.Refuse(image, $"there is no picture \"{path}\" in photos/ or figures/", hint);
        }

        var caption = runs.AltText(image) is { Count: > 0 } written ? written : [new Run(source.Caption ?? "")];
        var picture = figures.Show(source, errors.Findings);
        return picture is null ? [] : [new Figure(picture, numbering.CaptionOf(image, caption))];
    }

    public Block[] Drawn(CustomContainer fenced, Directive directive)
    {
        if (fenced.ToList() is not [ParagraphBlock text] || !numbering.Has(fenced))
            return errors.Refuse(fenced, "a figure holds its caption and nothing else");

        var name = directive.Options.GetValueOrDefault("draw") ?? directive.Label ?? "";
        var caption = numbering.CaptionOf(fenced, runs.Build(text.Inline));
        return figures.Draw(name, caption) is { } drawing
            ? [new Figure(drawing, caption)]
            : errors.Refuse(fenced, $"there is no figure \"{name}\" for this site", Spelling.Hint(name, figures.Names));
    }
}
