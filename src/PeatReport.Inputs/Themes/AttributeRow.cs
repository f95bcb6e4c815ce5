using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Themes;

/// <summary>The attributes of one feature of a layer, or of one value of a raster.</summary>
internal record AttributeRow(IReadOnlyList<string> Columns, SheetRow Row)
{
    /// <summary>
    /// The value of an attribute, named in any letter case, as GIS programs allow. Null where it has none.
    /// </summary>
    public string? ValueOf(string attribute)
    {
        for (var i = 0; i < Columns.Count; i++)
        {
            if (Columns[i].Equals(attribute, StringComparison.OrdinalIgnoreCase))
                return Row[i] is { Length: > 0 } text ? text : null;
        }

        return null;
    }
}
