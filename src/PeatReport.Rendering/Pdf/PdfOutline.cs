using System.Text;
using System.Text.RegularExpressions;
using PeatReport.Documents.Structure;

namespace PeatReport.Rendering.Pdf;

/// <summary>Adds bookmarks, which Skia cannot write, as an incremental update (ISO 32000-1, 7.5.6 and 12.3.3).</summary>
internal static partial class PdfOutline
{
    public static byte[] Append(byte[] pdf, IReadOnlyList<Heading> headings)
    {
        if (headings.Count == 0)
            return pdf;

        var trailer = Trailer().Match(Encoding.Latin1.GetString(pdf.AsSpan(pdf.AsSpan().LastIndexOf("trailer"u8))));
        var (size, catalogue, previousTable) = (int.Parse(trailer.Groups["size"].Value), int.Parse(trailer.Groups["root"].Value), int.Parse(trailer.Groups["table"].Value));

        var root = new Item(size, null, null);
        List<Item> items = [root];
        foreach (var heading in headings)
        {
            var parent = heading.Level > 1 && root.Children is [.., { Heading.Level: 1 } chapter] ? chapter : root;
            items.Add(new Item(size + items.Count, heading, parent));
            parent.Children.Add(items[^1]);
        }

        var update = new StringBuilder("\n");
        var table = new StringBuilder("xref\n0 1\n0000000000 65535 f \n");
        void Write(int number, string dictionary)
        {
            table.Append($"{number} 1\n{pdf.Length + update.Length:D10} 00000 n \n");
            update.Append($"{number} 0 obj\n{dictionary}\nendobj\n");
        }

        Write(catalogue, $"{DictionaryOf(pdf, catalogue, previousTable)[..^2]}\n/Outlines {root.Number} 0 R\n/PageMode /UseOutlines\n/Lang (en-GB)>>");
        items.ForEach(item => Write(item.Number, Describe(item)));

        var tableStart = pdf.Length + update.Length;
        update.Append(table).Append($"trailer\n<</Size {size + items.Count}{trailer.Groups["rest"].Value}\n/Prev {previousTable}>>\nstartxref\n{tableStart}\n%%EOF\n");
        return [.. pdf, .. Encoding.Latin1.GetBytes(update.ToString())];
    }

    /// <summary>Found through the cross-reference table, whose entries are 20 bytes each, after two lines of heading.</summary>
    private static string DictionaryOf(byte[] pdf, int number, int table)
    {
        var firstEntry = table + pdf.AsSpan(table).IndexOf("0000000000 65535 f"u8);
        var body = pdf.AsSpan(int.Parse(pdf.AsSpan(firstEntry + 20 * number, 10)));
        return Encoding.Latin1.GetString(body[body.IndexOf("<<"u8)..body.IndexOf("\nendobj"u8)]);
    }

    private static string Describe(Item item)
    {
        var entries = new StringBuilder();
        if (item is { Heading: { } heading, Parent: { } parent })
        {
            var position = parent.Children.IndexOf(item);
            entries.Append($"/Title <FEFF{Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(heading.Text))}> /Dest /{heading.Anchor} /Parent {parent.Number} 0 R");
            entries.Append(position > 0 ? $" /Prev {parent.Children[position - 1].Number} 0 R" : "");
            entries.Append(position + 1 < parent.Children.Count ? $" /Next {parent.Children[position + 1].Number} 0 R" : "");
        }
        else
        {
            entries.Append("/Type /Outlines");
        }

        // A negative count starts a chapter closed.
        if (item.Children.Count > 0)
            entries.Append($" /First {item.Children[0].Number} 0 R /Last {item.Children[^1].Number} 0 R /Count {(item.Parent is null ? 1 : -1) * item.Children.Count}");
        return $"<<{entries}>>";
    }

    [GeneratedRegex(@"<</Size (?<size>\d+)(?<rest>\s*/Root (?<root>\d+) 0 R.*)>>\s*startxref\s+(?<table>\d+)", RegexOptions.Singleline)]
    private static partial Regex Trailer();

    private sealed class Item(int number, Heading? heading, Item? parent)
    {
        public int Number => number;

        public Heading? Heading => heading;

        public Item? Parent => parent;

        public List<Item> Children { get; } = [];
    }
}
