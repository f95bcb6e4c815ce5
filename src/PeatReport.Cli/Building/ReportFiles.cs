using PeatReport.Cli.Outputs;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Documents.Drafting;
using PeatReport.Documents.Structure;
using PeatReport.Documents.Wording;
using PeatReport.Inputs.Projections;
using PeatReport.Rendering.Excel;
using PeatReport.Rendering.Gis;
using PeatReport.Rendering.Html;
using PeatReport.Rendering.Pdf;
using PeatReport.Rendering.Word;

namespace PeatReport.Cli.Building;

/// <summary>The files of each format.</summary>
internal static class ReportFiles
{
    public static IReadOnlyList<OutputFile> Of(Report report, OutputFormat format) =>
        format switch
        {
            OutputFormat.Pdf => PdfsOf(report),
            OutputFormat.Html => [HtmlOf(report.Document, format.Path())],
            OutputFormat.Docx => [new(format.Path(), () => WordWriter.Write(report.Document))],
            OutputFormat.Xlsx => [new(format.Path(), () => WorkbookOf(report))],
            OutputFormat.Gis => GisOf(report),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };

    public static OutputFile HtmlOf(Document document, string path = "") =>
        new(path, output => HtmlWriter.Write(document, output));

    /// <summary>Copies of the documents that a PDF binds in, for the formats that can only link to them.</summary>
    public static IEnumerable<OutputFile> LinkedFrom(Document document, IReadOnlyList<OutputFormat> formats) =>
        from bound in document.Blocks.OfType<BoundDocument>()
        where formats.Contains(OutputFormat.Html) || formats.Contains(OutputFormat.Docx)
        select new OutputFile(bound.Path, output => PdfWriter.WriteCopy(bound.Pdf, output));

    private static IReadOnlyList<OutputFile> PdfsOf(Report report)
    {
        var (document, own) = (report.Document, report.Sources.Own);
        var labels = new Labels(report.Sources.Labels);
        var layout = new Lazy<DocumentLayout>(() => DocumentLayout.Of(document));
        return
        [
            new(OutputFormat.Pdf.Path(), output => PdfWriter.Write(document, layout.Value, .., output)),
            .. own.MostPartBytes is { } most ? new PdfParts(document, layout.Value, most, labels).Files() : [],
            .. own.WritesDrawings ? PdfDrawings.Files(document, own.Number, labels) : [],
        ];
    }

    private static byte[] WorkbookOf(Report report)
    {
        var heading = $"{report.Document.Title}. {report.Document.Furniture.Draft}".TrimEnd();
        var riskSheets = report.Calculation.MethodExport.Sheets(report.Assessment.Elements);
        return WorkbookWriter.Write(report.Assessment, riskSheets, heading);
    }

    /// <summary>Gives longitude as the easting, and latitude as the northing.</summary>
    public static Func<Position, Position> ToDegreesFrom(CoordinateSystem crs)
    {
        var reprojection = new Lazy<Reprojection>(() => new Reprojection(crs, CoordinateSystems.Wgs84));
        return at => reprojection.Value.Apply(at.Easting, at.Northing);
    }

    private static IReadOnlyList<OutputFile> GisOf(Report report)
    {
        var assessment = report.Assessment;
        var method = report.Calculation.MethodExport;
        var context = new FigureContext(assessment, report.Document.Theme, report.Labels);
        var toDegrees = ToDegreesFrom(assessment.Site.Project.Crs);
        return
        [
            .. new GisExport(context, toDegrees).Files(method.Layers(), method.Rasters(report.Labels)),
            .. FieldPoints.Write($"{GisExport.Folder}/to-probe", assessment.Review.Wanted, toDegrees),
        ];
    }
}
