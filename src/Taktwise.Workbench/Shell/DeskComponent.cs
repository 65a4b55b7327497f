using Microsoft.AspNetCore.Components;
using Taktwise.Workbench.Desks;

namespace Taktwise.Workbench.Shell;

/// <summary>A part of the page that shows the open scenario, and is drawn again whenever that changes.</summary>
public abstract class DeskComponent : ComponentBase, IDisposable
{
    [Inject]
    internal Desk Desk { get; set; } = null!;

    [Inject]
    internal NavigationManager Navigation { get; set; } = null!;

    public virtual void Dispose()
    {
        Desk.Changed -= OnDeskChanged;
        GC.SuppressFinalize(this);
    }

    /// <summary>The address of one of the open scenario's screens.</summary>
    internal string Link(string screen) => Screen.Link(Desk.ScenarioId, screen);

    protected override void OnInitialized() => Desk.Changed += OnDeskChanged;

    protected virtual void OnDeskChanged() => StateHasChanged();
}
