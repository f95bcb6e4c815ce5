using UglyToad.PdfPig.Tokens;

namespace PeatReport.Inputs.Binding;

/// <summary>
/// Finds which resources some drawing instructions use. A page often lists those of the whole document, including
/// pictures from pages that have since been deleted.
/// </summary>
internal sealed class PdfResources(PdfFile file, PdfLayers layers)
{
    private static readonly string[] Kinds =
    [
        "ColorSpace",
        "ExtGState",
        "Font",
        "Pattern",
        "Properties",
        "Shading",
        "XObject",
    ];

    /// <summary>The resources that take effect without being named.</summary>
    private static readonly string[] Defaults = ["/DefaultCMYK", "/DefaultGray", "/DefaultRGB"];

    private readonly Dictionary<IToken, List<string>> borrowed = new(ReferenceEqualityComparer.Instance);

    /// <summary>The drawing instructions, less what they draw on hidden layers.</summary>
    public string Shown(string content, IToken? available)
    {
        if (!layers.AnyIsHidden)
            return content;

        IToken? Find(string kind, string name) => file.Get(file.Get(available, kind), KeyOf(name));

        return PdfContent.WithoutHidden(
            content,
            isHiddenLayer: name => name.Length > 0 && layers.Hides(Find("Properties", name)),
            isHiddenObject: name => name.Length > 0 && layers.Hides(file.Get(Find("XObject", name), "OC"))
        );
    }

    /// <summary>
    /// The resources that some instructions use. Each name is spelt as they spell it, whatever its encoding.
    /// </summary>
    public List<(string Kind, string Name, IToken Value)> UsedBy(string content, IToken? available)
    {
        List<(string Kind, string Name, IToken Value)> used = [];
        HashSet<string> seen = [];
        HashSet<(string Kind, string Key)> listed = [];
        Queue<string> waiting = new([.. Defaults, .. PdfContent.Names(content).Order(StringComparer.Ordinal)]);
        while (waiting.TryDequeue(out var name))
        {
            var key = KeyOf(name);
            foreach (var kind in seen.Add(name) ? Kinds : [])
            {
                if (
                    !file.Entries(file.Get(available, kind)).TryGetValue(key, out var value) || !listed.Add((kind, key))
                )
                {
                    continue;
                }

                used.Add((kind, name, value));
                NamesInheritedBy(file.Resolve(value) ?? value).ForEach(waiting.Enqueue);
            }
        }

        return used;
    }

    /// <summary>The instructions of a Type 3 font.</summary>
    public string Glyphs(IToken font) =>
        file.Content([.. file.Entries(file.Get(font, "CharProcs")).Values.Select(file.Resolve).OfType<IToken>()]);

    /// <summary>
    /// The names that a resource takes from the page's resources. They are cached, since every page may use one
    /// letterhead.
    /// </summary>
    private List<string> NamesInheritedBy(IToken resource)
    {
        if (!borrowed.TryGetValue(resource, out var names))
        {
            borrowed[resource] = names = [
                .. PdfContent.Names(InheritingContent(resource)).Order(StringComparer.Ordinal),
            ];
        }
        return names;
    }

    private static string KeyOf(string name) => PdfParser.Unescaped(name[1..]);

    /// <summary>The instructions of a form, mask or font that has no resources of its own, and so uses the page's.</summary>
    private string InheritingContent(IToken resource)
    {
        var drawn = file.Get(file.Get(resource, "SMask"), "G") ?? file.Resolve(resource);
        if (drawn is null || file.Get(drawn, "Resources") is not null)
            return "";

        return file.Name(drawn, "Subtype") == "Form" ? file.Content([drawn]) : Glyphs(drawn);
    }
}
