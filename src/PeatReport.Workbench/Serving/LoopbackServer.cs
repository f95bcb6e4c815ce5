using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using PeatReport.Application.Editing;

namespace PeatReport.Workbench.Serving;

/// <summary>
/// An ASP.NET Core application on 127.0.0.1, behind a <see cref="Guard"/>. It starts from the empty builder, so that
/// no setting in the environment can make it listen anywhere else.
/// </summary>
internal sealed class LoopbackServer(WebApplication app, Guard guard) : IDisposable
{
    /// <summary>A build keeps a thread busy on every core, and requests must not queue behind it.</summary>
    private const int SpareThreads = 8;

    public string Address => app.Urls.Single() + guard.Root;

    /// <param name="port">The port, or 0 for any that is free.</param>
    /// <exception cref="IOException">With a message for the user, if the port cannot be had.</exception>
    public static async Task<LoopbackServer> StartAsync(int port, Guard guard, Action<IEndpointRouteBuilder> mapRoutes)
    {
        ThreadPool.GetMinThreads(out var workers, out var ports);
        ThreadPool.SetMinThreads(Math.Max(workers, Environment.ProcessorCount + SpareThreads), ports);

        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddRoutingCore();
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(options =>
            {
                options.AddServerHeader = false;
                options.Limits.MaxRequestBodySize = null;
                options.Listen(IPAddress.Loopback, port);
            });

        var app = builder.Build();
        app.Use(guard.AdmitAsync);
        app.Use(ExplainFailureAsync);
        app.UseRouting();
        mapRoutes(app);

        var server = new LoopbackServer(app, guard);
        try
        {
            await app.StartAsync();
            return server;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            server.Dispose();
            throw new IOException($"cannot listen on port {port}: {error.GetBaseException().Message}", error);
        }
    }

    public void Dispose() => ((IHost)app).Dispose();

    /// <summary>Middleware that turns any failure into a sentence, and never a stack trace.</summary>
    private static async Task ExplainFailureAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
            if (!context.Response.HasStarted && context.Response.StatusCode >= 400)
                await (Reply.NotFound with { Status = context.Response.StatusCode }).SendAsync(context.Response);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            var (status, message) = error switch
            {
                RefusalException refusal => (refusal.IsConflict ? 409 : 400, error.Message),
                BadHttpRequestException bad => (bad.StatusCode, error.Message),
                JsonException => (400, "The request could not be understood. Reload the page."),
                IOException or UnauthorizedAccessException => (409, error.Message),
                _ => (500, $"PeatReport itself has a fault ({error.GetBaseException().Message}). Please report it."),
            };
            List<string> details =
            [
                .. (error as RefusalException)?.Details.Select(line => line.Replace("site.yaml", "Settings")) ?? [],
            ];

            // A window or a frame shows the answer as it is, with no script to word it.
            var reply = context.Request.Headers.Accept.ToString().Contains("text/html")
                ? Reply.Text(status, string.Join('\n', details.Prepend(message)))
                : Reply.Json(new Failure(message, details)) with
                {
                    Status = status,
                };
            await reply.SendAsync(context.Response);
        }
    }

    private sealed record Failure(string Message, IReadOnlyList<string> Details);
}
