using System.IO.Compression;
using System.Text;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Binding;
using PeatReport.Publishing.Pdf;

namespace PeatReport.Tests.Support;

/// <summary>A one-page PDF whose every part can be set. Text has one character for each byte.</summary>
internal sealed record TestPdf
{
    public const string Path = "appendices/Cores.pdf";
    public const string Heading = "BT /F1 12 Tf 60 780 Td (Core log) Tj ET ";

    public string Catalogue { get; init; } = "";

    public string Kids { get; init; } = "3 0 R";

    public string Page { get; init; } = "";

    public string Resources { get; init; } = "";

    public string Contents { get; init; } = Stream(Heading);

    /// <summary>They are numbered from 5.</summary>
    public IReadOnlyList<string> Objects { get; init; } = [];

    public static string Stream(string data, string entries = "") =>
        $"<<{entries} /Length {data.Length}>>\nstream\n{data}\nendstream";

    public static string Form(string drawing, string entries = "") =>
        Stream(drawing, $"/Subtype /Form /BBox [0 0 595 842] {entries}");

    public static string Deflated(string data, int times = 1)
    {
        using var packed = new MemoryStream();
        var bytes = Encoding.Latin1.GetBytes(data);
        using (var packing = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            for (var i = 0; i < times; i++)
                packing.Write(bytes);
        }

        return Encoding.Latin1.GetString(packed.ToArray());
    }

    /// <summary>The copy that is sent, or null if it is refused; and each finding on a line.</summary>
    public static (byte[]? Copy, string Messages) Bind(byte[] original)
    {
        var findings = new FindingList();
        var bound = PdfPages.Read(Path, original, findings);
        var messages = string.Concat(
            findings.Sorted().Select(found => $"{found.Severity.Key()} {found.Code}: {found.Message}\n")
        );
        if (bound is null || findings.HasErrors)
            return (null, messages);

        using var copy = new MemoryStream();
        PdfWriter.WriteCopy(bound, copy);
        return (copy.ToArray(), messages);
    }

    public (byte[]? Copy, string Messages) Bind() => Bind(ToBytes());

    /// <summary>The bytes of the copy that is sent.</summary>
    public string Copied()
    {
        var (copy, messages) = Bind();
        Assert.True(copy is not null, messages);
        return Encoding.Latin1.GetString(copy);
    }

    public byte[] ToBytes()
    {
        const string font = "/Font <</F1 <</Type /Font /Subtype /Type1 /BaseFont /Courier>>>>";
        string[] bodies =
        [
            $"<</Type /Catalog /Pages 2 0 R {Catalogue}>>",
            $"<</Type /Pages /Count 1 /Kids [{Kids}] /MediaBox [0 0 595 842]>>",
            $"<</Type /Page /Parent 2 0 R /Contents 4 0 R /Resources <<{font} {Resources}>> {Page}>>",
            Contents,
            .. Objects,
        ];
        var pdf = new StringBuilder("%PDF-1.6\n");
        var table = new StringBuilder($"xref\n0 {bodies.Length + 1}\n0000000000 65535 f \n");
        foreach (var (i, body) in bodies.Index())
        {
            table.Append($"{pdf.Length:D10} 00000 n \n");
            pdf.Append($"{i + 1} 0 obj\n{body}\nendobj\n");
        }

        return Encoding.Latin1.GetBytes(
            $"{pdf}{table}trailer\n<</Size {bodies.Length + 1} /Root 1 0 R>>\nstartxref\n{pdf.Length}\n%%EOF\n"
        );
    }
}
