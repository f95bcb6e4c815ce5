using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Placing;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Desk;

/// <summary>
/// Reads the features that were mapped on the walkover. Any kind is taken, and those that we know get their own
/// symbols.
/// </summary>
internal static class FeatureTable
{
    private static readonly Column Id = new("id", ColumnKind.Text, "ref, target note, name");
    private static readonly Column Kind = new("kind", ColumnKind.Text, "type, feature, feature type, class, category");
    private static readonly Column Comment = new(
        "comment",
        ColumnKind.Text,
        "comments, description, notes, note, remarks"
    );
    private static readonly Column Photo = new("photo", ColumnKind.Text, "photograph, picture, image");

    private static readonly TableSchema Schema = new("features", [], [Id, Kind, Comment, Photo], IsPlaced: true);

    public static IReadOnlyList<WalkoverFeature> Read(
        TableReader tables,
        RowPlacer placer,
        IReadOnlyList<SourceImage> photos
    )
    {
        List<WalkoverFeature> features = [];
        var rows = tables.Read(Schema).OfType<InputTable>().SelectMany(table => placer.Place(table, required: true));
        foreach (var (row, geometry) in rows)
        {
            if (WordsFor(row) is not { } words || geometry is null)
                continue;

            features.Add(
                new WalkoverFeature(KindOf(row, words), words, geometry, row.Place)
                {
                    Id = row[Id].Text,
                    Comment = row[Comment].Optional().Text,
                    Photo = Find(row[Photo].Optional(), photos),
                }
            );
        }

        return features;
    }

    /// <summary>
    /// A row's kind of feature. One that its kind column denies keeps only its words. A comment alone never takes a
    /// feature away.
    /// </summary>
    private static FeatureKind KindOf(Row row, string words)
    {
        var kind = FeatureNames.KindOf(words);
        foreach (var denied in FeatureNames.Denied(words).Where(denied => denied != kind))
        {
            var message = $"\"{words}\" says that there is no {denied.Key()}, so it was not read as one";
            row.Table.Findings.Note(FindingCodes.FeatureNotSeen, row.Place, message);
        }

        if (kind is { } seen && row.Cells.Cells.Any(cell => cell != words && FeatureNames.Denied(cell).Contains(seen)))
        {
            row.Table.Findings.Warning(
                FindingCodes.FeatureInDoubt,
                row.Place,
                $"was read as a {seen.Key()}, though another of its cells says that there is none",
                "if there is none, delete the row"
            );
        }

        return kind ?? FeatureKind.Other;
    }

    /// <summary>
    /// The words that say what a feature is. With no kind, as from a GPS receiver or a drawing, its name or its layer's
    /// may tell.
    /// </summary>
    private static string? WordsFor(Row row)
    {
        string[] clues = [row[Id].Raw, row.Table.Sheet.Name];
        return row[Kind].Text
            ?? clues.FirstOrDefault(clue => FeatureNames.KindOf(clue) is not null || FeatureNames.Denied(clue).Any())
            ?? row[Kind].Required("say what it is, such as pipe, flush or crack").Text;
    }

    /// <summary>Finds the photograph that a cell names, with or without its folder and extension.</summary>
    private static string? Find(Field field, IReadOnlyList<SourceImage> photos)
    {
        if (field.IsEmpty)
            return null;

        var name = Path.GetFileName(field.Raw.Replace('\\', '/'));
        bool Is(string other) => other.Equals(name, StringComparison.OrdinalIgnoreCase);
        var photo = photos.FirstOrDefault(each =>
            Is(Path.GetFileName(each.Path)) || Is(Path.GetFileNameWithoutExtension(each.Path))
        );
        if (photo is null)
        {
            var hint = Spelling.Hint(name, photos.Select(each => Path.GetFileName(each.Path)));
            field.Findings.Warning(FindingCodes.MissingPhoto, field.Place, $"photo \"{name}\" is not in photos/", hint);
        }

        return photo?.Path;
    }
}
