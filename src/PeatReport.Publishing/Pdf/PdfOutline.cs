using System.Text;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Pdf;

/// <summary>Adds bookmarks, which Skia cannot write (ISO 32000-1, 12.3.3).</summary>
internal static class PdfOutline
{
    public static void Add(PdfUpdate update, IReadOnlyList<Heading> headings)
    {
        if (headings.Count == 0)
            return;

        var root = new Item(update.Reserve(), null, null);
        List<Item> items = [root];
        foreach (var heading in headings)
        {
            var parent = heading.Level > 1 && root.Children is [.., { Heading.Level: 1 } chapter] ? chapter : root;
            items.Add(new Item(update.Reserve(), heading, parent));
            parent.Children.Add(items[^1]);
        }

        update.AddToCatalogue($"/Outlines {root.Reference}\n/PageMode /UseOutlines\n/Lang (en-GB)");
        items.ForEach(item => update.Set(item.Number, Describe(item)));
    }

    private static string Describe(Item item)
    {
        var entries = new StringBuilder();
        if (item is { Heading: { } heading, Parent: { } parent })
        {
            // FEFF marks a string as UTF-16.
            var title = Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(heading.Text));
            entries.Append($"/Title <FEFF{title}> /Dest /{heading.Anchor} /Parent {parent.Reference}");

            var siblings = parent.Children;
            var position = siblings.IndexOf(item);
            if (position > 0)
                entries.Append($" /Prev {siblings[position - 1].Reference}");
            if (position + 1 < siblings.Count)
                entries.Append($" /Next {siblings[position + 1].Reference}");
        }
        else
        {
            entries.Append("/Type /Outlines");
        }

        var children = item.Children;
        if (children.Count > 0)
        {
            // A negative count starts a chapter closed.
            var count = item.Parent is null ? children.Count : -children.Count;
            entries.Append($" /First {children[0].Reference} /Last {children[^1].Reference} /Count {count}");
        }

        return $"<<{entries}>>";
    }

    private sealed class Item(int number, Heading? heading, Item? parent)
    {
        public int Number => number;

        public string Reference => $"{number} 0 R";

        public Heading? Heading => heading;

        public Item? Parent => parent;

        public List<Item> Children { get; } = [];
    }
}
