using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using PeatReport.Application.Manifests;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Office;
using PeatReport.Results.Entries;
using PeatReport.Results.Suggestions;

namespace PeatReport.Application.Outputs;

/// <summary>
/// Recognises an output whose hash is not recorded, as when a folder is copied without its hidden files. Each
/// signature is a habit of our writer that is lost when Word, Excel, Acrobat or a GIS saves the file.
/// </summary>
internal static class OutputSignatures
{
    private const int HeadBytes = 1 << 20;
    private const int TailBytes = 256;

    /// <summary>Patterns for the start of a file, read as Latin-1.</summary>
    private static readonly Dictionary<string, string> Heads = new()
    {
        [".json"] = """\{\n  "format": \d+,\n  "(program": "peatreport|verdict|headline|within_m)["]""",
        [".pdf"] = @"%PDF-1\.4\n.{5}\n1 0 obj\n<<(.*\n){1,3}/Creator \(PeatReport\)",
        [".html"] = """<!DOCTYPE html>\n<html lang="en-GB">\n(.*\n){5}<link rel="icon" href="data:,">\n""",
        [".geojson"] = """\{"type":"FeatureCollection",\n"crs":.*"\} \},\n"features":\[\n""",
        [".gpx"] = """<\?xml .*\n<gpx version="1\.1" creator="PeatReport" """,
        [".qml"] = """<\?xml .*\n<qgis version="[\d.]+" styleCategories="Symbology">\n""",
        [".kml"] = """<\?xml .*\n<kml xmlns="[^"]*">\n  <Document>\n    <name>""",
        [".dxf"] = @"999\r\n(Peat constraints|Layout as assessed), ",

        // No depth has been filled in.
        [".csv"] =
            @"\xEF\xBB\xBFid,easting,northing,depth_m,comment\r\n(?>N\d+,[-\d.]+,[-\d.]+,,("".*"")?\r\n)*[^\n]*\z",

        // As 0.1.0 and 0.2.0 wrote it: the directory comes first, and gives the width as a long.
        [".tif"] = @"II\*\x00\x08\x00{3}\x0E\x00\x00\x01\x04\x00",

        // SQLite's count of changes to the file is zero.
        [".gpkg"] = @"(?s)SQLite format 3\x00.{8}\x00{4}.{40}GPKG",
    };

    /// <summary>The summary files, one of which is written by each command that writes outputs.</summary>
    public static IReadOnlyList<string> Summaries { get; } =
    [Manifest.FileName, ResultsFile.FileName, "changes.json", SuggestionsFile.FileName];

    /// <summary>Whether a file exists and has the signature of one of our outputs.</summary>
    public static bool Match(IFileSource folder, string path)
    {
        try
        {
            using var file = folder.Open(path);
            return Path.GetExtension(path) switch
            {
                ".docx" or ".xlsx" => IsOurPackage(file),
                ".pdf" => StartsAsOurs(file, ".pdf") && EndsAsOurPdf(file),
                ".tif" => EndsAsOurTiff(file) || StartsAsOurs(file, ".tif"),
                var extension => StartsAsOurs(file, extension),
            };
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            return false;
        }
    }

    private static bool StartsAsOurs(Stream file, string extension) =>
        Heads.TryGetValue(extension, out var head) && Regex.IsMatch(Text(file, 0, HeadBytes), $@"\A{head}");

    private static bool EndsAsOurPdf(Stream file) =>
        Regex.IsMatch(
            Text(file, Math.Max(0, file.Length - TailBytes), TailBytes),
            @"trailer\n<</Size \d+\n/Root \d+ 0 R\n/Info 1 0 R(\n/ID \[.*\])?(\n/Prev \d+)?>>\nstartxref\n\d+\n%%EOF\n?\z"
        );

    /// <summary>A GIS copies the name of the software, but follows it with more than our three GeoTIFF keys.</summary>
    private static bool EndsAsOurTiff(Stream file) =>
        Regex.IsMatch(
            Text(file, Math.Max(0, file.Length - TailBytes), TailBytes),
            @"(?s)PeatReport\x00.{72,73}\x01\x00\x01\x00{3}\x03\x00.{24}-9999\x00+\z"
        );

    private static bool IsOurPackage(Stream file)
    {
        using var package = new ZipArchive(file);
        return package.Entries.Count > 0
            && package.Entries.All(part => part.LastWriteTime.DateTime == OfficePackage.EntryTime.DateTime);
    }

    private static string Text(Stream file, long start, int maxBytes)
    {
        var bytes = new byte[Math.Min(maxBytes, file.Length - start)];
        file.Position = start;
        file.ReadExactly(bytes);
        return Encoding.Latin1.GetString(bytes);
    }
}
