using System.Text;
using System.Text.RegularExpressions;
using PeatReport.Core.Sources;

namespace PeatReport.Publishing.Pdf;

/// <summary>Puts other documents' pages in the place of the blank ones that were painted for them.</summary>
internal sealed partial class PdfBinder(PdfUpdate update)
{
    /// <summary>The number here of each of a document's objects. Only those that some page needs are written.</summary>
    private readonly OrderedDictionary<BoundPdf, Dictionary<int, int>> numbers = [];
    private readonly Queue<(BoundPdf Pdf, int Index)> waiting = new();

    /// <param name="pages">
    /// What takes the place of each page that was painted, in order. Null leaves it as it is.
    /// </param>
    public void Bind(IReadOnlyList<(BoundPdf Pdf, BoundPage Page)?> pages)
    {
        if (pages.All(page => page is null))
            return;

        // Skia numbers its pages' objects in order.
        foreach (var (page, number) in pages.Zip(update.Find("<</Type /Page\n").ToList()))
        {
            if (page is not var (pdf, bound))
                continue;

            numbers.TryAdd(pdf, []);
            var parent = Parent().Match(update.DictionaryOf(number)).Value;
            update.Set(number, $"<</Type /Page {parent} {Numbered(bound.Entries, pdf)}>>");
        }

        update.AddToCatalogue($"/Version /1.7{Layers()}");
        while (waiting.TryDequeue(out var next))
            Write(next.Pdf, next.Index);
    }

    private void Write(BoundPdf pdf, int index)
    {
        var syntax = pdf.Objects[index];
        if (syntax.Stream is { } stream)
            update.SetStream(numbers[pdf][index], Numbered(syntax, pdf), stream);
        else
            update.Set(numbers[pdf][index], Numbered(syntax, pdf));
    }

    /// <summary>The catalogue's entry for the bound pages' layers, or optional content (ISO 32000-1, 8.11.4).</summary>
    private string Layers()
    {
        var layers = numbers
            .Keys.SelectMany(
                pdf => pdf.Layers,
                (pdf, layer) => (Reference: Reference(pdf, layer.Object), layer.IsShown)
            )
            .ToList();
        var all = string.Join(' ', layers.Select(layer => layer.Reference));
        var hidden = string.Join(' ', layers.Where(layer => !layer.IsShown).Select(layer => layer.Reference));
        return layers.Count == 0 ? "" : $"\n/OCProperties <</OCGs [{all}] /D <</OFF [{hidden}]>>>>";
    }

    private string Numbered(PdfSyntax syntax, BoundPdf pdf)
    {
        var text = new StringBuilder(syntax.Texts[0]);
        foreach (var (i, index) in syntax.References.Index())
            text.Append(Reference(pdf, index)).Append(syntax.Texts[i + 1]);
        return text.ToString();
    }

    private string Reference(BoundPdf pdf, int index)
    {
        if (!numbers[pdf].TryGetValue(index, out var number))
        {
            numbers[pdf][index] = number = update.Reserve();
            waiting.Enqueue((pdf, index));
        }

        return $"{number} 0 R";
    }

    [GeneratedRegex("/Parent [0-9]+ 0 R")]
    private static partial Regex Parent();
}
