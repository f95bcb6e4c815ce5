using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using PeatReport.Application.Editing;
using PeatReport.Application.Starting;
using PeatReport.Core.Sources;
using PeatReport.Workbench.Serving;

namespace PeatReport.Workbench.Routes;

/// <summary>One of the site's YAML files: the schema that describes it, and its values.</summary>
internal sealed record SettingsSheet(JsonNode Schema, JsonObject Values);

/// <summary>Reads and edits site.yaml and the theme.</summary>
internal sealed class SettingsRoutes(Func<OpenSite> opened)
{
    private const int MaxLogoBytes = 10 * Limits.Megabyte;

    private static readonly string SiteSchema = StarterSite
        .CommonFiles()
        .First(file => file.Key == "site.schema.json")
        .Value;

    private OpenSite Site => opened();

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.Get("/site", _ => Sheet(JsonNode.Parse(SiteSchema)!, SettingsFile.OfSite));
        routes.Get("/theme", _ =>
            Sheet(JsonNode.Parse(PageFiles.Read("site/theme.schema.json").Body)!, SettingsFile.OfTheme)
        );
        routes.Post<SettingsEdit>("/site", (_, edit) => Site.Edit(edit.SaveSite));
        routes.Post<SettingsEdit>("/theme", (_, edit) => Site.Edit(edit.SaveTheme));
        routes.PostAwaiting("/logo", SaveLogoAsync);
    }

    private Reply Sheet(JsonNode schema, Func<FolderEditor, SettingsFile> open) =>
        Reply.Json(new SettingsSheet(schema, open(new FolderEditor(Site.Disk)).Values));

    private async Task<Reply> SaveLogoAsync(HttpRequest request)
    {
        var bytes = await request.ReadBytesAsync(MaxLogoBytes, "The logo");
        var extension = bytes switch
        {
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => "png",
            [0xFF, 0xD8, ..] => "jpg",
            _ => throw new RefusalException("The logo must be a PNG or a JPEG."),
        };
        return Site.Edit(folder =>
        {
            // An earlier logo stays, under its own name.
            var name = Enumerable
                .Range(1, int.MaxValue)
                .Select(number => $"logo{(number > 1 ? $" {number}" : "")}.{extension}")
                .First(each => folder.Find($"templates/{each}") is null);
            folder.Check = Site.CheckDocuments;
            folder.Save(
                new FileEdit($"templates/{name}", bytes),
                FileEdit.Of(SettingsFile.OfTheme(folder).With(values => values["logo"] = name))
            );
        });
    }
}
