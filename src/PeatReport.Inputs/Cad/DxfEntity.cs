using System.Globalization;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Cad;

/// <summary>One value of a DXF file, and the code that says what it is.</summary>
internal readonly record struct DxfGroup(int Code, string Value, int Line)
{
    public double Number() =>
        double.TryParse(Value, NumberStyles.Float, null, out var number) && double.IsFinite(number)
            ? number
            : throw new InputFault($"\"{Value}\" is not a number", Line);
}

/// <summary>An entity or a table entry of a DXF file: its type, and its values in order.</summary>
internal sealed record DxfEntity(string Type, int Line, List<DxfGroup> Groups)
{
    /// <summary>The vertices of a POLYLINE, or the attributes of an INSERT.</summary>
    public List<DxfEntity> Children { get; } = [];

    public string Layer => Text(8) is { Length: > 0 } name ? name : "0";

    public string Name => Text(2) ?? "";

    public bool Has(int code) => Text(code) is not null;

    public string? Text(int code) => Groups.Find(group => group.Code == code).Value;

    public double Number(int code, double absent = 0) =>
        Groups.Find(group => group.Code == code) is { Value: not null } group ? group.Number() : absent;

    public double Radians(int code) => double.DegreesToRadians(Number(code));

    public bool HasFlag(int flag, int code = 70) => ((int)Number(code) & flag) != 0;

    public List<double> Numbers(int code) =>
        [.. Groups.Where(group => group.Code == code).Select(group => group.Number())];

    /// <summary>The point whose x has this code. Its y has the code ten higher, and its z twenty.</summary>
    public Xyz Point(int code = 10) =>
        Has(code) && Has(code + 10)
            ? new Xyz(Number(code), Number(code + 10), Number(code + 20))
            : throw LacksCoordinate();

    public List<Xyz> Points(int code) => [.. SplitAt(code).Select(part => part.Point(code))];

    /// <summary>The entity's repeated parts, each of which starts with this code.</summary>
    public IEnumerable<DxfEntity> SplitAt(int code)
    {
        var start = Groups.FindIndex(group => group.Code == code);
        while (start >= 0)
        {
            var next = Groups.FindIndex(start + 1, group => group.Code == code);
            yield return new DxfEntity(Type, Groups[start].Line, Groups[start..(next < 0 ? Groups.Count : next)]);
            start = next;
        }
    }

    private InputFault LacksCoordinate() => new($"this {Type} lacks a coordinate", Line);
}
