using Markdig.Extensions.CustomContainers;

namespace PeatReport.Publishing.Markup;

/// <summary>The opening line of a fenced block, such as <c>::: table depths head=2 small</c>.</summary>
/// <param name="Label">The first word after the name, unless that is an option.</param>
internal sealed record Directive(string Name, string? Label, IReadOnlyDictionary<string, string> Options)
{
    private static readonly string[] Switches = ["small"];

    public static Directive Of(CustomContainer container)
    {
        var words = (container.Arguments ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var label = words is [var first, ..] && !IsOption(first) ? first : null;
        var options = words
            .Skip(label is null ? 0 : 1)
            .Select(word => word.Split('=', 2))
            .DistinctBy(parts => parts[0])
            .ToDictionary(parts => parts[0], parts => parts[^1]);
        return new Directive(container.Info ?? "", label, options);
    }

    private static bool IsOption(string word) => word.Contains('=') || Switches.Contains(word);
}
