using PeatReport.Application.Outputs;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Documents.Report;
using PeatReport.Exports.Excel;
using PeatReport.Exports.Gis;
using PeatReport.Inputs.Projections;
using PeatReport.Publishing.Pdf;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;

namespace PeatReport.Application.Building;

/// <summary>The files of each format.</summary>
internal static class ReportFiles
{
    public static IReadOnlyList<OutputFile> Of(Report report, OutputFormat format) =>
        format switch
        {
            OutputFormat.Xlsx => [new(OutputFormats.WorkbookName, () => WorkbookOf(report))],
            OutputFormat.Gis => GisOf(report),
            OutputFormat.Pdf => [.. report.Documents.SelectMany(named => PdfsOf(named, report))],
            _ => [.. report.Documents.Select(named => named.FileIn(format))],
        };

    /// <summary>Copies of the documents that a PDF binds in, for the formats that can only link to them.</summary>
    public static IEnumerable<OutputFile> LinkedFrom(Report report, IReadOnlyList<OutputFormat> formats) =>
        from bound in report
            .Documents.SelectMany(named => named.Document.Blocks)
            .OfType<BoundDocument>()
            .DistinctBy(each => each.Path)
        where formats.Contains(OutputFormat.Html) || formats.Contains(OutputFormat.Docx)
        select new OutputFile(bound.Path, output => PdfWriter.WriteCopy(bound.Pdf, output));

    /// <summary>A document, with its parts. The stability report has its drawings too.</summary>
    private static IReadOnlyList<OutputFile> PdfsOf(NamedDocument named, Report report)
    {
        var (name, document) = named;
        var (own, labels) = (report.Sources.Own, report.Labels);
        var layout = new Lazy<DocumentLayout>(() => DocumentLayout.Of(document));
        return
        [
            new(NamedDocument.PathOf(name, OutputFormat.Pdf), output =>
                PdfWriter.Write(document, layout.Value, .., output)
            ),
            .. own.MaxPartBytes is { } most ? new PdfParts(name, document, layout.Value, most, labels).Files() : [],
            .. own.WritesDrawings && name == ReportKind.FileName
                ? PdfDrawings.Files(document, own.Report.Number, labels)
                : [],
        ];
    }

    private static byte[] WorkbookOf(Report report)
    {
        var heading = $"{report.Document.Title}. {report.Document.Furniture.Draft}".TrimEnd();
        var riskSheets = report.Calculation.MethodExport.Sheets(report.Assessment.Elements);
        return WorkbookWriter.Write(report.Assessment, riskSheets, heading, report.Labels);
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
            .. new GisExport(context, report.Calculation.Recorder, toDegrees).Files(
                method.Layers(),
                method.Rasters(report.Labels)
            ),
            .. FieldPoints.Write($"{GisExport.Folder}/to-probe", assessment.Review.Wanted, toDegrees),
        ];
    }
}
