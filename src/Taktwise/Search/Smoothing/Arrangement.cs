namespace Taktwise.Search;

/// <summary>A whole balance in which jobs can be moved and swapped. Every station keeps its place and its replicas.</summary>
internal sealed class Arrangement
{
    private readonly Trial trial;
    private readonly Problem problem;
    private readonly StationRules rules;
    private readonly Timetable? table;
    private readonly long[] legLoads;
    private readonly bool[] isTimed;

    // For each manned position: where it is, its replica level and its seats. For each job: its index here and its slot.
    private readonly int[] positions;
    private readonly int[] levels;
    private readonly List<int>[] seats;
    private readonly int[] placeOf;
    private readonly int[] slotOf;
    private readonly List<(int Job, int Place, int Slot, int Index)> undo = [];

    /// <param name="trial">Its cycle time is the longest that any station may come to need.</param>
    /// <param name="start">A balance within it.</param>
    public Arrangement(Trial trial, Incumbent start)
    {
        (this.trial, problem) = (trial, trial.Problem);
        (rules, table) = (new StationRules(problem), problem.IsSided ? new Timetable(problem, problem.Order) : null);
        (legLoads, isTimed, placeOf, slotOf) = (new long[2 * problem.Models], new bool[problem.Count], new int[problem.Count], new int[problem.Count]);
        var jobOf = problem.Jobs.Select((job, index) => (problem.Line.Tasks[job.Tasks[0]].Id, index)).ToDictionary();
        var manned = start.Balance.Stations.GroupBy(station => station.Position - 1).ToArray();
        positions = Array.ConvertAll(manned, stations => stations.Key);
        levels = Array.ConvertAll(manned, stations => Array.IndexOf(problem.ReplicaLevels, stations.First().Replicas));
        seats = Array.ConvertAll(manned, stations => stations
            .SelectMany(station => station.Tasks.Where(task => jobOf.ContainsKey(task.Task.Id)).Select(task => (
                task.Start,
                IsLong: problem.Jobs[jobOf[task.Task.Id]].Times[0] > 0,
                Job: jobOf[task.Task.Id],
                Slot: station.Side is { } side ? problem.Line.SideNames.ToList().IndexOf(side) : (int)(task.Leg ?? Leg.Front))))
            .Order().Select(task => Seat.Of(task.Job, task.Slot)).ToList());
        for (var place = 0; place < seats.Length; place++)
        {
            foreach (var seat in seats[place])
                (placeOf[Seat.Job(seat)], slotOf[Seat.Job(seat)]) = (place, Seat.Slot(seat));
        }

        Sides = table?.Sides ?? 1;
        Loads = new double[seats.Length * Sides];
        for (var job = 0; job < problem.Count; job++)
            Loads[StationOf(job)] += LoadOf(job, placeOf[job]);
        IsUsable = Enumerable.Range(0, seats.Length).All(Fits);
    }

    /// <summary>False for the rare timetable that only the evaluator can time: tangles of synchronous jobs of no length.</summary>
    public bool IsUsable { get; }

    public int Sides { get; }

    /// <summary>The mean load of an operator at each side of each manned position.</summary>
    public double[] Loads { get; }

    public int Replicas(int station) => problem.ReplicaLevels[levels[station / Sides]];

    /// <summary>The stations that the last move changed.</summary>
    public (int From, int To) Changed { get; private set; }

    /// <summary>Moves a random job, or swaps two, whether or not the stations can take them: see <see cref="IsValid"/>.</summary>
    /// <returns>False if it changed nothing.</returns>
    public bool TryMove(Dice dice, bool[] isPinned)
    {
        undo.Clear();
        var job = dice.Below(problem.Count);
        var (first, last) = Stages(job);
        var stage = first + dice.Below(last - first + 1);
        var place = stage < seats.Length ? stage : (2 * seats.Length) - 1 - stage;
        var slot = table is not null ? dice.Below(Sides) : stage < seats.Length ? 0 : 1;
        var partner = seats[place][dice.Below(seats[place].Count)];
        var (other, isSwap) = (Seat.Job(partner), dice.Below(2) == 0);
        slot = table is null ? slot : Seat.Slot(partner);
        var (home, homeSlot, from) = (placeOf[job], slotOf[job], StationOf(job));
        if (isPinned[job] || (isSwap && isPinned[other]) || (place == home && (table is null || slot == homeSlot)))
            return false;
        Move(job, place, slot, dice);
        if (isSwap)
            Move(other, home, homeSlot, dice);
        Changed = (from, StationOf(job));
        return true;
    }

    /// <summary>Whether the last move keeps every rule.</summary>
    public bool IsValid()
    {
        foreach (var (job, _, _, _) in undo)
        {
            var (first, last) = Stages(job);
            if (StageOf(job) < first || StageOf(job) > last)
                return false;
        }

        var (from, to) = Changed;
        return seats[from / Sides].Exists(seat => StationOf(Seat.Job(seat)) == from) && Fits(to / Sides) && Fits(from / Sides);
    }

    public void Undo()
    {
        for (var move = undo.Count - 1; move >= 0; move--)
        {
            var (job, place, slot, index) = undo[move];
            Lift(job);
            Drop(job, place, slot, index);
        }
    }

    public Assignment ToAssignment()
    {
        var (trail, step) = (new Trail(trial.Course(false)), Trail.Start);
        for (var place = 0; place < seats.Length; place++)
            step = trail.Add(step, positions[place], [.. table is null ? seats[place] : InTimedOrder(place)]);
        return trail.ToAssignment(step);
    }

    private int StationOf(int job) => (placeOf[job] * Sides) + (table is null ? 0 : slotOf[job]);

    private int KindOf(int place) => problem.Floor.KindOf(Math.Min(positions[place], problem.Floor.Positions - 1));

    private double LoadOf(int job, int place) => problem.Jobs[job].Work / problem.Floor.Paces[KindOf(place)] / problem.ReplicaLevels[levels[place]];

    // The product passes the stages in order: the front legs and then, on a U line, the back legs.
    private int StageOf(int job) => problem.IsU && slotOf[job] == 1 ? (2 * seats.Length) - 1 - placeOf[job] : placeOf[job];

    private (int First, int Last) Stages(int job)
    {
        var (first, last) = (0, ((problem.IsU ? 2 : 1) * seats.Length) - 1);
        foreach (var before in problem.Order.Previous[job])
            first = Math.Max(first, StageOf(before));
        foreach (var next in problem.Order.Next[job])
            last = Math.Min(last, StageOf(next));
        return (first, last);
    }

    private void Move(int job, int place, int slot, Dice dice)
    {
        undo.Add((job, placeOf[job], slotOf[job], seats[placeOf[job]].IndexOf(Seat.Of(job, slotOf[job]))));
        Lift(job);
        var (first, last) = (0, seats[place].Count);
        for (var index = 0; index < seats[place].Count && table is not null; index++)
        {
            var other = Seat.Job(seats[place][index]);
            first = problem.Order.Earlier[job].Has(other) ? index + 1 : first;
            last = problem.Order.Later[job].Has(other) ? Math.Min(last, index) : last;
        }

        Drop(job, place, slot, first + dice.Below(Math.Max(0, last - first) + 1));
    }

    private void Lift(int job)
    {
        seats[placeOf[job]].Remove(Seat.Of(job, slotOf[job]));
        Loads[StationOf(job)] -= LoadOf(job, placeOf[job]);
    }

    private void Drop(int job, int place, int slot, int index)
    {
        seats[place].Insert(index, Seat.Of(job, slot));
        (placeOf[job], slotOf[job]) = (place, slot);
        Loads[StationOf(job)] += LoadOf(job, place);
    }

    private bool Fits(int place)
    {
        var (allowed, capacity) = (problem.Floor.Allowed[KindOf(place)], trial.Capacity(KindOf(place), levels[place]));
        var replicas = 0;
        foreach (var seat in seats[place])
        {
            var job = problem.Jobs[Seat.Job(seat)];
            if (!allowed.Has(Seat.Job(seat)) || job.Span > capacity)
                return false;
            replicas = Math.Max(replicas, job.Replicas);
        }

        return replicas == problem.ReplicaLevels[levels[place]] && (table is null ? Holds(place, capacity) : CanTime(place, capacity));
    }

    private bool Holds(int place, long capacity)
    {
        var (here, models, admitted, room) = (seats[place], problem.Models, 0, capacity);
        Array.Clear(legLoads);
        for (; admitted < here.Count && rules.Admits(problem.Jobs[Seat.Job(here[admitted])]); admitted++)
        {
            var job = problem.Jobs[Seat.Job(here[admitted])];
            room = rules.Room(capacity, job);
            rules.Add(job);
            for (var model = 0; model < models; model++)
                legLoads[(Seat.Slot(here[admitted]) * models) + model] += job.Times[model];
        }

        for (var index = admitted - 1; index >= 0; index--)
            rules.Remove(problem.Jobs[Seat.Job(here[index])]);
        long front = 0, back = 0;
        for (var model = 0; model < models; model++)
            (front, back) = (Math.Max(front, legLoads[model]), Math.Max(back, legLoads[models + model]));
        return admitted == here.Count && front + back <= room;
    }

    // A synchronous group is timed as one, where its first seat stands.
    private IEnumerable<int> InTimedOrder(int place) => seats[place]
        .SelectMany(seat => problem.Jobs[Seat.Job(seat)].Synchronous is [_, ..] group ? group.Select(job => Seat.Of(job, slotOf[job])) : [seat]).Distinct();

    private bool CanTime(int place, long capacity)
    {
        var (timed, fits) = (new List<int>(), true);
        table!.Capacity = capacity;
        foreach (var seat in InTimedOrder(place))
        {
            var (job, side) = (Seat.Job(seat), Seat.Slot(seat));
            var (start, group) = (table.Start(job, side), problem.Jobs[job].Synchronous);
            var shared = group.Length == 0 ? start : group[0] == job ? group.Max(mate => table.Start(mate, slotOf[mate])) : table.LastStart;
            fits = start >= 0 && start <= shared && table.EndsInTime(job, shared)
                && Array.TrueForAll(problem.Order.Previous[job], before => placeOf[before] != place || isTimed[before]);
            if (!fits)
                break;
            table.Add(job, side, shared);
            isTimed[job] = true;
            timed.Add(job);
        }

        foreach (var job in timed)
        {
            table.RemoveLast();
            isTimed[job] = false;
        }

        return fits;
    }
}
