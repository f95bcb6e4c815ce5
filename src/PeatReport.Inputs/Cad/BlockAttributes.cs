using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Layers;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Cad;

/// <summary>
/// The attributes of one insertion of a block, by their tags. Those that are not shown are data all the same.
/// </summary>
/// <param name="Id">The value of the attribute that names the block.</param>
internal sealed partial record BlockAttributes(IReadOnlyList<FeatureValue> Values, string? Id)
{
    /// <summary>
    /// The flag of an attribute definition whose value is the same in every insertion, and is written only in the
    /// definition.
    /// </summary>
    private const int ConstantFlag = 2;

    public static BlockAttributes None { get; } = new([], null);

    public bool IsEmpty => Values.Count == 0;

    public static BlockAttributes Of(DxfEntity insert, DxfBlock? block)
    {
        var constants = block?.Entities.Where(entity => entity.Type == "ATTDEF" && entity.HasFlag(ConstantFlag)) ?? [];
        List<FeatureValue> values = [.. insert.Children.Concat(constants).Select(ValueOf)];
        return new BlockAttributes(values, IdAmong(values.FindAll(value => value.Text.Length > 0)));
    }

    private static FeatureValue ValueOf(DxfEntity attribute) =>
        new(attribute.Name, DxfText.Of(attribute).Replace('\n', ' '));

    private static string? IdAmong(List<FeatureValue> values)
    {
        var isLoneWord = values is [var only] && only.Text.Any(char.IsLetter) && !MeasureTag().IsMatch(Tag(only));
        Predicate<FeatureValue>[] likeliestFirst =
        [
            value => ElementKinds.IsTurbineName(value.Text),
            value => IdTag().IsMatch(Tag(value)),
            value => IdEnding().IsMatch(Tag(value)) && !MeasureTag().IsMatch(Tag(value)),
            _ => isLoneWord,
        ];
        return likeliestFirst.Select(test => values.Find(test).Text).FirstOrDefault(id => id is not null);
    }

    private static string Tag(FeatureValue value) => Spelling.Fold(value.Name);

    [GeneratedRegex(
        "^(?=.)(wtg|wt|t|turbine|turb|mast|element|probe|point|pt)?(id|no|nr|num|number|name|ref|label|tag)?$"
    )]
    private static partial Regex IdTag();

    [GeneratedRegex("(id|no|num|number|name|ref|label)$")]
    private static partial Regex IdEnding();

    /// <summary>Matches tags that describe a thing or the drawing, and so cannot be its id.</summary>
    [GeneratedRegex(
        "model|type|kind|make|serial|part|dwg|drawing|rev|project|site|grid|height|level|elev|dia|depth|status"
    )]
    private static partial Regex MeasureTag();
}
