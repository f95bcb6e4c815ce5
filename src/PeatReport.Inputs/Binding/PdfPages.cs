using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Sheets;
using UglyToad.PdfPig.Tokens;

namespace PeatReport.Inputs.Binding;

/// <summary>
/// Takes the pages out of a PDF that is to be bound in. Only what is listed here is copied, so scripts, actions,
/// forms and embedded files are left behind without being looked for.
/// </summary>
internal sealed class PdfPages
{
    private static readonly string[] Inherited = ["MediaBox", "CropBox", "Rotate", "Resources"];
    private static readonly string[] PageKeys = ["MediaBox", "CropBox", "Rotate", "UserUnit", "Group"];

    private readonly PdfFile file;
    private readonly PdfLayers layers;
    private readonly PdfCopier copier;
    private readonly PdfLosses losses;
    private readonly PdfAnnotations annotations;

    private PdfPages(PdfFile file)
    {
        this.file = file;
        layers = new PdfLayers(file);
        copier = new PdfCopier(file, layers);
        losses = new PdfLosses(file);
        annotations = new PdfAnnotations(file, layers, copier, losses);
    }

    /// <summary>Reads a PDF's pages. Null, with an error, if it is encrypted, damaged or too large.</summary>
    public static BoundPdf? Read(string path, byte[] bytes, FindingList findings) =>
        InputFault.Catch(path, "a PDF", findings, () =>
            PdfFile.Read(bytes, file => new PdfPages(file).Copy(path, findings))
        );

    private BoundPdf Copy(string path, FindingList findings)
    {
        // Measuring is many times quicker than reading, so a file that is too large is refused first.
        var leaves = Leaves();
        var contentBytes = 0L;
        foreach (var (i, page) in leaves.Index())
            PdfBudget.RequireContent(contentBytes += file.ContentLength(ContentStreams(page, number: i + 1)));

        List<BoundPage> pages = [.. leaves.Select((page, i) => new BoundPage(Entries(page, number: i + 1)))];
        var objects = copier.Objects();
        losses.Report(new Place(path), findings);
        return new BoundPdf(path, pages, objects) { Layers = copier.Layers() };
    }

    /// <summary>The pages in order, each with what it inherits from the branches above it.</summary>
    private List<DictionaryToken> Leaves()
    {
        List<DictionaryToken> pages = [];
        HashSet<IToken> branches = new(ReferenceEqualityComparer.Instance);
        Stack<(IToken? Node, DictionaryToken Parent)> waiting = new([
            (file.Get(file.Catalogue, "Pages"), DictionaryToken.Empty),
        ]);
        while (waiting.TryPop(out var next))
        {
            if (file.Resolve(next.Node) is not DictionaryToken original)
                throw PdfFaults.Damaged($"page {pages.Count + 1} is missing");

            var node = original;
            foreach (
                var key in Inherited.Where(key => file.Get(original, key) is null && next.Parent.Data.ContainsKey(key))
            )
            {
                node = node.With(key, next.Parent.Data[key]);
            }

            if (file.Get(node, "Kids") is not ArrayToken kids)
            {
                pages.Add(node);
                TableSize.Require(pages.Count, Limits.BoundPages, "pages");
                continue;
            }

            if (!branches.Add(kids))
                throw PdfFaults.Damaged("its pages lead round in a loop");
            foreach (var kid in kids.Data.Reverse())
                waiting.Push((kid, node));
        }

        return pages.Count > 0 ? pages : throw new InputFault("has no pages");
    }

    private PdfSyntax Entries(DictionaryToken page, int number)
    {
        if (file.Items(file.Get(page, "MediaBox")).OfType<NumericToken>().Count() < 4)
            throw PdfFaults.Damaged($"page {number} has no size");

        var syntax = new SyntaxBuilder();
        copier.WriteEntries(page, PageKeys, syntax);
        copier.WritePageContent(ContentStreams(page, number), file.Get(page, "Resources"), syntax);

        syntax.Add("/Annots [");
        foreach (var annotation in file.Items(file.Get(page, "Annots")).OfType<DictionaryToken>())
        {
            if (annotations.Copy(annotation, number) is { } copy)
                syntax.Refer(copier.Add(copy));
        }

        return syntax.Add("]").ToSyntax();
    }

    private List<StreamToken> ContentStreams(DictionaryToken page, int number)
    {
        if (page.Data.GetValueOrDefault("Contents") is not ({ } contents and not NullToken))
            return [];

        var parts = (file.Resolve(contents) as ArrayToken)?.Data ?? [contents];
        return
        [
            .. parts.Select(part =>
                file.Resolve(part) as StreamToken ?? throw PdfFaults.Damaged($"part of page {number} is missing")
            ),
        ];
    }
}
