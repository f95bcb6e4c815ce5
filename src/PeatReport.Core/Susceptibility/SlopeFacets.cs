using System.Runtime.CompilerServices;
using PeatReport.Core.Grids;

namespace PeatReport.Core.Susceptibility;

/// <summary>Labels slope facets: groups of cells, joined side to side, that score alike in every factor.</summary>
internal static class SlopeFacets
{
    /// <summary>Numbers the facets from 1, north to south. A cell whose signature is 0 is in none.</summary>
    public static (Grid Numbers, int Count) Number(GridFrame frame, long[] signatures)
    {
        var numbers = Grid.Empty(frame);
        var count = 0;
        var pending = new Stack<int>();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Join(int cell, long signature)
        {
            if (
                cell >= 0
                && cell < signatures.Length
                && signatures[cell] == signature
                && float.IsNaN(numbers.Values[cell])
            )
            {
                numbers.Values[cell] = count;
                pending.Push(cell);
            }
        }

        for (var seed = 0; seed < signatures.Length; seed++)
        {
            if (signatures[seed] == 0 || !float.IsNaN(numbers.Values[seed]))
                continue;

            count++;
            var signature = signatures[seed];
            Join(seed, signature);
            while (pending.TryPop(out var cell))
            {
                var column = cell % frame.Columns;
                Join(column == 0 ? -1 : cell - 1, signature);
                Join(column == frame.Columns - 1 ? -1 : cell + 1, signature);
                Join(cell - frame.Columns, signature);
                Join(cell + frame.Columns, signature);
            }
        }

        return (numbers, count);
    }
}
