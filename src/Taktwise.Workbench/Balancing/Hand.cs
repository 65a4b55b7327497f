using Taktwise.Editing;
using Taktwise.Planning;
using Taktwise.Web.Components;
using Taktwise.Workbench.Desks;

namespace Taktwise.Workbench.Balancing;

/// <summary>The task that the user has picked on the board, where it may go, and what can be done with it.</summary>
internal sealed class Hand(Desk desk, Action changed) : IDisposable
{
    private CancellationTokenSource? hinting;

    /// <summary>The desk's balance with its vacant stations. Null while there is none.</summary>
    public BalanceView? View { get; private set; }

    public WorkTask? Work { get; private set; }

    public StationView? Station => Work is null ? null : View?.StationOf(Work.Id);

    public bool IsPinned => Work is not null && desk.Draft.Pinned.Contains(Work.Id);

    /// <summary>
    /// How the task would fare at each station. Empty until that is worked out, which no move waits for.
    /// </summary>
    public IReadOnlyDictionary<Destination, Fit> Hints { get; private set; } = new Dictionary<Destination, Fit>();

    /// <summary>What was last done, for a screen reader.</summary>
    public string Told { get; private set; } = "";

    private string? Picked => Work?.Id;

    /// <summary>Catches up with the desk.</summary>
    public void Refresh()
    {
        if (ReferenceEquals(View?.Balance, desk.Balance))
            return;
        View = desk.Balance is { } balance ? new(balance, Destination.All(balance)) : null;
        Take(Picked);
    }

    public void Pick(string? task)
    {
        if (task == Picked)
            return;
        Take(task);
        Told = Work is null
            ? ""
            : $"Task {BalanceView.Title(Work)}, "
                + (Station is { } at ? $"at {Wording.Station(at.Station)}." : "with no station.");
        changed();
    }

    /// <summary>Picks the task so many stations along and so many turns up from the picked one.</summary>
    public void Step(int along, int up)
    {
        if (View?.Balance.Stations.ToList() is not { Count: > 0 } manned)
            return;
        var from = Station?.Station;
        var to = from is null ? manned[0] : manned[Math.Clamp(manned.IndexOf(from) + along, 0, manned.Count - 1)];
        var turn = from is null ? 0 : from.Tasks.TakeWhile(placed => placed.Task.Id != Picked).Count() + up;
        Pick(to.Tasks[Math.Clamp(turn, 0, to.Tasks.Count - 1)].Task.Id);
    }

    public void MoveTo(Destination destination)
    {
        if (
            Work is not null
            && (Station is null || Destination.Of(Station.Station) != destination)
            && View!.Stations.Any(station => Destination.Of(station.Station) == destination)
        )
            Apply(
                $"Move task {Work.Id} to {destination.Label(desk.Line)}",
                new Mover(View.Balance, Work.Id).To(destination)
            );
    }

    public void MoveBy(int stations)
    {
        if (
            Work is not null
            && View!.Stations.ElementAtOrDefault(Station is null ? 0 : Station.Index + stations) is { } next
        )
            MoveTo(Destination.Of(next.Station));
    }

    public void Swap(int step) =>
        Change($"Do task {Picked} {(step < 0 ? "earlier" : "later")}", balance =>
            Rearranging.Swap(balance, Picked!, step)
        );

    public void SplitOff() =>
        Change($"Move task {Picked} to a new station", balance => Rearranging.SplitOff(balance, Picked!));

    public void ChangeLeg() =>
        Change($"Move task {Picked} to the other leg", balance =>
            balance.Line.Layout == Layout.U ? new Mover(balance, Picked!).ToOtherLeg() : null
        );

    public void TogglePin()
    {
        if (Station is not null)
            desk.Edit(Told = $"{(IsPinned ? "Unpin" : "Pin")} task {Picked}", desk.Draft.Pin([Picked!], !IsPinned));
    }

    public void PinStation()
    {
        if (Station?.Station is { } station)
            desk.Edit(
                Told = $"Pin {Wording.Station(station)}",
                desk.Draft.Pin(station.Tasks.Select(placed => placed.Task.Id), true)
            );
    }

    public void Dispose()
    {
        hinting?.Cancel();
        hinting?.Dispose();
        hinting = null;
    }

    private void Change(string label, Func<Balance, TaskPlace[]?> change)
    {
        if (Station is not null && change(View!.Balance) is { } places)
            Apply(label, places);
    }

    private void Apply(string label, TaskPlace[] places)
    {
        desk.Edit(label, desk.Draft.With(places));
        Told = $"{label}. {(desk.Balance?.BrokenRules is [var first, ..] ? first : "No rule is broken.")}";
    }

    private void Take(string? task)
    {
        Dispose();
        var found = View?.Line.Tasks.FirstOrDefault(each => each.Id == task);

        // A move hardly changes the moved task's hints, so they stay up until the new ones come.
        Work = found;
        Hints = found is not null && task == Picked ? Hints : new Dictionary<Destination, Fit>();
        if (Work is not null)
            _ = HintAsync(View!, Work.Id, (hinting = new()).Token);
    }

    private async Task HintAsync(BalanceView view, string task, CancellationToken stale)
    {
        var finding = Task.Run(
            () =>
                new Mover(view.Balance, task).Fits(
                    view.Stations.Select(station => Destination.Of(station.Station)),
                    stale
                ),
            stale
        );
        await ((Task)finding).ConfigureAwait(
            ConfigureAwaitOptions.ContinueOnCapturedContext
                | ConfigureAwaitOptions.SuppressThrowing
                | ConfigureAwaitOptions.ForceYielding
        );
        if (stale.IsCancellationRequested || !finding.IsCompletedSuccessfully)
            return;
        Hints = await finding;
        changed();
    }
}
