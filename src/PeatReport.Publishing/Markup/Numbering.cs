using System.Text.RegularExpressions;
using Markdig.Extensions.CustomContainers;
using Markdig.Extensions.Mathematics;
using Markdig.Syntax;
using PeatReport.Core.Formatting;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Markup;

/// <summary>Something that can be referred to.</summary>
/// <param name="Name">What a reference prints, such as "Table 4.1"; null for a heading with no number.</param>
internal sealed record Target(
    MarkdownObject Node,
    string Anchor,
    string? Number,
    string? Name,
    int Level = 0,
    bool InContents = true
);

/// <summary>
/// Numbers headings, tables, figures and equations before anything is built, so that references may point forwards.
/// </summary>
internal sealed partial class Numbering(Labels labels, MarkupErrors errors)
{
    private readonly Dictionary<MarkdownObject, Target> byNode = [];
    private readonly Dictionary<string, Target> byLabel = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Target> byOwnLabel = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> anchors = [];
    private readonly Dictionary<string, int> counts = [];
    private readonly SectionCounter sections = new();
    private readonly Elsewhere elsewhere = new();
    private int currentLevel;

    public IEnumerable<string> Labels => byLabel.Keys.Union(byOwnLabel.Keys);

    public Target this[MarkdownObject node] => byNode[node];

    public bool Has(MarkdownObject node) => byNode.ContainsKey(node);

    public Target? Find(string label) => byLabel.GetValueOrDefault(label) ?? byOwnLabel.GetValueOrDefault(label);

    /// <summary>What a reference leads to, in this document or beyond it.</summary>
    public Target? Resolve(TagInline tag) =>
        Find(tag.Argument) ?? elsewhere.For(tag.Argument, errors.PlaceOf(tag).File, this);

    public Caption CaptionOf(MarkdownObject node, IReadOnlyList<Run> text) =>
        new(this[node].Name ?? "", text, this[node].Anchor);

    public void Visit(ContainerBlock container, int headingShift = 0)
    {
        foreach (var block in container)
        {
            switch (block)
            {
                case HeadingBlock heading:
                    NumberHeading(heading, Math.Max(1, heading.Level + headingShift));
                    break;
                case CustomContainer fenced:
                    VisitDirective(fenced, headingShift);
                    break;
                case MathBlock equation:
                    var wrapper = container is CustomContainer { Info: "equation" } parent
                        ? Directive.Of(parent)
                        : null;
                    Number(equation, "equation", wrapper?.Label);
                    break;
                case ParagraphBlock paragraph:
                    NumberImages(paragraph);
                    break;
                case ContainerBlock inner:
                    Visit(inner, headingShift);
                    break;
            }
        }
    }

    private void VisitDirective(CustomContainer fenced, int headingShift)
    {
        var directive = Directive.Of(fenced);
        if (directive.Name == "elsewhere")
            elsewhere.Add(fenced, directive);
        if (directive.Name is "cover" or "elsewhere")
            return;
        if (directive.Name == "figure" || (directive.Name == "table" && fenced.FirstOrDefault() is ParagraphBlock))
            Number(fenced, directive.Name, directive.Label);

        if (directive.Name == "prose")
            VisitProse(fenced);
        else
            Visit(fenced, headingShift);
    }

    /// <summary>
    /// Numbers the engineer's own text. However its headings are marked, they nest under the heading that it falls in.
    /// </summary>
    private void VisitProse(CustomContainer fenced)
    {
        var outerLevel = currentLevel;
        var topLevel = fenced.Descendants<HeadingBlock>().Min(heading => (int?)heading.Level) ?? 0;
        Visit(fenced, headingShift: outerLevel + 1 - topLevel);
        currentLevel = outerLevel;
    }

    private void NumberHeading(HeadingBlock heading, int level)
    {
        currentLevel = level;
        var attributes = HeadingAttributes.TakeFrom(heading, errors);
        var number = sections.Next(level, attributes);
        var isAppendix = number is not null && char.IsLetter(number[0]);
        var name = number is null ? null : labels.Fill(isAppendix ? "appendix" : "section", ("number", number));
        var printed = isAppendix && level == 1 ? name : number;
        var anchor = Anchor(attributes.Label ?? $"section-{number}");
        var target = new Target(heading, anchor, printed, name, level, InContents: !attributes.IsUnlisted);
        Add(target, attributes.IsOwn ? null : attributes.Label);
        if (attributes is { IsOwn: true, Label: { } own })
            byOwnLabel.TryAdd(own, target);
    }

    private void NumberImages(ParagraphBlock paragraph)
    {
        foreach (var image in Images.In(paragraph))
        {
            var path = Images.PathOf(image);
            var isPhotograph = path.StartsWith("photos/", StringComparison.OrdinalIgnoreCase);
            Number(image, isPhotograph ? "photograph" : "figure", label: path);
        }
    }

    /// <summary>Numbers a table, figure or equation. Each kind is counted afresh in each chapter.</summary>
    private void Number(MarkdownObject node, string kind, string? label)
    {
        var series = kind + sections.ChapterPrefix;
        counts[series] = counts.GetValueOrDefault(series) + 1;
        var number = sections.ChapterPrefix + counts[series];
        var name = labels.Fill(kind, ("number", number));
        Add(new Target(node, Anchor(label ?? $"{kind}-{number}"), number, name), label);
    }

    private void Add(Target target, string? label)
    {
        byNode[target.Node] = target;
        if (label is not null && !byLabel.TryAdd(label, target))
        {
            errors.Report(
                target.Node,
                "repeated-label",
                $"the label \"{label}\" is also used at {errors.PlaceOf(byLabel[label].Node)}"
            );
        }
    }

    private string Anchor(string label)
    {
        var stem = NotInAnchors().Replace(label.ToLowerInvariant(), "-").Trim('-');
        var anchor = stem.Length > 0 ? stem : "-1";
        for (var n = 2; !anchors.Add(anchor); n++)
            anchor = $"{stem}-{n}";
        return anchor;
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotInAnchors();
}
