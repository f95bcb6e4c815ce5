namespace PeatReport.Tests.Support;

/// <summary>Hillsides that between them call for every kind of sentence about the ground.</summary>
internal static class Scenarios
{
    private static readonly Hillside Hill = new();

    public static IReadOnlyDictionary<string, Hillside> All { get; } =
        new Dictionary<string, Hillside>
        {
            ["sound"] = Hill,
            ["level"] = Hill with { SlopeDegrees = 0 },
            ["bare"] = Hill.WithPeat(0),
            ["unprobed"] = Hill with { Depth = (down, across) => double.Hypot(down, across) < 100 ? null : "1" },
            ["not bottomed"] = Hill with { Depth = (_, _) => ">1.3" },
            ["holed"] = Hill with { Relief = (down, across) => double.Hypot(down, across) < 9 ? double.NaN : 0 },
            ["failing"] = Hill.WithPeat(3) with { StrengthKpa = 2.3, House = (60, 0), Score = 4 },
            ["weak vane"] = Hill.WithPeat(3) with { VaneKpa = 2.345678 },
            ["below a bank"] = Hill.WithPeat(2).WithBank(16, -100, -60) with { StreamsDownMetres = [-200] },
            ["hag"] = Hill.WithPeat(2) with
            {
                Relief = (down, across) => double.Hypot(down - 2.5, across - 2.5) < 1 ? 4.5 : 0,
            },
            ["high store"] = Hill.WithPeat(2) with
            {
                Kind = "deposition_area",
                StrengthKpa = 3,
                Columns = [("storage_depth_m", "3")],
            },
            ["floating track"] = Hill.WithPeat(2) with
            {
                Kind = "track",
                HalfLengthMetres = 250,
                StrengthKpa = 3.5,
                Columns = [("construction", "floating")],
            },
        };
}
