using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace PeatReport.Core.Sources;

/// <summary>Writes the program's JSON files, all in the same layout.</summary>
internal static class JsonFiles
{
    /// <summary>Indented, with Unix line ends on every platform, and accents left readable.</summary>
    public static readonly JsonWriterOptions Layout = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static OutputFile Of<T>(string path, T value, Func<JsonTypeInfo<T>> shape) =>
        new(path, output => Write(output, value, shape()));

    private static void Write<T>(Stream output, T value, JsonTypeInfo<T> shape)
    {
        using (var writer = new Utf8JsonWriter(output, Layout))
            JsonSerializer.Serialize(writer, value, shape);
        output.Write("\n"u8);
    }
}
