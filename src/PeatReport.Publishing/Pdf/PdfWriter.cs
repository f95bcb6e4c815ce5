using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Publishing.Pdf;

/// <summary>Lays a document out, paints its pages on Skia's PDF canvas, and adds what Skia cannot write.</summary>
internal static class PdfWriter
{
    /// <summary>The quality that keeps images lossless. At any up to 100, Skia would turn them into JPEGs.</summary>
    private const int Lossless = 101;

    private const string Creator = "PeatReport";

    public static void Write(Document document, Stream output) =>
        Write(document, DocumentLayout.Of(document), .., output);

    /// <summary>Writes some of the pages, which keep their numbers in the whole.</summary>
    public static void Write(Document document, DocumentLayout layout, Range pages, Stream output)
    {
        var (first, count) = pages.GetOffsetAndLength(layout.Pages.Count);
        bool Reaches(string anchor) =>
            layout.AnchorPages.TryGetValue(anchor, out var page) && page > first && page <= first + count;

        using var rasters = new PdfRasters();
        using var painted = Paint(document, layout, Enumerable.Range(first, count), canvas => new PagePainter(
            canvas,
            layout.AnchorPages,
            rasters
        )
        {
            Reaches = Reaches,
        });
        var update = new PdfUpdate(painted);
        rasters.Substitute(update);
        new PdfBinder(update).Bind([.. layout.Pages.Take(pages).Select(page => page.Bound)]);
        PdfOutline.Add(update, [.. document.Outline.Where(heading => Reaches(heading.Anchor))]);

        // Nothing is known of the fonts and colours in another program's pages.
        if (layout.Pages.Take(pages).All(page => page.Bound is null))
            PdfArchive.Declare(update, MetadataOf(document));

        // Page labels make a viewer count the pages as their footers do.
        if (first > 0 || document.Furniture.PagePrefix.Length > 0)
        {
            update.AddToCatalogue(
                $"/PageLabels <</Nums [0 <</S /D /P ({document.Furniture.PagePrefix}) /St {first + 1}>>]>>"
            );
        }

        update.WriteTo(output);
    }

    /// <summary>Writes a bound document's pages alone, exactly as a report holds them.</summary>
    public static void WriteCopy(BoundPdf bound, Stream output)
    {
        using var stream = new SKDynamicMemoryWStream();
        var metadata = new SKDocumentPdfMetadata
        {
            Title = Path.GetFileNameWithoutExtension(bound.Path),
            Creator = Creator,
            RasterDpi = 72,
        };
        using (var pdf = SKDocument.CreatePdf(stream, metadata))
        {
            foreach (var _ in bound.Pages)
            {
                using var blank = pdf.BeginPage(1, 1);
                pdf.EndPage();
            }

            pdf.Close();
        }

        using var painted = stream.DetachAsData();
        var update = new PdfUpdate(painted);
        new PdfBinder(update).Bind([.. bound.Pages.Select(page => (bound, page))]);
        update.WriteTo(output);
    }

    /// <summary>It has no dates, since Skia would stamp them with the local time zone.</summary>
    private static SKDocumentPdfMetadata MetadataOf(Document document) =>
        new()
        {
            Title = document.Title,
            Author = document.Theme.Firm,
            Creator = Creator,
            Producer = Creator,
            RasterDpi = 72,
            EncodingQuality = Lossless,
        };

    private static SKData Paint(
        Document document,
        DocumentLayout layout,
        IEnumerable<int> pages,
        Func<SKCanvas, PagePainter> painterOn
    )
    {
        using var stream = new SKDynamicMemoryWStream();
        using (var pdf = SKDocument.CreatePdf(stream, MetadataOf(document)))
        {
            foreach (var i in pages)
            {
                var page = layout.Pages[i];
                using var canvas = pdf.BeginPage(page.Format.PageWidth, page.Format.PageHeight);
                var painter = painterOn(canvas);
                painter.Add(page.Marks, page.Format.Left, page.Format.Top);
                if (!page.IsBare)
                {
                    var running = RunningText.Marks(document.Furniture, page.Format, i + 1, layout.Pages.Count);
                    painter.Add(running, page.Format.Left, page.Format.Top);
                }

                if (document.Furniture.Draft is { } draft)
                    painter.Add(RunningText.DraftMarks(draft, page.Format), 0, 0);
                painter.Finish();
                pdf.EndPage();
            }

            pdf.Close();
        }

        return stream.DetachAsData();
    }
}
