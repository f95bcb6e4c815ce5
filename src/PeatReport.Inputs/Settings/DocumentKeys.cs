using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Settings;

/// <summary>The key <c>document</c> in site.yaml.</summary>
internal static partial class DocumentKeys
{
    /// <summary>The smaller of a megabyte's two meanings, so that a part is under the cap by either.</summary>
    private const double BytesInMegabyte = 1_000_000;

    private static readonly string[] Drafts = ["topography", "geology", "hydrology", "land-use"];

    private static readonly NumberRange PartMegabytes = new(0.5, 2000);

    /// <summary>Reads the document's settings. The authors may be listed under its key or beside it.</summary>
    public static OwnDocument Read(YamlMap site)
    {
        var yaml = site.Map("document");
        var megabytes = yaml["max_part_mb"].Number(PartMegabytes);
        return new OwnDocument
        {
            Report = ReadNumbers(yaml),
            SurveyReport = ReadNumbers(yaml.Map("survey_report")),
            ManagementPlan = ReadNumbers(yaml.Map("management_plan")),
            Authors = [.. yaml.Maps("authors").Concat(site.Maps("authors")).Select(ReadAuthor)],
            Competence = yaml["competence"].Text,
            MaxPartBytes = (long?)(megabytes * BytesInMegabyte),
            WritesDrawings = yaml["drawings"].YesOrNo() ?? megabytes is not null,
            ReplacedDrafts = [.. yaml.List("replace_drafts").Select(draft => draft.OneOf(Drafts)).OfType<string>()],
            ChosenAppendices = ReadAppendices(yaml.Map("appendices")),
        };
    }

    private static DocumentNumbers ReadNumbers(YamlMap yaml) =>
        new(yaml["number"].Text, yaml["label"].Text, ReadPrefix(yaml["number_prefix"]));

    private static Dictionary<Appendix, bool> ReadAppendices(YamlMap yaml)
    {
        Dictionary<Appendix, bool> chosen = [];
        foreach (var appendix in Enum.GetValues<Appendix>())
        {
            if (yaml[appendix.Key()].YesOrNo() is { } isIn)
                chosen[appendix] = isIn;
        }

        return chosen;
    }

    private static Author ReadAuthor(YamlMap yaml) =>
        new(yaml.Required("name").Raw, yaml["role"].Text, yaml["qualifications"].Text, yaml["experience"].Text);

    /// <summary>Reads a prefix for numbering, which must not run into the number that follows it.</summary>
    private static string ReadPrefix(Field field)
    {
        if (Prefix().IsMatch(field.Raw))
            return char.IsAsciiLetterOrDigit(field.Raw[^1]) ? field.Raw + "-" : field.Raw;

        if (!field.IsEmpty)
        {
            field.Reject(
                "bad-prefix",
                "cannot go before a number",
                "use up to 10 letters, digits, dots and dashes, such as A8.1"
            );
        }

        return "";
    }

    [GeneratedRegex(@"\A[A-Za-z0-9][A-Za-z0-9./-]{0,9}\z")]
    private static partial Regex Prefix();
}
