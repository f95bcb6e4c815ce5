using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Survey;

/// <summary>A depth as a surveyor notes it. Where it leaves doubt, the deeper reading holds.</summary>
/// <param name="Ends">One amount, or the two ends of a range.</param>
/// <param name="IsLowerBound">Whether the rod did not prove the base.</param>
/// <param name="Remark">Words that followed the number, such as "rock".</param>
internal sealed partial record DepthNote(Amount[] Ends, bool IsLowerBound, string? Remark = null)
{
    private const string Hint =
        "write a depth such as 1.2, >4, <0.1 or 0.5 - 0.8; 0 for no peat; or n/a if it was not probed";

    /// <summary>
    /// The words for what a rod stops on beneath the peat. Any other remark could change the meaning, and is refused.
    /// </summary>
    private const string OnBase =
        @"(refusal )?((on|onto|to|at|hit|over) )?((hard|firm|soft|stiff) )?"
        + @"(rock|bedrock|stone|gravel|grit|clay|silt|sand|till|mineral( soil)?|subsoil|base|refusal|hard|firm)( base)?"
        + @"|approx\.?|est\.?|estimated?";

    /// <summary>The words that say the rod ran out, or stopped on something that may lie within the peat.</summary>
    private const string ShortOfBase =
        @"no (refusal|base)|(base|bottom) not (reached|found|proven)|not bottomed|(rod|probe) limit|limit"
        + @"|(end|limit) of (rods?|probe)|out of rods|max\.?|min\.?|at least|or more|plus"
        + @"|((refusal )?(on|at|hit) )?(obstruction|obstructed|roots?|timber|wood|boulder)";

    public static DepthNote Of(string text)
    {
        if (NumberText.IsBare(text))
            return new DepthNote([new Amount(text, null)], IsLowerBound: false);
        if (Spelling.Fold(text) is "nopeat" or "none" or "nil")
            return new DepthNote([new Amount("0", null)], IsLowerBound: false);

        var remark = Remarks().Match(text);
        var marks = Marks().Match(remark.Success ? text[..remark.Index] : text).Groups;
        var isLowerBound = marks["more"].Success || remark.Groups["short"].Success;

        // "<0" is no depth, and "<4+" says two things.
        var depth = marks["depth"].Value + marks["unit"].Value;
        var isSound = !marks["less"].Success || (!isLowerBound && depth.AsSpan().ContainsAnyInRange('1', '9'));
        var ends = isSound ? Amount.EndsOf(InOneUnit(depth), Unit.Lengths) : [new Amount(text, null)];
        return new DepthNote(ends, isLowerBound, remark.Success ? remark.Groups["words"].Value : null);
    }

    /// <summary>Whether the words are what a rod stops on beneath the peat, such as "rock".</summary>
    public static bool NamesBase(string words) => BaseAlone().IsMatch(words);

    /// <summary>The depth in metres. Null, with an error, if it is no depth.</summary>
    public double? Metres(Field field, Unit assumed)
    {
        if (!field.IsEmpty && Array.Exists(Ends, end => end.AsWritten is null))
        {
            field.RejectAsNumber(Hint);
            return null;
        }

        var depths = Array.ConvertAll(Ends, end => field.Within(DepthUnits.Metres, end.Read(field, assumed)));
        var deepest = depths.Contains(null) ? null : depths.Max();
        if (IsLowerBound && deepest == 0)
            field.Reject("out-of-range", "says that there is peat, but not how much");
        return deepest;
    }

    /// <summary>Rewrites a depth in two units, so that "1m20" is 1.20 m and "1m 5cm" is 1.05 m.</summary>
    private static string InOneUnit(string depth)
    {
        var match = MetresAndPart().Match(depth);
        if (!match.Success)
            return depth;

        var part = match.Groups["part"].Value;
        var decimals = match.Groups["cm"].Success ? part.PadLeft(2, '0') : part;
        return $"{match.Groups["metres"].Value}.{decimals} m";
    }

    [GeneratedRegex(
        $@"(?<=[0-9m+])(,? ?\(|[,;]? | - )(?<words>{OnBase}|(?<short>{ShortOfBase}))\)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Remarks();

    [GeneratedRegex(
        @"^((?<more>>=?|=>|≥|over|more than|at least)|(?<less><=?|≤|under|less than|up to)"
            + @"|ca?\.?|circa|approx\.?|about|~|≈)? ?(?<depth>.*?)( ?(?<more>\+)|(?<=[0-9m]) ?\?)?"
            + @"((?<=\+) ?(?<unit>mm|cm|m))?$",
        RegexOptions.IgnoreCase | RegexOptions.Singleline
    )]
    private static partial Regex Marks();

    [GeneratedRegex($"^({OnBase})$", RegexOptions.IgnoreCase)]
    private static partial Regex BaseAlone();

    [GeneratedRegex(@"^(?<metres>[0-9]{1,2}) ?m ?(?<part>[0-9]{1,2}) ?(?<cm>cm)?$", RegexOptions.IgnoreCase)]
    private static partial Regex MetresAndPart();
}
