namespace PeatReport.Core.Sources;

/// <summary>The built-in appendices that a site can put in its stability report, or leave out.</summary>
internal enum Appendix
{
    RiskSheets,
    Scoring,
    Method,
    Elements,
    Sections,
    RestrictedAreas,
    Photographs,
    FactorsOfSafety,
    LongSections,
    Vanes,
    Logs,
    Laboratory,
    Quality,
    Inputs,
}
