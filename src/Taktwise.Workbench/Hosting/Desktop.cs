using System.ComponentModel;
using System.Diagnostics;

namespace Taktwise.Workbench.Hosting;

/// <summary>What the user's own machine offers: a folder for data, and a browser.</summary>
internal static class Desktop
{
    /// <summary>Null for a user without a home.</summary>
    public static string? DataFolder =>
        Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        )
            is { Length: > 0 } folder
            ? Path.Join(folder, "taktwise")
            : null;

    /// <summary>Does nothing where there is no screen or no browser, since the address is printed anyway.</summary>
    public static void Browse(string address)
    {
        var isFreedesktop = !OperatingSystem.IsWindows() && !OperatingSystem.IsMacOS();
        if (isFreedesktop ? !IsSet("DISPLAY") && !IsSet("WAYLAND_DISPLAY") : IsSet("SSH_CONNECTION"))
            return;

        // A browser that this starts must neither chatter in our terminal nor end with our Ctrl-C.
        var start = isFreedesktop
            ? new ProcessStartInfo(
                "/bin/sh",
                ["-c", "$(command -v setsid) xdg-open \"$0\" </dev/null >/dev/null 2>&1 &", address]
            )
            : new ProcessStartInfo(address) { UseShellExecute = true };
        try
        {
            Process.Start(start)?.Dispose();
        }
        catch (Win32Exception)
        {
            // The user opens the printed address.
        }
    }

    private static bool IsSet(string variable) => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(variable));
}
