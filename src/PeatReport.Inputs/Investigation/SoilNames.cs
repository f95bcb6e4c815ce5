using System.Text.RegularExpressions;
using PeatReport.Core.Sites;

namespace PeatReport.Inputs.Investigation;

/// <summary>
/// Tells a stratum's material from its principal name or its legend code. A mere mention, as in "CLAY with laminations
/// of PEAT", does not count. Where two names share the lead, peat outranks any soil, and any soil outranks rock.
/// </summary>
internal static partial class SoilNames
{
    public const string Choices =
        "peat, topsoil, made_ground, clay, silt, sand, gravel, granular, till, weathered_rock, rock";

    /// <summary>How many characters of a description are searched; no principal name comes later.</summary>
    private const int MaxLeadLength = 1000;

    private const string Rocks =
        "(bed)?rock(head)?|(meta)?(sand|silt|mud|clay|lime|dolo|grit|iron) ?stone|shale|slate|phyllite|schist|gneiss"
        + "|granite|(grano)?diorite|basalt|quartzite|greywacke|psammite|(semi)?pelite|conglomerate|breccia|dolerite"
        + "|gabbro|andesite|rhyolite|tuff|marble|chalk";

    /// <summary>The words for broken rock, which is a soil.</summary>
    private const string Fragments =
        "gravel|(cobbles?|boulders?)(?! content)|fragments|clasts|pieces|blocks|chippings|rubble|scree|talus";

    /// <summary>The words for each material. Of two that start alike, the longer comes first.</summary>
    private static readonly (GroundMaterial Material, string Words)[] Names =
    [
        (GroundMaterial.MadeGround, "made ?ground|(rock)?fill|concrete|tarmac|macadam|asphalt|hardcore"),
        (GroundMaterial.Topsoil, "top ?soil"),
        (GroundMaterial.Till, "boulder clay|till"),
        (GroundMaterial.Peat, "peat(?![- ]stain)"),
        (GroundMaterial.Rock, Rocks),
        (GroundMaterial.Clay, "clay|marl|cohesive|(stiff|soft|firm) soil"),
        (GroundMaterial.Silt, "silt"),
        (GroundMaterial.Sand, "sand"),
        (GroundMaterial.Gravel, Fragments),
        (GroundMaterial.Granular, "granular"),
    ];

    private static readonly Regex AnyName = new(
        $@"(?<!\b(no|not) )\b({string.Join('|', Names.Select(name => $"(?<{name.Material}>{name.Words})"))})\b",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    );

    /// <summary>
    /// The material of a description's principal name. Standard logs put that in capitals. Without any, it is the last
    /// name before the lesser constituents.
    /// </summary>
    public static GroundMaterial? Principal(string description)
    {
        var text = Parentheses().Replace(description.Replace('_', ' '), " ");
        var material = PrincipalIn(Lead(text));

        // "Heather over PEAT" is peat, but "Turf over CLAY" could be either.
        var cover = Cover().Match(text);
        var isCovered = cover.Success && cover.Index == Lead(text).Length && material is null or GroundMaterial.Topsoil;
        var beneath = isCovered ? PrincipalIn(Lead(text[(cover.Index + cover.Length)..])) : null;
        return beneath == GroundMaterial.Peat ? beneath : material;
    }

    /// <summary>
    /// Whether made ground is peat, as in "MADE GROUND: soft PEAT". It is no stronger for being dug and placed.
    /// </summary>
    public static bool IsMadeOfPeat(string description)
    {
        var rest = Placed().Replace(description.Replace('_', ' '), " ").TrimStart(' ', '.', ':', ';', ',', '-', '–');
        return Principal(rest) == GroundMaterial.Peat;
    }

    /// <summary>
    /// The material of a legend code in the AGS standard list, in which the hundreds give the principal soil.
    /// </summary>
    public static GroundMaterial? ByLegend(string code) =>
        (int.TryParse(code, out var number) ? number : 0) switch
        {
            101 => GroundMaterial.Topsoil,
            >= 102 and < 200 => GroundMaterial.MadeGround,
            >= 200 and < 300 => GroundMaterial.Clay,
            >= 300 and < 400 => GroundMaterial.Silt,
            >= 400 and < 500 => GroundMaterial.Sand,
            (>= 500 and < 600) or (>= 700 and < 800) => GroundMaterial.Gravel,
            >= 600 and < 700 => GroundMaterial.Peat,
            >= 800 and < 900 => GroundMaterial.Rock,
            _ => Principal(code),
        };

    /// <summary>Whether a soil is described as stiff, and not also as soft, loose or only medium dense.</summary>
    public static bool IsStiff(GroundMaterial material, params string[] texts)
    {
        if (material is < GroundMaterial.Clay or > GroundMaterial.Till)
            return false;

        var leads = Array.ConvertAll(texts, text => Lead(text.Replace('_', ' ')));
        return leads.Any(lead => Stiff().IsMatch(Parentheses().Replace(lead, " "))) && !leads.Any(Weak().IsMatch);
    }

    private static GroundMaterial? PrincipalIn(string lead)
    {
        var all = AnyName.Matches(lead).Select(Name.Of).ToList();
        if (all is [{ Material: GroundMaterial.MadeGround }, ..])
            return GroundMaterial.MadeGround;

        var nouns = all.Where((_, i) => !IsParentRock(all, i, lead)).ToList();
        var capitals = nouns.FindAll(name => name.IsInCapitals);
        var candidates = capitals.Count > 0 ? capitals : nouns;
        var soils = candidates.FindAll(name => name.Material != GroundMaterial.Rock);
        if (soils.Exists(name => name.Material == GroundMaterial.Peat))
            return GroundMaterial.Peat;
        if (soils.Count > 0)
            return capitals.Count > 0 ? soils[0].Material : soils[^1].Material;
        if (candidates.Count == 0)
            return null;
        return Weathered().IsMatch(lead) ? GroundMaterial.WeatheredRock : GroundMaterial.Rock;
    }

    /// <summary>
    /// Whether a rock's name only says what a soil is made of, as in "SANDSTONE gravel" and "boulders of GRANITE".
    /// </summary>
    private static bool IsParentRock(List<Name> names, int index, string lead)
    {
        var rock = names[index];
        if (rock.Material != GroundMaterial.Rock)
            return false;

        var soilBefore = names[..index].FindLast(name => name.Material != GroundMaterial.Rock);
        var soilAfter = names[index..].Find(name => name.Material != GroundMaterial.Rock);
        return (soilBefore is not null && MadeOf().IsMatch(lead[soilBefore.End..rock.Start]))
            || (soilAfter is not null && lead.AsSpan(rock.End..soilAfter.Start).IndexOfAny(",;:") < 0);
    }

    private static string Lead(string description)
    {
        var lesser = Lesser().Match(description);
        var lead = lesser.Success ? description[..lesser.Index] : description;
        return lead[..Math.Min(lead.Length, MaxLeadLength)];
    }

    /// <summary>Matches brackets after the first word, which hold a formation or a guess.</summary>
    [GeneratedRegex(@"(?<!^\s*)\([^()]*(\)|$)")]
    private static partial Regex Parentheses();

    [GeneratedRegex(
        @"\b(with|containing|recovered as|as|over|overlying|on)\b|\.(\s|$)"
            + @"|(?<=\w, |\band )(occasional|some|rare|pockets|lenses|bands)\b",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Lesser();

    [GeneratedRegex(@"\b(over|overlying|on)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Cover();

    [GeneratedRegex(@"\b(made ?ground|fill)\b\W*(recovered as|as\b)?", RegexOptions.IgnoreCase)]
    private static partial Regex Placed();

    [GeneratedRegex(@"\b(of|or)\b", RegexOptions.IgnoreCase)]
    private static partial Regex MadeOf();

    [GeneratedRegex("(?<!un)weathered", RegexOptions.IgnoreCase)]
    private static partial Regex Weathered();

    [GeneratedRegex(@"\b(stiff|hard|dense)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Stiff();

    [GeneratedRegex(@"\b(soft|loose|medium dense)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Weak();

    private sealed record Name(GroundMaterial Material, int Start, int End, bool IsInCapitals)
    {
        public static Name Of(Match match)
        {
            var (material, _) = Array.Find(Names, name => match.Groups[$"{name.Material}"].Success);
            return new Name(material, match.Index, match.Index + match.Length, !match.Value.Any(char.IsLower));
        }
    }
}
