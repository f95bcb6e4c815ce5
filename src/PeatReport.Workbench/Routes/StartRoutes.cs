using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using PeatReport.Application.Building;
using PeatReport.Application.Editing;
using PeatReport.Application.Methods;
using PeatReport.Application.Starting;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using PeatReport.Workbench.Receiving;
using PeatReport.Workbench.Serving;

namespace PeatReport.Workbench.Routes;

/// <summary>What the start page offers.</summary>
internal sealed record StartChoices(IReadOnlyList<string> Recent, string Parent, IReadOnlyList<string> Methods);

/// <summary>The ways to come by a site: a sample, one that exists, or a new one from dropped files.</summary>
internal sealed class StartRoutes(UserFolders folders, RecentSites recent, Action<string> open)
{
    private static readonly EmbeddedFolder Sample = new(typeof(StartRoutes).Assembly, "data:sample/");

    private readonly Reception reception = new();

    private static DateOnly Today => DateOnly.FromDateTime(DateTime.Now);

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.Get("/", _ => Choices());
        routes.Post("/sample", () => Open(CopyOfSample()));
        routes.Post<string>("/open", (_, path) => Open(Existing(path)));
        new ReceivingRoutes(() => reception, sorted => new NewSiteIntake(sorted, Today).Review()).Map(routes);
        routes.Post<NewSiteForm>("/create", (_, form) => Create(form));
    }

    private static string Existing(string typed)
    {
        // Windows puts quotes round a path that is copied.
        var path = typed.Trim().Trim('"');
        var folder = Path.IsPathFullyQualified(path) ? SitePath.FolderOf(path) : null;
        if (!Directory.Exists(folder))
            throw new RefusalException($"There is no folder \"{path}\". Give its whole path.");

        return new InputFiles(new DiskFolder(folder), new FindingList()).Named("site").Count > 0
            ? folder
            : throw new RefusalException(
                $"\"{path}\" has no site.yaml. To make a site from its files, add them to a new one."
            );
    }

    private Reply Choices() => Reply.Json(new StartChoices(recent.Folders(), folders.Sites, RiskMethods.Names));

    private string CopyOfSample()
    {
        var folder = FolderNames.NewIn(folders.Sites, "Synthetic sample");
        NewSites.Write(Sample, Sample.Paths, folder);
        return folder;
    }

    private Reply Open(string folder)
    {
        open(folder);
        return Reply.Done;
    }

    private Reply Create(NewSiteForm form)
    {
        open(new NewSiteIntake(reception.Sort(form.Files), Today).Create(form));
        return Reply.After(reception.Clear);
    }
}
