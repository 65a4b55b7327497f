namespace Taktwise.Workbench.Tests.Browser;

/// <summary>A test that needs Chromium. Without one it is skipped, unless TAKTWISE_REQUIRE_BROWSER is 1.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute()
    {
        if (Chromium.Executable is null && Environment.GetEnvironmentVariable("TAKTWISE_REQUIRE_BROWSER") != "1")
            Skip = "No browser: put Chromium on PATH, or give its path in TAKTWISE_BROWSER.";
    }
}
