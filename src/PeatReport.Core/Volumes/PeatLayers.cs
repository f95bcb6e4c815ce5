namespace PeatReport.Core.Volumes;

/// <summary>A volume of dug material by layer, in cubic metres.</summary>
internal readonly record struct PeatLayers(double PeatySoil, double Acrotelm, double Catotelm)
{
    /// <summary>An organic layer that is thinner than this is peaty soil.</summary>
    private const double PeatySoilMetres = 0.5;

    public double Total => PeatySoil + Acrotelm + Catotelm;

    public static PeatLayers operator +(PeatLayers first, PeatLayers second) =>
        new(first.PeatySoil + second.PeatySoil, first.Acrotelm + second.Acrotelm, first.Catotelm + second.Catotelm);

    /// <summary>Divides the volume that is dug at one place.</summary>
    /// <param name="lower">The part of the volume that lies below the acrotelm.</param>
    public static PeatLayers Of(double peatMetres, double volume, double lower) =>
        (float)peatMetres < PeatySoilMetres ? new(volume, 0, 0) : new(0, volume - lower, lower);
}
