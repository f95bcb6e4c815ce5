using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace PeatReport.Core.Results;

internal static class JsonFiles
{
    /// <summary>Indented, with Unix line ends on every platform, and accents left readable.</summary>
    public static byte[] Write<T>(T value, JsonTypeInfo<T> shape)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer, new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            JsonSerializer.Serialize(writer, value, shape);
        buffer.Write("\n"u8);
        return buffer.WrittenSpan.ToArray();
    }
}
