using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Html;
using PeatReport.Publishing.Pdf;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Word;

namespace PeatReport.Application.Building;

/// <summary>A composed document, and the name of its files.</summary>
internal sealed record NamedDocument(string Name, Document Document)
{
    public static IReadOnlyList<OutputFormat> Formats { get; } =
    [OutputFormat.Pdf, OutputFormat.Html, OutputFormat.Docx];

    public static string PathOf(string name, OutputFormat format) => $"{name}.{format.Key()}";

    public OutputFile FileIn(OutputFormat format)
    {
        var path = PathOf(Name, format);
        return format switch
        {
            OutputFormat.Pdf => new(path, output => PdfWriter.Write(Document, output)),
            OutputFormat.Html => new(path, output => HtmlWriter.Write(Document, output)),
            OutputFormat.Docx => new(path, () => WordWriter.Write(Document)),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
    }
}
