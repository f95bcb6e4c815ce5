using System.Text.Json.Serialization;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Core.Verdicts;

/// <summary>
/// The conclusion for a whole site, in order of precedence: a known failure outranks a gap, and a gap outranks
/// everything else.
/// </summary>
[JsonConverter(typeof(KeyJsonConverter<Verdict>))]
internal enum Verdict
{
    Unacceptable,
    Incomplete,
    Conditional,
    NoPeat,
    Acceptable,
}

/// <summary>One thing that keeps a site from being simply acceptable, and the verdict that it calls for.</summary>
/// <param name="Code">The reason's code. Scripts rely on it, so it never changes.</param>
/// <param name="Subject">The id of an element, section, restricted area or probe; or "site".</param>
internal sealed record VerdictReason(Verdict Verdict, string Code, string Subject);
