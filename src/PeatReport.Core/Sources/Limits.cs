namespace PeatReport.Core.Sources;

/// <summary>
/// The most that a site may hold. Each is far above real use, and keeps a damaged or hostile file from taking all the
/// time or memory there is.
/// </summary>
internal static class Limits
{
    public const int Megabyte = 1 << 20;

    public const int FilesInFolder = 20_000;
    public const int TextBytes = 100 * Megabyte;

    /// <summary>The size of any other file that is read whole, which terrain is not.</summary>
    public const int FileBytes = 250 * Megabyte;

    /// <summary>
    /// The size of a layer in maps/, which may cover a whole country. Only what is near the site counts as rows.
    /// </summary>
    public const int MapBytes = 1000 * Megabyte;

    public const int MapFeatures = 20_000_000;

    public const int BoundPages = 5_000;

    /// <summary>The unpacked size of one archive, or of one picture or font in a PDF.</summary>
    public const int UnpackedBytes = 200 * Megabyte;

    /// <summary>The unpacked size of all the zips that a site reads.</summary>
    public const int AllZipsBytes = 1000 * Megabyte;

    public const int ZipDepth = 3;

    /// <summary>The unpacked size of all the pictures and fonts that one PDF's pages use.</summary>
    public const int PdfResourceBytes = 1000 * Megabyte;

    /// <summary>The unpacked size of all the drawing instructions of one PDF.</summary>
    public const int PdfContentBytes = 250 * Megabyte;

    /// <summary>
    /// The unpacked size of the drawing instructions of one page of a PDF, and of the PDF's packed objects.
    /// </summary>
    public const int PdfPageBytes = 64 * Megabyte;

    /// <summary>A PDF's objects, and the values in those that its pages use.</summary>
    public const int PdfValues = 1_000_000;

    /// <summary>The rows in one table or layer.</summary>
    public const int Rows = 250_000;

    public const int Columns = 2_000;
    public const int TableCells = 10_000_000;
    public const int LineCharacters = 5_000_000;
    public const int Vertices = 3_000_000;

    /// <summary>
    /// The lines of a DXF file, and again of what its blocks expand to. A vertex takes four at the least.
    /// </summary>
    public const int DrawingLines = 4 * Vertices;

    public const int BlockEntities = 500_000;

    /// <summary>The overlapping pairs among the shapes of a drawing, or the rings of one polygon.</summary>
    public const int OverlappingPairs = 50_000_000;

    /// <summary>The depth of nesting of YAML, KML, PDFs, blocks, collections of geometry, and formulas.</summary>
    public const int Nesting = 32;

    /// <summary>The values in a YAML file, with every alias written out.</summary>
    public const int YamlValues = 20_000;

    public const int Probes = 100_000;
    public const int Elements = 5_000;

    /// <summary>The length of the layout's lines and outlines together.</summary>
    public const int LayoutMetres = 2_000_000;

    public const int SlopeSections = 200;
    public const long GridCells = 150_000_000;
    public const double FinestCellMetres = 0.005;
    public const double CoarsestCellMetres = 5_000;

    /// <summary>The images in a TIFF, counting its overviews and masks.</summary>
    public const int TiffImages = 100;

    /// <summary>The unpacked size of one strip of a TIFF, or one row of its tiles.</summary>
    public const int TiffBlockRowBytes = 1024 * Megabyte;

    /// <summary>
    /// The pixels in a picture as it is decoded, which for a JPEG photograph is at a fraction of its size.
    /// </summary>
    public const long Pixels = 150_000_000;

    public const int TemplateLoops = 5_000_000;
    public const int TemplateRecursion = 40;
    public const int TemplateSteps = 20_000_000;
    public const int TemplateStepsPerRow = 1_000;
    public const int TemplateValueCharacters = 10_000_000;
    public const int ReportCharacters = 50_000_000;
    public const int ReportColumns = 100;
}
