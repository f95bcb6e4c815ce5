using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Investigation;

/// <summary>One group of an AGS file: a table with named columns.</summary>
/// <param name="Findings">Where the faults of the whole group go.</param>
internal sealed record AgsGroup(string Name, Place Place, FindingList Findings)
{
    public const string Code = "bad-ags";

    /// <summary>The list that takes the faults of the group's single records.</summary>
    public required FindingList RecordFaults { get; init; }

    public SheetRow? Headings { get; set; }

    public SheetRow? Units { get; set; }

    public List<SheetRow> Data { get; } = [];

    public IEnumerable<AgsRow> Rows => Data.Select(row => new AgsRow(this, row));

    public int ColumnOf(string heading) =>
        Array.FindIndex(Headings?.Cells ?? [], own => own.Equals(heading, StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// Checks that the group has a heading. False, with an error, if it is missing or in another unit.
    /// </summary>
    public bool Require(string heading, Unit? unit = null)
    {
        if (ColumnOf(heading) >= 0)
            return unit is null || RequireUnit(heading, unit);
        Findings.Error(Code, Place with { Line = Headings?.Line }, $"group {Name} has no heading {heading}");
        return false;
    }

    public bool RequireUnit(string heading, Unit unit)
    {
        var stated = Units?[ColumnOf(heading)] ?? "";
        if (stated.Length == 0 || NoValue.IsPlaceholder(stated) || Unit.Named(stated) == unit)
            return true;

        var symbol = unit == Unit.Kilopascals ? "kPa" : unit.Symbol;
        Findings.Error(Code, Place with { Line = Units?.Line }, $"{heading} is in {stated}, but must be in {symbol}");
        return false;
    }
}

internal readonly record struct AgsRow(AgsGroup Group, SheetRow Cells)
{
    public Place Place => Group.Place with { Line = Cells.Line };

    /// <summary>The row's value under a heading. "Null", which some programs write, counts as empty.</summary>
    public Field this[string heading]
    {
        get
        {
            var text = Cells[Group.ColumnOf(heading)];
            var isNull = text.Equals("null", StringComparison.OrdinalIgnoreCase);
            return new Field(heading, isNull ? "" : text, Place, Group.RecordFaults, DecimalMark.Point);
        }
    }
}
