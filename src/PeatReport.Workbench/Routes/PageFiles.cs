using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using PeatReport.Inputs.Files;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Typography;
using PeatReport.Workbench.Serving;

namespace PeatReport.Workbench.Routes;

/// <summary>The page's own files, which ship inside the program.</summary>
internal static class PageFiles
{
    private static readonly EmbeddedFolder Files = new(typeof(PageFiles).Assembly, "data:page/");

    private static readonly Dictionary<string, string> MediaTypes = new()
    {
        [".html"] = "text/html; charset=utf-8",
        [".css"] = "text/css; charset=utf-8",
        [".js"] = "text/javascript; charset=utf-8",
        [".json"] = "application/json",
        [".svg"] = "image/svg+xml",
    };

    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.Get("/", _ => Read("index.html"));
        routes.Get("/regular.woff2", _ => new Reply(200, "font/woff2", Face.Regular.WebFont));
        routes.Get("/bold.woff2", _ => new Reply(200, "font/woff2", Face.For(RunStyle.Bold).WebFont));
        foreach (var path in Files.Paths)
            routes.Get(path, _ => Read(path));
    }

    public static Reply Read(string path)
    {
        using var stream = Files.Open(path);
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return new Reply(200, MediaTypes[Path.GetExtension(path)], bytes);
    }
}
