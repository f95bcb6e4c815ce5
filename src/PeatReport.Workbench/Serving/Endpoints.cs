using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace PeatReport.Workbench.Serving;

/// <summary>
/// Maps routes whose handlers give a <see cref="Reply"/>. They become plain request delegates, since binding
/// parameters by reflection would slow the start and does not survive trimming.
/// </summary>
internal static class Endpoints
{
    public static void Get(this IEndpointRouteBuilder routes, string pattern, Func<HttpRequest, Reply> handle) =>
        routes.GetAwaiting(pattern, request => Task.FromResult(handle(request)));

    public static void GetAwaiting(
        this IEndpointRouteBuilder routes,
        string pattern,
        Func<HttpRequest, Task<Reply>> handle
    ) => routes.MapGet(pattern, Sending(handle));

    public static void Post(this IEndpointRouteBuilder routes, string pattern, Func<Reply> handle) =>
        routes.PostAwaiting(pattern, _ => Task.FromResult(handle()));

    /// <typeparam name="TBody">What the request holds, as JSON.</typeparam>
    public static void Post<TBody>(
        this IEndpointRouteBuilder routes,
        string pattern,
        Func<HttpRequest, TBody, Reply> handle
    ) => routes.PostAwaiting(pattern, async request => handle(request, await request.ReadAsync<TBody>()));

    public static void PostAwaiting(
        this IEndpointRouteBuilder routes,
        string pattern,
        Func<HttpRequest, Task<Reply>> handle
    ) => routes.MapPost(pattern, Sending(handle));

    private static RequestDelegate Sending(Func<HttpRequest, Task<Reply>> handle) =>
        async context => await (await handle(context.Request)).SendAsync(context.Response);
}
