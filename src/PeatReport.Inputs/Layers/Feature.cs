using NetTopologySuite.Geometries;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Layers;

/// <param name="Line">The feature's line; or its number, in a file that has no lines.</param>
internal sealed record Feature(int Line, Geometry? Geometry, IReadOnlyList<FeatureValue> Attributes)
{
    /// <summary>
    /// Runs a reader of one feature's geometry, which says what is wrong by a <see cref="FormatException"/>.
    /// </summary>
    public static Geometry? ReadGeometry(string subject, int line, Func<Geometry?> read)
    {
        try
        {
            return read();
        }
        catch (FormatException error)
        {
            throw new InputFault($"{subject} has a geometry that cannot be read: {error.Message}", line);
        }
    }
}

/// <summary>One attribute of a feature, as text.</summary>
internal readonly record struct FeatureValue(string Name, string Text);
