using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Pdf;

/// <summary>Each plan as a file of its own, with a drawing number in the place of its page number.</summary>
internal static class PdfDrawings
{
    public const string Folder = "drawings";

    private const int MaxLettersInName = 50;

    /// <param name="documentNumber">Starts each drawing's number, where the firm gives one.</param>
    public static IReadOnlyList<OutputFile> Files(Document document, string? documentNumber, Labels labels)
    {
        OutputFile FileOf(Figure plan, int index)
        {
            var number = $"{documentNumber}-D{index + 1:00}".TrimStart('-');
            var title = plan.Caption.Runs.PlainText();
            var alone = document with
            {
                Title = $"{number} {title}",
                Furniture = document.Furniture with
                {
                    PageOf = labels.Fill("drawing_number", ("number", number)),
                    PagePrefix = "",
                },
                Blocks = [plan with { Caption = plan.Caption with { Runs = plan.Caption.Runs.Unlinked() } }],
            };
            var stem = $"{FileName(documentNumber ?? "")}-D{index + 1:00}-{FileName(title)}".Trim('-');
            return new OutputFile($"{Folder}/{stem}.pdf", output => PdfWriter.Write(alone, output));
        }

        var plans = document.Blocks.OfType<Figure>().Where(figure => figure.Graphic is Drawing { Sheet: not null });
        return [.. plans.Select(FileOf)];
    }

    /// <summary>A file name with little punctuation, since portals refuse most of it.</summary>
    private static string FileName(string text)
    {
        var spaced = string.Concat(text.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : ' '));
        var joined = string.Join('-', spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return joined.Length > MaxLettersInName ? joined[..MaxLettersInName].TrimEnd('-') : joined;
    }
}
