using Microsoft.JSInterop;

namespace Taktwise.Workbench.Describe;

/// <summary>Calls to a screen's own script, which come to nothing once the tab has gone.</summary>
internal static class Scripts
{
    /// <summary>Loads the module and calls its <c>attach</c>.</summary>
    public static async Task<IJSObjectReference?> Attach(IJSRuntime browser, string name, params object?[] arguments)
    {
        try
        {
            var module = await browser.InvokeAsync<IJSObjectReference>("import", $"./assets/{name}.js");
            await module.InvokeVoidAsync("attach", arguments);
            return module;
        }
        catch (Exception gone)
            when (gone is JSDisconnectedException or OperationCanceledException or ObjectDisposedException)
        {
            return null;
        }
    }

    public static async Task Tell(this IJSObjectReference module, string function, params object?[] arguments)
    {
        try
        {
            await module.InvokeVoidAsync(function, arguments);
        }
        catch (Exception gone) when (gone is JSDisconnectedException or OperationCanceledException)
        {
            // Nobody is left to tell.
        }
    }
}
