namespace PeatReport.Core.Trials;

/// <summary>What became of an element. Scripts rely on these names.</summary>
internal enum Outcome
{
    Moved,
    Rerouted,

    /// <summary>A route whose only change is to follow a structure that moved.</summary>
    Rejoined,

    /// <summary>There were other places or ways for it, and none was better.</summary>
    NotBettered,

    /// <summary>No other place or way was open to it.</summary>
    NoAlternative,
    Fixed,

    /// <summary>It has no problem, and no saving of peat was asked for.</summary>
    NoProblem,

    /// <summary>It has no position, or it is a cable, or a track that is not drawn as a line.</summary>
    NotSearched,
}

/// <summary>The search for a better place for one structure, or a better way for one track.</summary>
/// <param name="Ids">The turbine before its hardstands.</param>
/// <param name="Gain">Null where it is left alone.</param>
internal abstract record Proposal(IReadOnlyList<string> Ids, Outcome Outcome, Gain? Gain);
