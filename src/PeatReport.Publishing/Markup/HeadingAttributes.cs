using System.Text.RegularExpressions;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace PeatReport.Publishing.Markup;

/// <summary>The <c>{#label .class}</c> that may end a heading.</summary>
internal sealed partial record HeadingAttributes(string? Label, IReadOnlyList<string> Classes)
{
    private static readonly string[] Known = ["unnumbered", "unlisted", "appendix", "own"];
    private static readonly HeadingAttributes None = new(Label: null, Classes: []);

    public bool IsUnnumbered => Classes.Contains("unnumbered");

    public bool IsUnlisted => Classes.Contains("unlisted");

    /// <summary>Whether its label comes from a file's name, and so gives way to any that was chosen.</summary>
    public bool IsOwn => Classes.Contains("own");

    public bool IsAppendix => Classes.Contains("appendix");

    /// <summary>
    /// Reads the attributes and removes them from the heading. Escaped data is split at each escape, so it can never
    /// match.
    /// </summary>
    public static HeadingAttributes TakeFrom(HeadingBlock heading, MarkupErrors errors)
    {
        if (heading.Inline?.LastChild is not LiteralInline last)
            return None;

        var match = Trailing().Match(last.Content.ToString());
        if (!match.Success)
            return None;

        last.Content.End -= match.Length;
        var classes = match.Groups["class"].Captures.Select(capture => capture.Value).ToList();
        foreach (var unknown in classes.Except(Known))
            errors.Refuse(heading, $"a heading cannot be .{unknown}", $"choose from: .{string.Join(", .", Known)}");

        var label = match.Groups["label"];
        return new HeadingAttributes(label.Success ? label.Value : null, classes);
    }

    [GeneratedRegex(@"\s*\{(?:\s*(?:#(?<label>[\w-]+)|\.(?<class>[a-z]+)))+\s*\}$")]
    private static partial Regex Trailing();
}
