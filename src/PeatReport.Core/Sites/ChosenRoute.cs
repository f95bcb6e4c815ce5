using NetTopologySuite.Geometries;

namespace PeatReport.Core.Sites;

/// <summary>
/// A line that takes the place of a track's drawn one. It follows later moves as the drawn one would.
/// </summary>
/// <param name="StructureMoves">
/// Where the structures beside it stood when it was chosen: for each that had been moved, a line from its drawn centre
/// to its centre then. Null where none had.
/// </param>
internal sealed record ChosenRoute(Geometry Line, Geometry? StructureMoves);
