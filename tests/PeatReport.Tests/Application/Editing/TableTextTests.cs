using CsCheck;
using PeatReport.Application.Editing;
using PeatReport.Inputs.Layout;

namespace PeatReport.Tests.Application.Editing;

public sealed class TableTextTests
{
    /// <summary>Cells as a file may spell them. The ~ stands for the table's separator.</summary>
    private static readonly string[] Spellings =
    [
        "",
        "plain",
        "  padded ",
        "6\" pipe",
        "\"a~b~\"",
        " \"say \"\"no\"\"\" ",
        "\"two\r\nlines~\"",
        "=\"007\"",
    ];

    /// <summary>The tables are long enough to cross the edges of the parser's buffer.</summary>
    [Fact]
    public void Setting_a_cell_changes_no_other_character() =>
        Gen.Select(
                Gen.OneOfConst(",", ";", "\t"),
                Gen.OneOfConst("\r\n", "\n"),
                Gen.OneOfConst(Spellings).Array[1, 600]
            )
            .ForAll(
                drawn =>
                {
                    var (separator, end, cells) = drawn;
                    var above =
                        $"element~comment~factor~value{end}"
                        + string.Concat(cells.Select(cell => $"T1~{cell}~land_use~{cell}{end}"));
                    string Table(string value) => $"{above}T2~{cells[0]}~land_use~{value}".Replace("~", separator);
                    var table = new TableText(EditedText.New("a.csv", Table("old")), JudgementTables.Observations);

                    table.Set(1 + above.Count('\n'), "value", "new");

                    Assert.Equal(Table("new"), table.ToFile().Body);
                },
                cases: 100
            );
}
