using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Placing;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Layout;

/// <summary>Reads the elements of the works, from tables, layers and drawings.</summary>
internal sealed class LayoutTable(RowPlacer placer, FindingList findings)
{
    private const string Ignored = "set to ignore in site.yaml";
    private const double MaxTowerMetres = 300;
    private const double MaxPlatformSquareMetres = 250_000;

    private static readonly NumberRange WidthMetres = new(0.1, 1000);
    private static readonly NumberRange DepthMetres = new(0.1, 60);

    /// <summary>How many unnamed features each layer has had so far.</summary>
    private readonly Dictionary<string, int> unnamed = [];

    public (IReadOnlyList<Element> Elements, ElementNames Names) Read(TableReader reader)
    {
        var errorsBefore = findings.ErrorCount;
        var tables = reader.Read(LayoutColumns.Schema);
        var files = tables.OfType<InputTable>().GroupBy(table => table.Sheet.File);
        List<List<Element>> byFile = [.. files.Select(layers => ReadFile([.. layers]))];
        List<Element> elements = [.. byFile.SelectMany(own => own)];
        RequireWithinLimits(elements);
        if (elements.Count <= Limits.Elements)
            LayoutOverlaps.Report(byFile, findings);
        var ids = DistinctIds(elements);

        // An unnamed feature may be any of those that other tables name, so they are not faulted until it is named.
        var namesAreSure = unnamed.Count == 0 || findings.ErrorCount == errorsBefore;
        return (elements, new ElementNames(ids, isComplete: !tables.Contains(null) && namesAreSure));
    }

    private List<Element> ReadFile(List<InputTable> layers)
    {
        List<Element> elements = [.. layers.SelectMany(ReadTable)];
        return layers[0].Sheet.Kind == SheetKind.Drawing ? ElementParts.WithDistinctIds(elements) : elements;
    }

    private List<Element> ReadTable(InputTable table)
    {
        var kinds = new TableKinds(table, findings);
        if (kinds.IgnoresTable)
        {
            table.Account.LeaveOut(table.Sheet.Rows.Count, Ignored);
            return [];
        }

        List<Element> elements = [];
        foreach (var (row, geometry) in placer.Place(table, required: table.Sheet.Kind == SheetKind.Drawing))
        {
            if (kinds.Ignores(row))
                table.Account.LeaveOut(1, Ignored);
            else if (table.Sheet.Kind == SheetKind.Drawing && IsFrame(row, geometry, kinds))
                table.Account.LeaveOut(1, "too large to be an element");
            else
                elements.Add(ReadRow(row, geometry, kinds));
        }

        elements.RemoveAll(element => element.Id.Length == 0);
        if (!table.Sheet.HasGeometry)
            return elements;
        return [.. ElementParts.Joined(elements).Select(element => ElementParts.Filled(element, findings))];
    }

    /// <summary>
    /// Whether a shape in a drawing is a frame or an outline of land. Around a turbine it is left out. Around other
    /// works it is an error, since what it surrounds has been taken for its detail.
    /// </summary>
    private bool IsFrame(Row row, Geometry? geometry, TableKinds kinds)
    {
        var metres = geometry?.EnvelopeInternal.MaxExtent ?? 0;
        var kind = metres > MaxTowerMetres ? kinds.Of(row) : ElementKind.Other;
        var message =
            $"a shape {metres:N0} m across on layer \"{row.Table.Sheet.Name}\" is too large for a {kind.Key().Replace('_', ' ')}";
        const string hint =
            "if it is a frame or a boundary, put it on a layer of its own, and set that to ignore under inputs.layout.kinds in site.yaml";
        if (kind is ElementKind.Turbine or ElementKind.MetMast)
        {
            findings.Warning(FindingCodes.UnreadEntity, row.Place, $"{message}, and was left out", hint);
        }
        else if (
            kind is ElementKind.Hardstand or ElementKind.Substation or ElementKind.Compound
            && geometry!.Area > MaxPlatformSquareMetres
        )
        {
            findings.Error("bad-geometry", row.Place, message, hint);
        }
        else
        {
            return false;
        }

        return true;
    }

    private Element ReadRow(Row row, Geometry? geometry, TableKinds kinds) =>
        new(IdOf(row, kinds), kinds.Of(row), geometry, row.Place)
        {
            Watercourse = WaterDistanceText.Read(row[LayoutColumns.Watercourse]),
            Sensitive = row[LayoutColumns.Sensitive].YesOrNo() ?? false,
            IsFixed = row[LayoutColumns.Fixed].YesOrNo() ?? false,
            IsTemporary = row[LayoutColumns.Temporary].Optional().YesOrNo() ?? false,
            WidthMetres = row.Measure(LayoutColumns.Width, WidthMetres),
            Construction = ConstructionText.Read(row, kinds.WordsFor(row)),
            FoundingDepthMetres = row.Measure(LayoutColumns.FoundingDepth, DepthMetres),
            Foundation = row[LayoutColumns.Foundation].Text,
            StorageDepthMetres = row.Measure(LayoutColumns.StorageDepth, DepthMetres),
        };

    private string IdOf(Row row, TableKinds kinds)
    {
        var sheet = row.Table.Sheet;
        if (!row[LayoutColumns.Id].IsEmpty || (!sheet.HasGeometry && row.Table.Has(LayoutColumns.Id)))
            return row[LayoutColumns.Id].Required().Raw;

        var stem = kinds.WordsFor(row);
        findings.Note(
            FindingCodes.UnnamedElements,
            sheet.Place,
            $"features with no name are called \"{stem} 1\", \"{stem} 2\" and so on, in the order drawn",
            "name them, so that their observations still fit when the layout changes"
        );
        unnamed[stem] = unnamed.GetValueOrDefault(stem) + 1;
        return $"{stem} {unnamed[stem]}";
    }

    private void RequireWithinLimits(List<Element> elements)
    {
        if (elements.Count > Limits.Elements)
        {
            findings.Error(
                InputFault.TooLarge,
                elements[Limits.Elements].Source,
                $"the layout has more than {Limits.Elements:N0} elements",
                "set the layers that are not works to ignore, under inputs.layout.kinds in site.yaml"
            );
        }

        var lengthMetres = elements.Sum(element => element.Geometry?.Length);
        if (lengthMetres > Limits.LayoutMetres && elements.MaxBy(element => element.Geometry?.Length) is { } longest)
        {
            var limit = $"{Limits.LayoutMetres / 1000:N0} km";
            findings.Error(
                InputFault.TooLarge,
                longest.Source,
                $"the layout's lines and outlines run to more than {limit}; \"{longest.Id}\" is the longest",
                "look for a vertex far from the rest"
            );
        }
    }

    /// <summary>The elements' ids, with an error for each that is used twice.</summary>
    private List<string> DistinctIds(List<Element> elements)
    {
        Dictionary<string, Place> firstSeen = new(StringComparer.OrdinalIgnoreCase);
        foreach (var element in elements.Where(element => !firstSeen.TryAdd(element.Id, element.Source)))
        {
            findings.Error(
                "repeated-element",
                element.Source,
                $"element \"{element.Id}\" is also at {firstSeen[element.Id]}",
                "give each element its own id"
            );
        }

        return [.. firstSeen.Keys];
    }
}
