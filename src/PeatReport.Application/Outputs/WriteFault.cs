using PeatReport.Application.Issuing;

namespace PeatReport.Application.Outputs;

/// <summary>The usual reasons why a file cannot be written, in plain words.</summary>
internal static class WriteFault
{
    // Windows' codes, and then Unix's.
    private const int DiskFull = unchecked((int)0x80070070),
        HandleDiskFull = unchecked((int)0x80070027),
        DiskQuotaExceeded = unchecked((int)0x8007050F),
        WriteProtected = unchecked((int)0x80070013);
    private const int NoSpace = 28,
        ReadOnlyFileSystem = 30;
    private static readonly int OverQuota = OperatingSystem.IsMacOS() ? 69 : 122;

    public static bool IsDiskFull(Exception error) =>
        error.HResult is DiskFull or HandleDiskFull or DiskQuotaExceeded or NoSpace || error.HResult == OverQuota;

    public static string Explain(Exception error)
    {
        if (IsDiskFull(error))
            return "the disk is full";
        if (error is UnauthorizedAccessException || error.HResult is WriteProtected or ReadOnlyFileSystem)
            return "it is read-only, or you have no permission";

        return Renamer.IsLocked(error)
            ? "another program has it open; close the viewer, or wait for the other build to end"
            : error.Message.TrimEnd('.');
    }
}
