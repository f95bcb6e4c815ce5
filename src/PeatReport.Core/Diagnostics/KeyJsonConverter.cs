using System.Text.Json;
using System.Text.Json.Serialization;

namespace PeatReport.Core.Diagnostics;

/// <summary>Writes and reads an enum in JSON by its name in snake case.</summary>
internal sealed class KeyJsonConverter<T>()
    : JsonStringEnumConverter<T>(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false)
    where T : struct, Enum;
