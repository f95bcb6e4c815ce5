using System.Xml.Linq;
using PeatReport.Core.Assessments;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Publishing.Office;
using static PeatReport.Exports.Excel.SheetStyles;

namespace PeatReport.Exports.Excel;

/// <summary>
/// calculations.xlsx: the inputs, and the factors of safety and risks as live formulas, for a checker to audit.
/// </summary>
internal static class WorkbookWriter
{
    private static readonly string[] Notes =
    [
        "Shaded cells are inputs. Change one, and the factors of safety and the risks follow.",
        "A probe's own parameters are shaded in its row, and do not follow the design values.",
        "Ground lists each element's probes, and those of its grid cells that could be its weakest.",
        "Interpolation, distances, source zones, runouts, sections, the depths dug and the choice of hauls are not recalculated here.",
        "An empty factor of safety does not mean safe ground: read the stability or the status beside it.",
    ];

    /// <param name="heading">What the report calls itself, with any mark of a draft.</param>
    public static byte[] Write(
        Assessment assessment,
        IReadOnlyList<Worksheet> riskSheets,
        string heading,
        Labels labels
    )
    {
        var site = assessment.Site;
        var stability = new StabilitySheets(assessment);
        string?[] linesUnderParameters = [null, heading, .. Notes];
        foreach (var line in linesUnderParameters)
            stability.Parameters.Add(line);

        Worksheet[] sheets =
        [
            stability.Parameters,
            stability.Probes,
            stability.Elements,
            .. riskSheets,
            stability.Ground,
            Vanes(site),
            Controls(site),
            .. new PeatSheets(assessment, labels).All(),
        ];
        var package = new OfficePackage(OfficeFormat.Excel, heading, site.Project.CurrentRevision.Date);
        var listed = X.Group("sheets", sheets.Select((sheet, i) => Add(package, sheet, number: i + 1)));
        package.AddXml("styles.xml", "styles", SheetStyles.ToXml());
        return package.ToBytes(Workbook(listed).WriteTo);
    }

    /// <summary>Adds a sheet to the package, and returns its entry in the workbook's list.</summary>
    private static XElement Add(OfficePackage package, Worksheet sheet, int number)
    {
        var partId = package.AddXml($"worksheets/sheet{number}.xml", "worksheet", sheet.WriteTo);
        return X.Element("sheet", ("name", sheet.Name), ("sheetId", number))
            .WithContent(XmlVocabulary.Relationships.Attribute("id", partId));
    }

    private static XElement Workbook(XElement sheets) =>
        X.Group(
            "workbook",
            XmlVocabulary.Relationships.Declaration(),
            X.Group("bookViews", X.Element("workbookView")),
            sheets,
            X.Group("definedNames", StabilitySheets.Named.Select((parameter, i) => Define(parameter.Name, row: i + 2))),
            X.Element("calcPr", ("fullCalcOnLoad", 1))
        );

    private static XElement Define(string name, int row) =>
        X.Element("definedName", ("name", name)).WithContent(new XText($"Parameters!$B${row}"));

    private static Worksheet Vanes(Site site)
    {
        var sheet = new Worksheet(
            "Vanes",
            ("id", 14),
            ("easting", 10),
            ("northing", 10),
            ("depth_m", 8),
            ("strength_kpa", 8),
            ("below_design", 8)
        );
        foreach (var vane in site.Vanes)
        {
            var belowDesign = SheetCell.OfFormula(
                $"IF(E{sheet.Next}<undrained_strength_kpa,\"yes\",\"no\")",
                vane.IsWeakerThan(site.Parameters) ? "yes" : "no"
            );
            var position = vane.Position;
            sheet.Add(vane.Id, position.Easting, position.Northing, vane.DepthMetres, vane.StrengthKpa, belowDesign);
        }

        return sheet;
    }

    private static Worksheet Controls(Site site)
    {
        var sheet = new Worksheet("Controls", ("element", 22), ("measure", 100));
        foreach (var element in site.Elements)
        {
            foreach (var measure in element.Controls)
                sheet.Add(element.Id, measure);
        }

        return sheet;
    }
}
