using PeatReport.Core.Diagnostics;

namespace PeatReport.Inputs.Values;

/// <summary>
/// One value as typed, in a table or in YAML. Each reader gives null for an empty value, and also for
/// a bad one, which it reports. So callers go on to the next value, and the user gets every error at once.
/// </summary>
/// <param name="Mark">The decimal mark that the rest of the file uses, if that is known.</param>
internal readonly record struct Field(
    string Name,
    string Raw,
    Place Place,
    FindingList Findings,
    DecimalMark? Mark = null
)
{
    private const int MaxQuotedLength = 60;

    public bool IsEmpty => Raw.Length == 0;

    public string? Text => IsEmpty ? null : Raw;

    /// <summary>
    /// This field as one that may be left out, so that <c>n/a</c> or <c>-</c> says the same as an empty cell.
    /// </summary>
    public Field Optional() => NoValue.IsPlaceholder(Raw) ? this with { Raw = "" } : this;

    public Field Required(string? hint = null)
    {
        if (IsEmpty)
            Findings.Error("missing-value", Place, $"{Name} is empty", hint);
        return this;
    }

    public void Reject(string code, string fault, string? hint = null)
    {
        var oneLine = Raw.ReplaceLineEndings(" ");
        var quoted = oneLine.Length > MaxQuotedLength ? oneLine[..MaxQuotedLength] + "…" : oneLine;
        Findings.Error(code, Place, $"{Name} \"{quoted}\" {fault}", hint);
    }

    public double? Number(NumberRange range) => Within(range, Parse(Raw));

    public int? Whole(int min, int max) => (int?)Number(new NumberRange(min, max, Whole: true));

    public double? Within(NumberRange range, double? number, string? hint = null)
    {
        if (number is not { } value || range.Fault(value) is not { } fault)
            return number;
        Reject("out-of-range", fault, hint);
        return null;
    }

    /// <summary>Reads a part of the value, such as the number before a unit.</summary>
    public double? Parse(string part)
    {
        if (IsEmpty)
            return null;

        var withPoint = NumberText.Parse(part, DecimalMark.Point);
        var withComma = NumberText.Parse(part, DecimalMark.Comma);
        if (withPoint is null && withComma is null)
            RejectAsNumber();
        if (withPoint is null || withComma is null || withPoint == withComma)
            return withPoint ?? withComma;
        if (Mark is not null || !part.Contains(','))
            return Mark == DecimalMark.Comma ? withComma : withPoint;

        Reject(
            "ambiguous-number",
            $"could be {withPoint} or {withComma}",
            "write it without the comma, or set decimal: point or decimal: comma for this table under inputs "
                + "in site.yaml"
        );
        return null;
    }

    /// <summary>
    /// Reports that the value is no number. A spreadsheet turns 1-2, 1/10 and, in some countries, 1.5 into dates as
    /// they are typed.
    /// </summary>
    public void RejectAsNumber(string? hint = null)
    {
        const string retype = "if a spreadsheet made it one, format the cell as text and type the value again";
        if (DateText.Parse(Raw) is not null)
            Reject("not-a-number", "is not a number, but a date", retype);
        else
            Reject("not-a-number", "is not a number", hint);
    }

    public T? Choice<T>()
        where T : struct, Enum
    {
        var key = OneOf([.. Enum.GetValues<T>().Select(value => value.Key())]);
        return key is null ? null : Enum.GetValues<T>().First(value => value.Key() == key);
    }

    /// <summary>The option that the value names, whatever its case, spaces and underscores.</summary>
    public string? OneOf(IReadOnlyCollection<string> options)
    {
        if (IsEmpty)
            return null;

        var folded = Spelling.Fold(Raw);
        var option = options.FirstOrDefault(option => Spelling.Fold(option) == folded);
        if (option is null)
            Reject("unknown-choice", "is not known", $"choose from: {string.Join(", ", options)}");
        return option;
    }

    public bool? YesOrNo()
    {
        switch (Raw.ToLowerInvariant())
        {
            case "":
                return null;
            case "yes" or "y" or "true" or "1":
                return true;
            case "no" or "n" or "false" or "0":
                return false;
            default:
                Reject("unknown-choice", "is neither yes nor no");
                return null;
        }
    }

    public DateOnly? Date()
    {
        var parsed = DateText.Parse(Raw);
        if (parsed is null && !IsEmpty)
            Reject("not-a-date", "is not a date", "write it as year-month-day, such as 2026-03-02");
        if (parsed is { CouldBeMonthFirst: true, Date: var date })
        {
            Findings.Note(
                FindingCodes.DayFirstDate,
                Place,
                $"{Name} \"{Raw}\" was read as {date:d MMMM yyyy}",
                $"write it as {date:yyyy-MM-dd} to leave no doubt"
            );
        }

        return parsed?.Date;
    }
}
