using Markdig.Syntax;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;

namespace PeatReport.Publishing.Markup;

/// <summary>The theme's backgrounds, by the names that templates give them.</summary>
internal sealed class Shades(Theme theme, MarkupErrors errors)
{
    private const string Accent = "accent";

    public Colour Named(string name, MarkdownObject node)
    {
        if (theme.Shades.TryGetValue(name.ToLowerInvariant(), out var colour))
            return colour;
        if (name != Accent)
        {
            errors.Report(
                node,
                "bad-markup",
                $"the theme has no shade \"{name}\"",
                Spelling.Hint(name, theme.Shades.Keys.Append(Accent))
            );
        }

        return Default;
    }

    public Colour Default => theme.Accent.Tint(0.6);
}
