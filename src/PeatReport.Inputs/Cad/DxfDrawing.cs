namespace PeatReport.Inputs.Cad;

internal enum LayerState
{
    Shown,

    /// <summary>The layer is hidden, but what its blocks hold on other layers is still seen.</summary>
    Off,

    /// <summary>The layer is hidden, with everything in its blocks.</summary>
    Frozen,
}

/// <param name="Header">The BLOCK record, which has the base point and the flags.</param>
internal sealed record DxfBlock(DxfEntity Header, List<DxfEntity> Entities)
{
    /// <summary>Whether the block is an external reference, whose contents are in another file.</summary>
    public bool IsExternal => Header.HasFlag(4) && Entities.Count == 0;

    public Xyz BasePoint => Header.Has(10) ? Header.Point() : default;
}

/// <summary>The parts of a DXF file that say what is seen: its units, layers, blocks and entities.</summary>
internal sealed class DxfDrawing
{
    private readonly Dictionary<string, LayerState> layerStates = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, DxfBlock> blocks = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<DxfEntity> entities = [];

    public DxfDrawing(IEnumerable<DxfEntity> records)
    {
        List<DxfEntity>? open = null;
        foreach (var record in records)
        {
            switch (record.Type)
            {
                case "SECTION":
                    open = record.Name.Equals("ENTITIES", StringComparison.OrdinalIgnoreCase) ? entities : null;
                    UnitCode ??= UnitCodeIn(record);
                    break;
                case "BLOCK":
                    blocks[record.Name] = new DxfBlock(record, open = []);
                    break;
                case "ENDSEC" or "ENDBLK":
                    open = null;
                    break;
                case "LAYER" when open is null:
                    layerStates[record.Name] = StateOf(record);
                    break;
                case "VERTEX" or "ATTRIB" when open is [.., { Type: "POLYLINE" or "INSERT" } owner]:
                    owner.Children.Add(record);
                    break;
                case not "SEQEND":
                    open?.Add(record);
                    break;
            }
        }
    }

    /// <summary>The header's $INSUNITS: 4 is millimetres, 5 centimetres and 6 metres.</summary>
    public int? UnitCode { get; }

    public IEnumerable<DxfEntity> ModelSpace =>
        entities.Where(entity => !IsOnPaper(entity)).Concat(InBlocksNamed("*Model_Space"));

    /// <summary>
    /// The entities of paper space, such as title blocks. Every sheet but the current one is kept as a block.
    /// </summary>
    public IEnumerable<DxfEntity> PaperSpace => entities.Where(IsOnPaper).Concat(InBlocksNamed("*Paper_Space"));

    public DxfBlock? Block(string name) => blocks.GetValueOrDefault(name);

    public LayerState StateOf(string layer) => layerStates.GetValueOrDefault(layer);

    private IEnumerable<DxfEntity> InBlocksNamed(string prefix) =>
        blocks
            .Where(block => block.Key.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            .SelectMany(block => block.Value.Entities);

    private static bool IsOnPaper(DxfEntity entity) => entity.Number(67) != 0;

    /// <summary>The state that a LAYER record gives. A layer that is off has a negative colour.</summary>
    private static LayerState StateOf(DxfEntity layer)
    {
        if (layer.HasFlag(1))
            return LayerState.Frozen;
        return layer.Number(62) < 0 ? LayerState.Off : LayerState.Shown;
    }

    private static int? UnitCodeIn(DxfEntity section) =>
        (int?)section.SplitAt(9).FirstOrDefault(variable => variable.Text(9) == "$INSUNITS")?.Number(70);
}
