using System.IO.Compression;
using System.Text;
using PeatReport.Core.Sources;
using UglyToad.PdfPig.Tokens;

namespace PeatReport.Inputs.Binding;

/// <summary>Copies the objects that pages draw with: fonts, images, forms and the like, and no others.</summary>
internal sealed class PdfCopier(PdfFile file, PdfLayers layers)
{
    /// <summary>Keys that hold an editor's private data, such as the author's name or the original drawing.</summary>
    private static readonly string[] PrivateKeys = ["Metadata", "PieceInfo", "CreatorInfo", "Resources"];

    /// <summary>
    /// Keys that are not copied from a stream. Its length is written afresh, and the others attach files or data to it,
    /// or read it from a file.
    /// </summary>
    private static readonly string[] OmittedStreamKeys =
    [
        "Length",
        "F",
        "FFilter",
        "FDecodeParms",
        "AF",
        "Ref",
        "OPI",
        "AA",
        "Alternates",
    ];

    private static readonly string[] Packing = ["Filter", "DecodeParms", "DL"];

    private static readonly string[] NeverDrawn =
    [
        "Page",
        "Pages",
        "Catalog",
        "Annot",
        "Action",
        "Filespec",
        "EmbeddedFile",
        "StructElem",
    ];

    private static readonly string[] Actions =
    [
        "JavaScript",
        "Launch",
        "GoToR",
        "GoToE",
        "SubmitForm",
        "ImportData",
        "Rendition",
    ];

    private readonly PdfResources resources = new(file, layers);
    private readonly Dictionary<IToken, int> numbers = new(ReferenceEqualityComparer.Instance);
    private readonly Queue<IToken> waiting = new();
    private readonly List<PdfSyntax?> copies = [];

    public int Add(PdfSyntax? copy)
    {
        copies.Add(copy);
        return copies.Count - 1;
    }

    /// <summary>
    /// An object's number in the copy. The object is copied later, so that a long chain of references needs no deep
    /// recursion.
    /// </summary>
    public int NumberOf(IToken original)
    {
        if (numbers.TryGetValue(original, out var number))
            return number;

        waiting.Enqueue(original);
        return numbers[original] = Add(null);
    }

    /// <summary>Copies every object that has been referred to, and all that those refer to.</summary>
    public IReadOnlyList<PdfSyntax> Objects()
    {
        while (waiting.TryDequeue(out var original))
            copies[numbers[original]] = Copy(original);
        return [.. copies.OfType<PdfSyntax>()];
    }

    /// <summary>The layers that the copied objects refer to.</summary>
    public List<(int Object, bool IsShown)> Layers() =>
        [.. layers.All.Where(numbers.ContainsKey).Select(layer => (numbers[layer], !layers.Hides(layer)))];

    public void WriteEntries(IToken holder, IEnumerable<string> keys, SyntaxBuilder syntax, int depth = 0)
    {
        var entries = file.Entries(holder);
        foreach (var key in keys.Where(entries.ContainsKey))
        {
            syntax.Add($"{SyntaxBuilder.Name(key)} ");
            Write(entries[key], syntax, depth + 1);
        }
    }

    public void WritePageContent(List<StreamToken> streams, IToken? available, SyntaxBuilder syntax)
    {
        var content = file.Content(streams);
        var shown = resources.Shown(content, available);
        syntax.Add("/Contents [");
        foreach (
            var number in shown == content
                ? streams.Select(NumberOfContent)
                : [Add(Repacked(new SyntaxBuilder(), shown))]
        )
        {
            syntax.Refer(number);
        }

        syntax.Add("] ");
        WriteResources(shown, available, syntax, depth: 0);
    }

    private int NumberOfContent(StreamToken stream)
    {
        if (numbers.TryGetValue(stream, out var number))
            return number;

        var syntax = new SyntaxBuilder();
        WriteEntries(stream, Packing, syntax);
        return numbers[stream] = Add(syntax.ToSyntax(stream.Data.ToArray()));
    }

    private static PdfSyntax Repacked(SyntaxBuilder entries, string content)
    {
        using var packed = new MemoryStream();
        using (var packing = new ZLibStream(packed, CompressionLevel.Optimal))
            packing.Write(Encoding.Latin1.GetBytes(content));
        return entries.Add("/Filter /FlateDecode").ToSyntax(packed.ToArray());
    }

    private PdfSyntax Copy(IToken original)
    {
        var syntax = new SyntaxBuilder();
        if (original is not StreamToken stream || IsActive(stream))
        {
            Write(original, syntax, depth: 0);
            return syntax.ToSyntax();
        }

        var keys = KeysOf(stream).Except(OmittedStreamKeys);
        if (file.Get(stream, "Resources") is not { } available)
        {
            file.RequireWhole(stream);
            WriteEntries(stream, keys, syntax);
            return syntax.ToSyntax(stream.Data.ToArray());
        }

        var content = file.Content([stream]);
        var shown = resources.Shown(content, available);
        WriteResources(shown, available, syntax, depth: 0);
        WriteEntries(stream, shown == content ? keys : keys.Except(Packing), syntax);
        return shown == content ? syntax.ToSyntax(stream.Data.ToArray()) : Repacked(syntax, shown);
    }

    private void WriteResources(string content, IToken? available, SyntaxBuilder syntax, int depth)
    {
        syntax.Add("/Resources <<");
        foreach (var kind in resources.UsedBy(content, available).GroupBy(resource => resource.Kind))
        {
            syntax.Add($"/{kind.Key} <<");
            foreach (var (_, name, value) in kind)
            {
                syntax.Add($"{name} ");
                Write(value, syntax, depth + 1);
            }

            syntax.Add(">> ");
        }

        syntax.Add(">> ");
    }

    private void Write(IToken? token, SyntaxBuilder syntax, int depth)
    {
        if (depth > Limits.Nesting)
            throw PdfFaults.TooDeep();

        switch (token)
        {
            case IndirectReferenceToken when file.Resolve(token) is { } target:
                syntax.Refer(NumberOf(target));
                break;
            case DictionaryToken dictionary when !IsActive(dictionary):
                syntax.Add("<<");
                WriteEntries(dictionary, KeysOf(dictionary), syntax, depth);

                // A Type 3 font draws its glyphs as a page does.
                if (file.Get(dictionary, "Resources") is { } available)
                    WriteResources(resources.Glyphs(dictionary), available, syntax, depth);
                syntax.Add(">> ");
                break;
            case ArrayToken array:
                syntax.Add("[");
                foreach (var each in array.Data)
                    Write(each, syntax, depth + 1);
                syntax.Add("] ");
                break;
            default:
                syntax.Add($"{Plain(token)} ");
                break;
        }
    }

    private static string Plain(IToken? token) =>
        token switch
        {
            NameToken name => SyntaxBuilder.Name(name.Data),
            StringToken text => SyntaxBuilder.Text(text.GetBytes()),

            NumericToken number => $"{number.Data:0.############}",
            BooleanToken flag => flag.Data ? "true" : "false",
            _ => "null",
        };

    private IEnumerable<string> KeysOf(IToken holder) =>
        file.Entries(holder).Keys.Except(PrivateKeys).Order(StringComparer.Ordinal);

    /// <summary>
    /// Whether an object is an action or other undrawn content. Nothing that is drawn leads to one, unless a file was
    /// made to smuggle it.
    /// </summary>
    private bool IsActive(IToken holder) =>
        NeverDrawn.Contains(file.Name(holder, "Type"))
        || Actions.Contains(file.Name(holder, "S"))
        || file.Name(holder, "Subtype") == "PS";
}
