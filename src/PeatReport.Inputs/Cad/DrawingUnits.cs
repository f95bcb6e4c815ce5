using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Layers;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Cad;

/// <summary>
/// Settles the unit of a drawing. Its header alone is no guide, since AutoCAD's metric template says millimetres
/// whatever is drawn in it. So the header is believed only where the coordinates cannot be metres.
/// </summary>
internal static class DrawingUnits
{
    /// <summary>The largest coordinate that any grid has.</summary>
    private const double MaxCoordinateMetres = 10_000_000;

    /// <summary>The drawing's model space, scaled to metres.</summary>
    public static ModelView View(DxfDrawing drawing, LayerFile file, LayerUses uses)
    {
        if (file.Settings.DrawingUnit is { } stated)
            return new ModelView(drawing, stated.ToBase(1), file, uses);

        var asDrawn = new ModelView(drawing, 1, file, uses);
        List<Coordinate> centres = [.. asDrawn.Marks.Select(mark => mark.Extent.Centre).OrderBy(centre => centre.Y)];
        if (centres.Count == 0)
            return asDrawn;

        var typical = centres[centres.Count / 2];
        var reach = Math.Max(Math.Abs(typical.X), Math.Abs(typical.Y));
        if (reach <= MaxCoordinateMetres || reach / 1000 > MaxCoordinateMetres)
            return asDrawn;

        var setting = $"set inputs.{file.Input}.drawing_unit";
        var tooLarge = $"its coordinates (around {typical.X:0}, {typical.Y:0}) are too large to be metres";
        if (drawing.UnitCode is not (4 or 5))
        {
            throw new InputFault(
                $"{tooLarge}: it may be drawn in millimetres",
                hint: $"if it is, {setting}: mm in site.yaml"
            )
            {
                Code = "unknown-unit",
            };
        }

        var name = drawing.UnitCode == 4 ? "millimetres" : "centimetres";
        file.Findings.Note(
            FindingCodes.AssumedUnit,
            file.PlaceAt(),
            $"{tooLarge}, so they were read as {name}, as its header says",
            $"to say otherwise, {setting} in site.yaml"
        );
        return new ModelView(drawing, Unit.Named(name)?.ToBase(1) ?? 1, file, uses);
    }
}
