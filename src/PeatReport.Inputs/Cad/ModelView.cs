using NetTopologySuite.Geometries;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Layers;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Cad;

/// <summary>What is seen in a drawing's model space: its blocks expanded, and what is hidden left out.</summary>
internal sealed class ModelView
{
    private static readonly string[] Texts = ["TEXT", "MTEXT", "MULTILEADER", "MLEADER"];

    private static readonly string[] Annotation =
    [
        "ACAD_TABLE",
        "ARC_DIMENSION",
        "ATTDEF",
        "ATTRIB",
        "DIMENSION",
        "IMAGE",
        "LEADER",
        "OLE2FRAME",
        "PDFUNDERLAY",
        "RAY",
        "TOLERANCE",
        "VIEWPORT",
        "WIPEOUT",
        "XLINE",
    ];

    private readonly DxfDrawing drawing;
    private readonly LayerFile file;
    private readonly LayerUses uses;
    private readonly BlockBudget budget = new();
    private readonly TableSize size = new();
    private readonly List<DrawingMark> marks = [];

    public ModelView(DxfDrawing drawing, double metresPerUnit, LayerFile file, LayerUses uses)
    {
        this.drawing = drawing;
        this.file = file;
        this.uses = uses;
        Omissions = new Omissions(file, uses);

        var inMetres = Placement.Identity.Scaled(metresPerUnit, metresPerUnit, metresPerUnit);
        foreach (var entity in drawing.ModelSpace)
            Visit(entity, inMetres, block: null);
        foreach (var entity in drawing.PaperSpace)
            Omissions.Add(entity.Layer, "in paper space");
    }

    public IEnumerable<DrawingMark> Marks => marks.Select(WithAttributes);

    public List<Label> Labels { get; } = [];

    public Omissions Omissions { get; }

    private static DrawingMark WithAttributes(DrawingMark mark)
    {
        var owner = mark
            .Block?.SelfAndAncestors()
            .FirstOrDefault(block => !block.Attributes.IsEmpty && block.CouldBeOneElement);
        return owner is null ? mark : mark with { Attributes = owner.Attributes, Name = owner.Attributes.Id };
    }

    private void Visit(DxfEntity entity, Placement placement, BlockInstance? block)
    {
        // An attribute's definition is not drawn where its block is inserted.
        if (entity.Type == "ATTDEF" && block is not null)
            return;

        var layer = LayerOf(entity, block);
        if (IsSkipped(entity, layer, block))
            return;

        try
        {
            if (entity.Type == "INSERT")
                Insert(entity, layer, placement, block);
            else if (Texts.Contains(entity.Type))
                AddLabel(entity, layer, placement);
            else if (DxfShapes.FormOf(entity) is { } form)
                AddMark(DxfShapes.GeometryOf(entity, placement), form, layer, entity.Line, block);
            else
                Omissions.AddUnread(layer, entity);
        }
        catch (FormatException error)
        {
            throw new InputFault($"this {entity.Type} cannot be read: {error.Message}", entity.Line);
        }
    }

    /// <summary>
    /// The layer that an entity counts as on. What a block has on layer 0, or on a layer with no meaning, takes the
    /// layer of the insertion.
    /// </summary>
    private string LayerOf(DxfEntity entity, BlockInstance? block)
    {
        if (block is null)
            return entity.Layer;

        var saysLess = uses.HasMeaning(block.Layer) && !uses.HasMeaning(entity.Layer);
        var isShown = drawing.StateOf(entity.Layer) == LayerState.Shown;
        return entity.Layer == "0" || (saysLess && isShown) ? block.Layer : entity.Layer;
    }

    private bool IsSkipped(DxfEntity entity, string layer, BlockInstance? block)
    {
        var state = StateOf(layer);
        var isInsert = entity.Type == "INSERT";
        var isText = Texts.Contains(entity.Type);
        var isHidden = state == LayerState.Frozen || (state == LayerState.Off && !isInsert);
        if (file.Settings.Ignores(layer))
            Omissions.Add(layer, "on a layer that site.yaml ignores");
        else if (!file.IsWanted(layer) && (isHidden || !(isInsert || isText)))
            Omissions.Add(layer, "on a layer that site.yaml does not list");
        else if (entity.Number(60) != 0)
            Omissions.Add(layer, block is null ? "invisible" : "an invisible part of a block");
        else if (Annotation.Contains(entity.Type))
            Omissions.Add(layer, "annotation, such as a dimension or a picture");
        else if (isHidden && isText)
            Omissions.Add(layer, "text on a hidden layer");
        else if (isHidden)
            Omissions.AddHidden(layer, state, entity);
        else
            return false;
        return true;
    }

    private LayerState StateOf(string layer) => uses.IsRequested(layer) ? LayerState.Shown : drawing.StateOf(layer);

    private void Insert(DxfEntity insert, string layer, Placement around, BlockInstance? parent)
    {
        var block = drawing.Block(insert.Name);
        if (block is { IsExternal: true })
        {
            if (file.IsWanted(layer))
                Omissions.AddExternal(layer, insert);
            return;
        }

        var columns = Math.Max(1, (int)insert.Number(70));
        var copies = (long)columns * Math.Max(1, (int)insert.Number(71));
        var attributes = copies == 1 ? BlockAttributes.Of(insert, block) : BlockAttributes.None;
        var turned = around.InPlaneOf(insert).MovedBy(insert.Point()).Rotated(insert.Radians(50));
        for (long copy = 0; copy < copies; copy++)
        {
            if (copy > 0)
                budget.Spend(insert, insert.Line);

            var (row, column) = Math.DivRem(copy, columns);
            var cell = turned.MovedBy(new Xyz(column * insert.Number(44), row * insert.Number(45)));
            var instance = new BlockInstance(cell.InPlan(default), layer, insert.Line, parent)
            {
                Attributes = attributes,
            };
            if (block is not null)
                Expand(block, insert, cell, instance);
            if (block is null || !block.Entities.Exists(HasShape))
                AddShapeless(instance, isLabel: block?.Entities.Count > 0);
        }
    }

    private void Expand(DxfBlock block, DxfEntity insert, Placement cell, BlockInstance instance)
    {
        var inside = cell.Scaled(Scale(insert, 41), Scale(insert, 42), Scale(insert, 43)).MovedBy(-1 * block.BasePoint);
        budget.Enter(block, insert);
        foreach (var entity in block.Entities)
            Visit(entity, inside, instance);
        budget.Leave();
    }

    private static double Scale(DxfEntity insert, int code) => insert.Number(code) == 0 ? 1 : insert.Number(code);

    private static bool HasShape(DxfEntity entity) => !Texts.Contains(entity.Type) && !Annotation.Contains(entity.Type);

    /// <summary>
    /// Adds an insertion that draws no shape. A block of only text and attributes is a label, except in a survey. One
    /// that is empty or undefined marks a point.
    /// </summary>
    private void AddShapeless(BlockInstance instance, bool isLabel)
    {
        var (layer, at) = (instance.Layer, new Point(instance.At));
        var isSurveyed = uses.UseOf(layer) == LayerUse.Points && !instance.Attributes.IsEmpty;
        if (StateOf(layer) != LayerState.Shown)
        {
            Omissions.Add(layer, "a block on a hidden layer");
        }
        else if (file.IsWanted(layer) && (isSurveyed || !isLabel))
        {
            AddMark(at, DrawingMarkForm.Point, layer, instance.Line, instance);
        }
        else
        {
            Omissions.Add(layer, "a block with no shape, which can only name something");
            if (instance.Attributes.Id is { } id)
                Labels.Add(new Label(id, at, layer));
        }
    }

    private void AddLabel(DxfEntity entity, string layer, Placement placement)
    {
        Omissions.Add(layer, "text, which can only name something");
        if (DxfText.Of(entity) is { Length: > 0 } text && DxfText.PositionOf(entity, placement) is { } at)
            Labels.Add(new Label(text, new Point(at), layer));
    }

    private void AddMark(Geometry? geometry, DrawingMarkForm form, string layer, int line, BlockInstance? block)
    {
        size.AddVertices(geometry, line);
        if (geometry is null || (form != DrawingMarkForm.Point && geometry.Length == 0))
        {
            Omissions.Add(layer, "with no length");
            return;
        }

        marks.Add(new DrawingMark(geometry, form, layer, line, marks.Count) { Block = block });
        foreach (var around in block?.SelfAndAncestors() ?? [])
            around.Extent.ExpandToInclude(geometry.EnvelopeInternal);
    }
}
