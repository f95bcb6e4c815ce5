using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace PeatReport.Cli.Terminals;

/// <summary>What the program needs of the desktop that it runs on.</summary>
internal static class Desktop
{
    /// <summary>
    /// Whether the program was started by a double click. Windows gives a program that is double-clicked a console of
    /// its own. One that is typed shares the shell's.
    /// </summary>
    public static bool WasDoubleClicked =>
        OperatingSystem.IsWindows() && !Console.IsOutputRedirected && GetConsoleProcessList(new uint[2], 2) == 1;

    /// <summary>Opens an address in the browser. False where there is no browser to be had.</summary>
    public static bool Browse(string address)
    {
        try
        {
            using var browser = Process.Start(new ProcessStartInfo(address) { UseShellExecute = true });
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern uint GetConsoleProcessList([Out] uint[] processes, uint count);
}
