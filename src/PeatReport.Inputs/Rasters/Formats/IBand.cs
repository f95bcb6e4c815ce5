namespace PeatReport.Inputs.Rasters.Formats;

/// <summary>
/// One band of a raster file, as the numbers that it stores. It is read from its first row to its last, and
/// for the same columns in each.
/// </summary>
internal interface IBand
{
    /// <summary>Reads part of a row, with NaN where the file stores no number.</summary>
    void Read(int row, int firstColumn, Span<double> stored);

    /// <summary>Ends the reading, and checks whatever follows the last row that was wanted.</summary>
    void Finish() { }
}
