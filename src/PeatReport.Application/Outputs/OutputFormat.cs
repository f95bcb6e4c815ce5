using PeatReport.Core.Diagnostics;
using PeatReport.Exports.Gis;

namespace PeatReport.Application.Outputs;

internal enum OutputFormat
{
    Pdf,
    Html,
    Docx,
    Xlsx,
    Gis,
}

internal static class OutputFormats
{
    public static IReadOnlyList<OutputFormat> All { get; } = Enum.GetValues<OutputFormat>();

    public const string WorkbookName = "calculations.xlsx";

    /// <summary>The files, or the folder, that a build writes in this format for some documents.</summary>
    public static IEnumerable<string> Paths(this OutputFormat format, IEnumerable<string> documents) =>
        format switch
        {
            OutputFormat.Gis => [GisExport.Folder],
            OutputFormat.Xlsx => [WorkbookName],
            _ => documents.Select(name => $"{name}.{format.Key()}"),
        };
}
