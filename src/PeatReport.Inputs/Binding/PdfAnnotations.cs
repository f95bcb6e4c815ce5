using System.Text;
using PeatReport.Core.Sources;
using UglyToad.PdfPig.Tokens;

namespace PeatReport.Inputs.Binding;

/// <summary>
/// Copies a page's annotations: the appearance of stamps, signatures, filled-in fields and markup, and links to the
/// web.
/// </summary>
internal sealed class PdfAnnotations(PdfFile file, PdfLayers layers, PdfCopier copier, PdfLosses losses)
{
    /// <summary>The flags Hidden and NoView (ISO 32000-1, table 165).</summary>
    private const int HiddenFlags = 2 | 32;

    private static readonly string[] MarkupKinds =
    [
        "FreeText",
        "Line",
        "Square",
        "Circle",
        "Polygon",
        "PolyLine",
        "Highlight",
        "Underline",
        "Squiggly",
        "StrikeOut",
        "Caret",
        "Stamp",
        "Ink",
        "Text",
        "Watermark",
    ];

    private static readonly string[] AppearanceKeys =
    [
        "Rect",
        "F",
        "C",
        "IC",
        "CA",
        "BS",
        "BE",
        "Border",
        "RD",
        "QuadPoints",
        "InkList",
        "L",
        "LE",
        "CL",
        "Vertices",
        "DA",
        "Q",
        "Name",
        "OC",
    ];

    private static readonly string[] WebSchemes = ["http", "https", "mailto"];

    /// <summary>
    /// Copies an annotation, without anything that plays, opens or runs something. Null for one that a viewer does not
    /// show.
    /// </summary>
    public PdfSyntax? Copy(DictionaryToken annotation, int page)
    {
        var kind = file.Name(annotation, "Subtype");
        if (kind == "Redact")
            losses.Redactions.Add(page);
        if (kind is "Redact" or "Popup" || IsHidden(annotation))
            return null;

        var appearance = Appearance(annotation);
        var isMark = MarkupKinds.Contains(kind);
        if (kind == "Widget" && IsLeftToViewer(annotation, appearance))
            losses.UndrawnFields.Add(page);
        if (!isMark && kind is not ("Widget" or "Link"))
            losses.Objects.Add(page);
        if (!isMark && kind != "Link" && appearance is null)
            return null;

        // Whatever else has an appearance is kept as a stamp, which only shows it.
        var syntax = new SyntaxBuilder().Add(
            $"<</Type /Annot /Subtype /{(isMark || kind == "Link" ? kind : "Stamp")} "
        );
        copier.WriteEntries(annotation, isMark ? [.. AppearanceKeys, "Contents"] : AppearanceKeys, syntax);
        if (kind == "Link" && WebAddress(annotation) is { } address)
            syntax.Add($"/A <</S /URI /URI {SyntaxBuilder.Text(Encoding.UTF8.GetBytes(address.AbsoluteUri))}>> ");
        if (appearance is not null)
        {
            syntax.Add("/AP <</N ").Refer(copier.NumberOf(appearance));
            syntax.Add(">> ");
        }

        return syntax.Add(">>").ToSyntax();
    }

    private bool IsHidden(DictionaryToken annotation)
    {
        var corners = file.Items(file.Get(annotation, "Rect"))
            .OfType<NumericToken>()
            .Select(number => number.Data)
            .ToList();
        var hasNoArea = corners is not [var left, var bottom, var right, var top] || (left == right && bottom == top);
        return hasNoArea
            || (file.Number(annotation, "F") & HiddenFlags) != 0
            || layers.Hides(file.Get(annotation, "OC"));
    }

    /// <summary>
    /// The appearance stream that a viewer shows: not a check box's other state, nor a pressed button's.
    /// </summary>
    private StreamToken? Appearance(DictionaryToken annotation)
    {
        var normal = file.Get(file.Get(annotation, "AP"), "N");
        return normal as StreamToken ?? file.Get(normal, file.Name(annotation, "AS") ?? "Off") as StreamToken;
    }

    private bool IsLeftToViewer(DictionaryToken widget, StreamToken? appearance)
    {
        var value = ValueOf(widget);
        if (value is NameToken { Data: not "Off" })
            return appearance is null && file.Name(widget, "AS") is not "Off";

        var hasText = value is StringToken { Data.Length: > 0 } or ArrayToken { Length: > 0 } or StreamToken;
        var isStale = file.Get(file.Get(file.Catalogue, "AcroForm"), "NeedAppearances") is BooleanToken { Data: true };
        return hasText && (appearance is null || isStale);
    }

    /// <summary>A form field's value, which any of its parents may hold.</summary>
    private IToken? ValueOf(IToken? field)
    {
        for (var level = 0; field is not null && level < Limits.Nesting; level++, field = file.Get(field, "Parent"))
        {
            if (file.Get(field, "V") is { } value)
                return value;
        }

        return null;
    }

    private Uri? WebAddress(DictionaryToken link)
    {
        var written = (file.Get(file.Get(link, "A"), "URI") as StringToken)?.Data;
        return Uri.TryCreate(written, UriKind.Absolute, out var address) && WebSchemes.Contains(address.Scheme)
            ? address
            : null;
    }
}
