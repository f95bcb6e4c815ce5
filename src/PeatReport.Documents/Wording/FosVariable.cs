using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Wording;

/// <summary>A factor of safety. It prints as <paramref name="Text"/>, which never rounds across a limit.</summary>
internal sealed record FosVariable(double Value, string Text, string Class) : IPrintable;

internal sealed record FosCaseVariables(
    FosVariable Undrained,
    FosVariable UndrainedSurcharged,
    FosVariable Drained,
    FosVariable DrainedSurcharged,
    FosVariable Lowest,
    string LowestCase
)
{
    public IReadOnlyList<FosVariable> All => [Undrained, UndrainedSurcharged, Drained, DrainedSurcharged];
}
