using System.Text.RegularExpressions;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Templates;

/// <summary>Reads theme.yaml, labels.yaml and references.yaml.</summary>
internal static partial class HouseStyle
{
    /// <summary>Reads the house style and the templates, but none of a site's own text or pictures.</summary>
    /// <param name="methods">The names of the methods whose folders have labels of their own.</param>
    public static ReportSources Read(TemplateFolder folder, IEnumerable<string> methods)
    {
        var theme = ReadTheme(folder);
        var labels = ReadLabels(folder, methods);
        var publications = ReadPublications(folder);
        return new ReportSources(folder.ReadTemplates(), theme, labels, publications);
    }

    private static Theme ReadTheme(TemplateFolder folder) =>
        folder.ReadLayered(
            "theme.yaml",
            new Theme(null, null, default, Paper.A3, new Dictionary<string, Colour>()),
            (yaml, under) =>
                new Theme(
                    yaml["firm"].Text ?? under.Firm,
                    ReadLogo(yaml["logo"], folder) ?? under.Logo,
                    ReadColour(yaml["accent"]) ?? under.Accent,
                    yaml["plan_paper"].Choice<Paper>() ?? under.PlanPaper,
                    ReadShades(yaml.Map("shades"), under.Shades)
                )
        );

    /// <summary>
    /// Reads all the labels. A site's labels.yaml may change any of them, whichever file brought it in.
    /// </summary>
    private static Dictionary<string, string> ReadLabels(TemplateFolder folder, IEnumerable<string> methods)
    {
        var builtIn = EmbeddedFolder.Templates.Paths.Where(path =>
            path.EndsWith("/labels.yaml", StringComparison.Ordinal)
        );
        var files = methods.Select(name => $"{name}/labels.yaml").Union(builtIn);
        var ofFolders = files.SelectMany(file => ReadLabels(folder, file, []));
        return ReadLabels(folder, "labels.yaml", new Dictionary<string, string>(ofFolders));
    }

    /// <summary>
    /// Reads one file of labels. Its first layer brings them in, and later layers can only change them.
    /// </summary>
    private static Dictionary<string, string> ReadLabels(
        TemplateFolder folder,
        string file,
        Dictionary<string, string> known
    )
    {
        Dictionary<string, string> Over(YamlMap yaml, Dictionary<string, string> under)
        {
            if (under != known)
                return under.ToDictionary(label => label.Key, label => ReadLabel(yaml[label.Key], label.Value));

            var added = yaml.Keys.ToDictionary(key => key, key => yaml[key].Raw);
            return known.Concat(added).ToDictionary();
        }

        return folder.ReadLayered(file, known, Over);
    }

    private static Dictionary<string, Publication> ReadPublications(TemplateFolder folder)
    {
        static Publication ReadOne(YamlMap entry) =>
            new(entry.Required("authors").Raw, entry.Required("year").Raw, entry.Required("details").Raw);

        static Dictionary<string, Publication> Over(YamlMap yaml, Dictionary<string, Publication> under)
        {
            Dictionary<string, Publication> all = new(under);
            foreach (var key in yaml.Keys)
                all[key] = ReadOne(yaml.Map(key));
            return all;
        }

        return folder.ReadLayered<Dictionary<string, Publication>>("references.yaml", [], Over);
    }

    private static Dictionary<string, Colour> ReadShades(YamlMap yaml, IReadOnlyDictionary<string, Colour> under) =>
        (under.Count == 0 ? yaml.Keys : under.Keys).ToDictionary(
            key => key,
            key => ReadColour(yaml[key]) ?? under.GetValueOrDefault(key)
        );

    private static string ReadLabel(Field field, string builtIn)
    {
        var known = Placeholder().Matches(builtIn).Select(match => match.Value).ToList();
        foreach (var unknown in Placeholder().Matches(field.Raw).Select(match => match.Value).Except(known))
        {
            field.Reject(
                "unknown-placeholder",
                $"cannot use {unknown}",
                known.Count == 0 ? "this label takes no values" : $"it can use {string.Join(", ", known)}"
            );
        }

        return field.Text ?? builtIn;
    }

    private static SourceImage? ReadLogo(Field field, TemplateFolder folder)
    {
        var logo = field.Text is { } name ? folder.ReadImage(name) : null;
        if (logo is null && !field.IsEmpty)
        {
            field.Reject(
                "missing-file",
                "is not in the site's templates folder",
                OutsidePaths.Leads(field.Raw) ? OutsidePaths.Hint : null
            );
        }

        return logo;
    }

    private static Colour? ReadColour(Field field)
    {
        var bytes = HexColour().IsMatch(field.Raw) ? Convert.FromHexString(field.Raw.TrimStart('#')) : [];
        if (bytes is [var red, var green, var blue])
            return new Colour(red, green, blue);
        if (!field.IsEmpty)
            field.Reject("bad-colour", "is not a colour", "write six hex digits, such as 1f5c63");
        return null;
    }

    [GeneratedRegex("^#?[0-9a-fA-F]{6}$")]
    private static partial Regex HexColour();

    [GeneratedRegex(@"\{\w+\}")]
    private static partial Regex Placeholder();
}
