using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Cad;

/// <summary>
/// Bounds what blocks expand to, since a few lines of nested blocks or arrays can stand for billions of entities.
/// </summary>
internal sealed class BlockBudget
{
    private const string Expanded = "once its blocks are expanded";

    /// <summary>Long text counts against the budget as one line for each so many characters.</summary>
    private const int CharactersInLine = 100;

    private readonly Stack<DxfBlock> open = [];
    private long entities;
    private long lines;

    public void Enter(DxfBlock block, DxfEntity insert)
    {
        if (open.Contains(block))
        {
            throw new InputFault(
                $"is damaged: block \"{insert.Name}\" holds itself",
                insert.Line,
                "run AUDIT on the drawing"
            );
        }

        open.Push(block);
        TableSize.Require(open.Count, Limits.Nesting, "levels of blocks", insert.Line);
        Spend(block.Header, insert.Line);
        foreach (var entity in block.Entities)
            Spend(entity, insert.Line);
    }

    public void Leave() => open.Pop();

    /// <summary>Counts an entity that is about to be read again for another insertion.</summary>
    public void Spend(DxfEntity entity, int line)
    {
        lines += LinesOf(entity);
        TableSize.Require(++entities, Limits.BlockEntities, $"entities {Expanded}", line);
        TableSize.Require(lines, Limits.DrawingLines, $"lines {Expanded}", line);
    }

    private static long LinesOf(DxfEntity entity) =>
        entity.Groups.Sum(group => 2L + group.Value.Length / CharactersInLine) + entity.Children.Sum(LinesOf);
}
