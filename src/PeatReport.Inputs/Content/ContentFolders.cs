using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Content;

/// <summary>Reads the engineer's own prose and pictures: text, photos and figures.</summary>
internal sealed class ContentFolders(InputFiles files, TableReader tables, FindingList findings)
{
    public const string CaptionsFile = "captions.csv";

    private static readonly Column File = new("file", ColumnKind.Text, "file name", "photo", "figure", "image");
    private static readonly Column Caption = new("caption", ColumnKind.Text, "description", "title");
    public static readonly TableSchema Captions = new("captions", [File, Caption], []);

    public IReadOnlyDictionary<string, SourceText> ReadTexts()
    {
        Dictionary<string, SourceText> texts = [];
        foreach (var path in Readable(files.Under("text"), ".md"))
        {
            var name = Path.GetFileNameWithoutExtension(path).ToLowerInvariant().Replace('_', '-').Replace(' ', '-');
            if (files.ReadText(path) is { } text && !texts.TryAdd(name, new SourceText(path, text)))
            {
                var message = $"has the same name as {texts[name].Path}";
                findings.Error("ambiguous-file", new Place(path), message, "keep one of them");
            }
        }

        return texts;
    }

    /// <summary>
    /// Reads a folder's pictures in the order of their names, with 2 before 10. Without a row in captions.csv, a
    /// picture's name is its caption.
    /// </summary>
    public IReadOnlyList<SourceImage> ReadImages(string folder)
    {
        var captionsPath = files.Find($"{folder}/{CaptionsFile}");
        var paths = Readable(files.Under(folder).Where(path => path != captionsPath), ".jpg", ".jpeg", ".png")
            .Order(NaturalOrder.Instance)
            .ToList();

        var captions = captionsPath is null ? [] : ReadCaptions(captionsPath, folder, paths);
        SourceImage Described(SourceImage image, Stream stream) =>
            image with
            {
                Caption = captions.GetValueOrDefault(image.Path) ?? FileTitle.Of(image.Path),
                Orientation = Exif.Orientation(stream),
                IsWholeJpeg =
                    stream.Length > 4 && MarkerAt(stream, 0) == 0xFFD8 && MarkerAt(stream, stream.Length - 2) == 0xFFD9,
            };
        return [.. paths.Select(path => files.ReadLater(path, Described)).OfType<SourceImage>()];
    }

    private static int MarkerAt(Stream jpeg, long position)
    {
        jpeg.Position = position;
        return (jpeg.ReadByte() << 8) | jpeg.ReadByte();
    }

    private Dictionary<string, string> ReadCaptions(string captionsPath, string folder, List<string> pictures)
    {
        Dictionary<string, string> captions = [];
        var names = pictures.Select(path => path[(folder.Length + 1)..]);
        foreach (var row in tables.Read(captionsPath, Captions, InputSettings.None).SelectMany(RowsOf))
        {
            var file = row[File].Required();
            if (files.Find($"{folder}/{file.Raw}") is { } path)
                captions[path] = row[Caption].Required().Raw;
            else if (!file.IsEmpty)
                file.Reject("missing-file", $"is not in {folder}/", Spelling.Hint(file.Raw, names));
        }

        return captions;
    }

    private static IEnumerable<Row> RowsOf(InputTable? table) => table?.Rows ?? [];

    /// <summary>The paths that have one of these extensions. Any other gets a warning.</summary>
    public List<string> Readable(IEnumerable<string> paths, params string[] extensions)
    {
        var byReadable = paths.ToLookup(path => extensions.Contains(InputFiles.Extension(path)));
        var hint = $"save it as {string.Join(" or ", extensions)}";
        foreach (var path in byReadable[false])
        {
            findings.Warning(
                FindingCodes.UnreadFile,
                new Place(path),
                "was not read, so it is not in the report",
                hint
            );
        }

        return [.. byReadable[true]];
    }
}
