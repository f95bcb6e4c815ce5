using PeatReport.Application.Issuing;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Application.Editing;

/// <summary>A finding that the engineer accepts, to be listed in site.yaml.</summary>
internal sealed record NewAcceptance(string Code, IReadOnlyList<string> Subjects, string Reason)
{
    public void Save(SiteEditor editor)
    {
        if (string.IsNullOrWhiteSpace(Reason))
            throw new RefusalException("Give a reason, since the report prints it.");

        // With no subject it would also hide every later finding of its kind.
        if (Subjects.Count == 0)
            throw new RefusalException("Tick at least one thing to accept.");

        string NameOf(string subject) =>
            editor.Site.Elements.Any(element => element.Id == subject) ? editor.TableNameOf(subject) : subject;

        var subjects = YamlFile.Quote(Subjects.Select(NameOf));
        var entry = $"{{ code: {YamlFile.Quote(Code)}, subject: {subjects}, reason: {YamlFile.Quote(Reason)} }}";
        editor.Save(YamlList.Append(editor.ReadSettings(), "accepted", entry));
    }
}

/// <summary>A revision to be added to the end of the list in site.yaml.</summary>
/// <param name="Confirmed">The elements that have moved, and whose observations still hold.</param>
internal sealed record NewRevision(string Id, string Date, string Description, IReadOnlyList<string> Confirmed)
{
    public void Save(SiteEditor editor)
    {
        if (!IssuedFolder.IsId(Id.Trim()))
            throw new RefusalException($"\"{Id}\" cannot name a revision: {IssuedFolder.IdRule}.");

        List<string> keys = [$"id: {YamlFile.Quote(Id)}", $"date: {YamlFile.Quote(Date)}"];
        if (!string.IsNullOrWhiteSpace(Description))
            keys.Add($"description: {YamlFile.Quote(Description)}");
        if (Confirmed.Count > 0)
            keys.Add($"confirmed: {YamlFile.Quote(Confirmed)}");

        editor.Save(YamlList.Append(editor.ReadSettings(), "revisions", $"{{ {string.Join(", ", keys)} }}"));
    }
}
