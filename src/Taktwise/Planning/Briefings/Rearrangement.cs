namespace Taktwise.Planning;

/// <summary>
/// What turns one balance into another. <c>Former</c> gives the old number of each position that stays.
/// </summary>
internal sealed record Rearrangement(
    Balance Before,
    Balance After,
    IReadOnlyList<Move> Moves,
    IReadOnlyDictionary<int, int> Former
)
{
    /// <summary>Tasks that only the later line has, each with its station if it has one.</summary>
    public IReadOnlyList<(WorkTask Task, Station? At)> Added { get; private init; } = [];

    /// <summary>Tasks that only the earlier line has.</summary>
    public IReadOnlyList<(WorkTask Task, Station? At)> Gone { get; private init; } = [];

    /// <summary>Tasks of both lines that have lost their station.</summary>
    public IReadOnlyList<(WorkTask Task, Station? At)> Unplaced { get; private init; } = [];

    /// <summary>The workers who take another station. There are none unless both lines name their workers.</summary>
    public List<WorkerMove> WorkerMoves =>
        Before.Line.Workers.Count == 0
            ? []
            : WorkerMove
                .Pair(Before, After)
                .FindAll(move =>
                    move.From is not { } from
                    || from.Side != move.To.Side
                    || Former.GetValueOrDefault(move.To.Position) != from.Position
                );

    /// <summary>
    /// Sets two balances, perhaps of different lines, against each other. Stations are matched as in a rebalancing.
    /// </summary>
    public static Rearrangement Between(Balance before, Balance after)
    {
        static List<(WorkTask Task, Station At)> Seats(Balance balance) =>
            [.. balance.Stations.SelectMany(station => station.Tasks, (station, placed) => (placed.Task, station))];
        static int[] Positions(Balance balance) => [.. balance.Stations.Select(station => station.Position).Distinct()];
        var was = Seats(before).ToDictionary(seat => seat.Task.Id, seat => seat.At);
        var now = Seats(after).ToDictionary(seat => seat.Task.Id, seat => seat.At);
        var known = before.Line.Tasks.Select(task => task.Id).ToHashSet();
        var kept = after.Line.Tasks.Select(task => task.Id).ToHashSet();
        var both = Seats(after)
            .Where(seat => known.Contains(seat.Task.Id))
            .Select(seat => new Move(seat.Task, was.GetValueOrDefault(seat.Task.Id), seat.At))
            .ToList();

        // A line without sides has none to leave or to keep.
        static bool KeepsSide(Move move) =>
            move.From is { } from && (from.Side == move.To.Side || from.Side is null || move.To.Side is null);
        var former = PositionMatch.AreFixed(after.Line)
            ? Positions(after).ToDictionary(position => position)
            : PositionMatch.Of(
                both.Where(KeepsSide)
                    .Select(move => (move.To.Position, move.From!.Position, 1L))
                    .Concat(
                        WorkerMove
                            .Pair(before, after)
                            .Where(move => move.From?.Side == move.To.Side && move.From is not null)
                            .Select(move => (move.To.Position, move.From!.Position, 1L))
                    ),
                Positions(before)
            );
        return new(
            before,
            after,
            both.FindAll(move => !KeepsSide(move) || former.GetValueOrDefault(move.To.Position) != move.From!.Position),
            former
        )
        {
            Added =
            [
                .. after
                    .Line.Tasks.Where(task => !known.Contains(task.Id))
                    .Select(task => (task, now.GetValueOrDefault(task.Id))),
            ],
            Gone =
            [
                .. before
                    .Line.Tasks.Where(task => !kept.Contains(task.Id))
                    .Select(task => (task, was.GetValueOrDefault(task.Id))),
            ],
            Unplaced =
            [
                .. after
                    .Line.Tasks.Where(task => was.ContainsKey(task.Id) && !now.ContainsKey(task.Id))
                    .Select(task => (task, (Station?)was[task.Id])),
            ],
        };
    }

    /// <summary>"3 moves and 1 new task".</summary>
    public string Tally()
    {
        (int Count, string Noun)[] counts =
        [
            (Moves.Count, "move"),
            (WorkerMoves.Count, "worker move"),
            (Staying().Count(pair => IsReordered(pair.Was, pair.Now)), "new working order"),
            (Added.Count, "new task"),
            (Gone.Count, "removed task"),
            (Unplaced.Count, "unplaced task"),
        ];
        return Wording.List(
            counts
                .Where(each => each.Count > 0)
                .Select(each => Wording.Count(each.Count, each.Noun))
                .DefaultIfEmpty("No task moves")
        );
    }

    /// <summary>
    /// The moves, and the stations that open or close. <paramref name="whose"/> names the earlier balance: "today's".
    /// </summary>
    public IEnumerable<BriefingPart> Parts(string whose)
    {
        static string From(Station? station) => station is null ? "none" : Briefing.Label(station);
        string To(Station? station) =>
            station is null
                ? "none"
                : Briefing.Label(station)
                    + (
                        !Former.TryGetValue(station.Position, out var former) ? " (new)"
                        : former == station.Position ? ""
                        : $" ({whose} {former})"
                    );
        List<string[]> rows =
        [
            .. Moves.Select(move => new[] { Briefing.Label(move.Task), From(move.From), To(move.To) }),
            .. Unplaced.Select(each => new[] { Briefing.Label(each.Task), From(each.At), To(null) }),
            .. Added.Select(each => new[] { Briefing.Label(each.Task), "new task", To(each.At) }),
            .. Gone.Select(each => new[] { Briefing.Label(each.Task), From(each.At), "removed" }),
        ];
        if (rows.Count > 0)
            yield return new TablePart("Moves", ["Task", "From station", "To station"], rows, 3);
        var staying = After.Stations.SelectMany(station => station.Workers).Select(worker => worker.Id).ToHashSet();
        var away = After.Line.Workers.Where(worker => worker.Absent).Select(worker => worker.Id).ToHashSet();
        var leaving = Before
            .Stations.SelectMany(station => station.Workers, (station, worker) => (Station: station, Worker: worker))
            .Where(each => After.Line.Workers.Count > 0 && !staying.Contains(each.Worker.Id));
        List<string[]> people =
        [
            .. leaving.Select(each =>
                new[] { each.Worker.Label, From(each.Station), away.Contains(each.Worker.Id) ? "absent" : To(null) }
            ),
            .. WorkerMoves.Select(move => new[] { move.Worker.Label, From(move.From), To(move.To) }),
        ];
        if (people.Count > 0)
            yield return new TablePart("People", ["Worker", "From station", "To station"], people, 3);
        if (StationChanges(char.ToUpperInvariant(whose[0]) + whose[1..]) is { Count: > 0 } changes)
            yield return new SentencesPart("Stations", changes);
    }

    private static IEnumerable<string> Ids(Station station) => station.Tasks.Select(placed => placed.Task.Id);

    private string? SideOf(Station station) => Before.Line.IsSided && After.Line.IsSided ? station.Side : null;

    private (int, string?) Old(Station station) => (station.Position, SideOf(station));

    private (int, string?) New(Station station) => (Former.GetValueOrDefault(station.Position), SideOf(station));

    private IEnumerable<(Station Now, Station Was)> Staying() =>
        After.Stations.Join(Before.Stations, New, Old, (now, was) => (now, was));

    /// <summary>Whether the tasks that stay change their order, where that changes the station's time.</summary>
    private bool IsReordered(Station was, Station now) =>
        After.Line.HasChangeovers && !Ids(was).Intersect(Ids(now)).SequenceEqual(Ids(now).Intersect(Ids(was)));

    // The moves alone do not say at which turn a task joins.
    private IEnumerable<string> WorkingOrders() =>
        After
            .Stations.GroupJoin(Before.Stations, New, Old, (now, was) => (Now: now, Was: was.FirstOrDefault()))
            .Where(pair =>
                pair.Now.Tasks.Count > 1
                && (pair.Was is not { } was || IsReordered(was, pair.Now) || Ids(pair.Now).Except(Ids(was)).Any())
            )
            .Select(pair =>
                $"Station {Briefing.Label(pair.Now)} works in the order {string.Join(", ", Ids(pair.Now))}."
            );

    private List<string> StationChanges(string whose)
    {
        var before = Before.Stations.Select(Old).ToHashSet();
        var after = After.Stations.Select(New).ToHashSet();
        List<string> changes =
        [
            .. Before
                .Stations.Where(station => !after.Contains(Old(station)))
                .Select(station => $"{whose} station {Briefing.Label(station)} closes."),
            .. After
                .Stations.Where(station => !before.Contains(New(station)))
                .Select(station => $"Station {Briefing.Label(station)} opens."),
            .. Staying()
                .Where(pair => pair.Now.Replicas != pair.Was.Replicas)
                .Select(pair =>
                    $"Station {Briefing.Label(pair.Now)} has {Wording.Count(pair.Now.Replicas, "operator")} instead of {pair.Was.Replicas}."
                ),
            .. After.Line.HasChangeovers ? WorkingOrders() : [],
        ];
        var shifted = Former
            .Where(pair => pair.Key != pair.Value)
            .OrderBy(pair => pair.Key)
            .Select(pair => $"{pair.Value} becomes {pair.Key}")
            .ToList();
        return shifted.Count == 0
            ? changes
            : [.. changes, $"Positions are renumbered, which moves no task: {string.Join(", ", shifted)}."];
    }
}
