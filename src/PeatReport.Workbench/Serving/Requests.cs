using System.Globalization;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using PeatReport.Application.Editing;
using PeatReport.Application.Watching;
using PeatReport.Core.Sources;

namespace PeatReport.Workbench.Serving;

/// <summary>Reads what a request holds, within limits.</summary>
internal static class Requests
{
    private const int MaxJsonBytes = 4 * Limits.Megabyte;

    private const double MaxNumber = 1e12;

    private static readonly string?[] NullableKeys = ["to", "class", "score", "residualScore"];

    /// <summary>The longest that a long poll is kept waiting.</summary>
    private static readonly TimeSpan MaxWait = TimeSpan.FromSeconds(10);

    /// <summary>A value of the query. Empty where it is not given.</summary>
    public static string Text(this HttpRequest request, string name) =>
        request.Query[name].ToString().Replace('\0', ' ');

    public static double Number(this HttpRequest request, string name) =>
        double.TryParse(request.Text(name), CultureInfo.InvariantCulture, out var number)
        && Math.Abs(number) <= MaxNumber
            ? number
            : throw new RefusalException($"{name} must be a number.");

    public static async Task<T> ReadAsync<T>(this HttpRequest request)
    {
        var bytes = await request.ReadBytesAsync(MaxJsonBytes, "The request");
        RequireWellFormed(bytes, allowsNull: typeof(T) == typeof(SettingsEdit));
        return JsonSerializer.Deserialize<T>(bytes, Reply.JsonOptions)
            ?? throw new RefusalException("The request is empty.");
    }

    /// <param name="name">What to call the body, if it is too large.</param>
    public static async Task<byte[]> ReadBytesAsync(this HttpRequest request, int maxBytes, string name)
    {
        if (request.ContentLength is not { } length)
            throw new BadHttpRequestException($"{name} does not state its length.", 411);
        if (length > maxBytes)
            throw new BadHttpRequestException($"{name} is over the limit of {maxBytes / Limits.Megabyte} MB.", 413);

        var bytes = new byte[length];
        await request.Body.ReadExactlyAsync(bytes, request.HttpContext.RequestAborted);
        return bytes;
    }

    /// <summary>
    /// Waits until the state's version differs from the one in the query, or for <see cref="MaxWait"/>.
    /// </summary>
    public static async Task LongPollAsync(this HttpRequest request, AsyncSignal changed, Func<string> version)
    {
        var known = request.QueryString.Value?.TrimStart('?') ?? "";
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(request.HttpContext.RequestAborted);
        timeout.CancelAfter(MaxWait);
        await changed
            .WaitUntilAsync(() => version() != known, timeout.Token)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>
    /// Refuses what the serializer would let through to a handler: a null within a list or a dictionary, a number too
    /// large to hold, or text that is not whole.
    /// </summary>
    private static void RequireWellFormed(byte[] json, bool allowsNull)
    {
        var reader = new Utf8JsonReader(json);
        string? key = null;
        try
        {
            JsonDocument.Parse(json, new() { AllowDuplicateProperties = false }).Dispose();
            while (reader.Read())
            {
                var text = reader.TokenType is JsonTokenType.PropertyName or JsonTokenType.String
                    ? reader.GetString()
                    : null;
                var isStrayNull = reader.TokenType == JsonTokenType.Null && !allowsNull && !NullableKeys.Contains(key);
                if (
                    isStrayNull
                    || text?.Contains('\0') == true
                    || (reader.TokenType == JsonTokenType.Number && Math.Abs(reader.GetDouble()) > MaxNumber)
                )
                {
                    throw new JsonException();
                }

                key = reader.TokenType == JsonTokenType.PropertyName ? text : null;
            }
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException)
        {
            throw new JsonException(error.Message, error);
        }
    }
}
