using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;

namespace PeatReport.Documents.Variables;

/// <summary>What ties cross-references, figures and photographs to elements.</summary>
internal static class ElementLabels
{
    /// <summary>Each element's label, by its id. Each is unique, and safe to use in a cross-reference.</summary>
    public static Dictionary<string, string> Of(Site site)
    {
        HashSet<string> taken = [];
        var ids = site.Elements.Select(element => element.Id).Order(NaturalOrder.Instance);
        return ids.ToDictionary(id => id, id => Claim(id, taken));
    }

    /// <summary>
    /// The element whose id starts a photograph's name or folder.
    /// "T1 track 2.jpg" is of T1 track and not of T1, and "T10.jpg" of neither.
    /// </summary>
    public static string? Subject(SourceImage photo, Site site)
    {
        static string Spaced(string text) =>
            $"{string.Join(' ', text.Split([' ', '_', '-', '/', '.', ','], StringSplitOptions.RemoveEmptyEntries))} ";

        var path = photo.RenamedPath ?? photo.Path;
        var name = Spaced(path[(path.IndexOf('/') + 1)..]);
        return site
            .Elements.Select(element => element.Id)
            .Where(id => name.StartsWith(Spaced(id), StringComparison.OrdinalIgnoreCase))
            .MaxBy(id => id.Length);
    }

    private static string Claim(string id, HashSet<string> taken)
    {
        var letters = id.ToLowerInvariant().Where(char.IsAsciiLetterOrDigit);
        var stem = string.Concat(letters.DefaultIfEmpty('x'));
        var label = stem;
        for (var n = 2; !taken.Add(label); n++)
            label = $"{stem}x{n}";
        return label;
    }
}
