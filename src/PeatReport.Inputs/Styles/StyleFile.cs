using System.Text;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Layers;

namespace PeatReport.Inputs.Styles;

/// <summary>A style in QML or SLD. It only colours a map, so no fault in it stops a build.</summary>
/// <param name="xml">The style's bytes; null where the file cannot be read.</param>
internal sealed class StyleFile(string path, byte[]? xml, FindingList findings)
{
    private static readonly string[] Extensions = [".qml", ".sld"];

    /// <summary>The first style that lies beside any of these files. Null if there is none.</summary>
    public static StyleFile? Beside(IEnumerable<string> stems, InputFiles files, FindingList findings)
    {
        var candidates = stems.SelectMany(_ => Extensions, (stem, extension) => files.Find(stem + extension));
        return candidates.FirstOrDefault(found => found is not null) is { } path
            ? new StyleFile(path, files.ReadBytes(path), findings)
            : null;
    }

    /// <summary>A style that QGIS saved inside a GeoPackage.</summary>
    public static StyleFile Inside(string path, string xml, FindingList findings) =>
        new(path, Encoding.UTF8.GetBytes(xml), findings);

    /// <summary>Reads the style. Null, with a note, if it cannot be followed.</summary>
    public MapStyle? Read()
    {
        var faults = new FindingList();
        var root = xml is null ? null : InputFault.Catch(path, "XML", faults, () => XmlTree.Parse(xml));
        try
        {
            if (root is null)
            {
                throw new FormatException(
                    $"it {(faults.Sorted() is [var fault, ..] ? fault.Message : "cannot be read")}"
                );
            }

            return root.Name.LocalName == "qgis" ? new QmlStyle(root).Read() : new SldStyle(root).Read();
        }
        catch (FormatException cause)
        {
            NoteNotFollowed(cause.Message);
            return null;
        }
    }

    public void NoteNotFollowed(string cause) =>
        findings.Note(
            FindingCodes.StyleNotFollowed,
            new Place(path),
            $"was not followed, so the map has the program's own colours: {cause}",
            "save a categorised or graduated style, or one with simple rules"
        );

    public void NoteUnstyled(int count, string example) =>
        findings.Note(
            FindingCodes.StyleNotFollowed,
            new Place(path),
            $"has no class for {count} of the values near the site, such as \"{example}\", which take the program's own colours"
        );
}
