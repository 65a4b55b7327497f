using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using Taktwise.Editing;

namespace Taktwise.Workbench.Describe;

public partial class PrecedenceScreen
{
    private static readonly (string Title, string Meaning)[] Starts =
    [
        ("The row order", "Each task follows the one above it. Then cut what need not hold."),
        ("Nothing", "Any order will do. Then draw what must hold."),
        ("Today's stations", "Each task follows those of the station before, and is free within its own."),
    ];

    private ElementReference root;
    private DotNetObjectReference<PrecedenceScreen>? self;
    private LineOrder? order;
    private Diagram? diagram;
    private string? selected,
        news;
    private bool refused,
        near,
        disposed;
    private int? starting;

    // The line as it would be had the last arc been cut outright.
    private Line? outright;

    private bool TooLarge => Desk.Line.Tasks.Count > Diagram.MostTasks || order?.Arcs > Diagram.MostArcs;

    private bool Near => near || TooLarge;

    private bool HasStations => Desk.Line.Tasks.Any(task => task.CurrentStation is not null);

    private string Percent => Wording.Number((decimal)Math.Round(100 * order!.Strength, 1));

    [JSInvokable]
    public void Select(string? task)
    {
        selected = order?.Find(task)?.Id ?? (Near ? selected : null);
        if (Near)
            Arrange();
        StateHasChanged();
    }

    [JSInvokable]
    public void Draw(string from, string to)
    {
        if (order?.Find(from) is not null && order.Find(to) is not null)
            Change(
                $"Draw arc {from} → {to}",
                line => LineArcs.Add(line, from, to),
                $"Task {to} now comes after task {from}."
            );
    }

    [JSInvokable]
    public void Cut(string from, string to, bool whole)
    {
        if (order?.Find(to)?.After.Contains(from) != true)
            return;
        var cut = LineArcs.Cut(Desk.Line, from, to);
        var freed = whole ? cut : LineArcs.Free(Desk.Line, from, to);
        var left = new LineOrder(cut);
        var bridged = new LineOrder(freed).Arcs > left.Arcs;
        Change(
            $"Cut arc {from} → {to}",
            _ => freed,
            left.Precedes(from, to)
                ? $"The arc is cut, but task {to} still comes after task {from}: "
                    + $"{LineArcs.Arrows(left.Path(from, to))}."
                : $"Tasks {from} and {to} may now be done in either "
                    + $"order.{(bridged ? " Every other order is kept." : "")}"
        );
        outright = bridged ? cut : null;
        StateHasChanged();
    }

    public override void Dispose()
    {
        disposed = true;
        self?.Dispose();
        base.Dispose();
        GC.SuppressFinalize(this);
    }

    protected override void OnInitialized()
    {
        base.OnInitialized();
        Read();
    }

    protected override void OnDeskChanged()
    {
        news = null;
        refused = false;
        outright = null;
        Read();
        base.OnDeskChanged();
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender && !disposed)
            await Scripts.Attach(Browser, "diagram", root, self = DotNetObjectReference.Create(this));
    }

    private void Read()
    {
        order = LineOrder.CanRead(Desk.Line) ? new(Desk.Line) : null;
        selected = order?.Find(selected)?.Id;
        Arrange();
    }

    private void Arrange() =>
        diagram = order is null
            ? null
            : new(Near ? order.Around(selected ??= Desk.Line.Tasks[0].Id, steps: 2, most: 60) : Desk.Line);

    private void ShowNear(bool only)
    {
        near = only;
        Arrange();
    }

    private void Start(int way)
    {
        starting = null;
        Func<Line, Line>[] starts = [LineArcs.InRowOrder, LineArcs.Clear, LineArcs.InStationOrder];
        Change(
            $"Start from {Starts[way].Title.ToLowerInvariant()}",
            starts[way],
            way == 1 ? null : "This is today's order. Click each arc whose two tasks could be done the other way round."
        );
    }

    private void Change(string label, Func<Line, Line> change, string? outcome)
    {
        try
        {
            Desk.Edit(label, change);
            news = outcome;
        }
        catch (LineException refusal)
        {
            news = refusal.Message;
            refused = true;
            outright = null;
        }

        StateHasChanged();
    }
}
