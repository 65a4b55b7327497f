namespace Taktwise;

/// <summary>Conflicts between the work and the people who are present. Each worker has one station at most.</summary>
internal sealed class WorkerChecks(LineIndex index, Places places)
{
    private const int MostTeams = 200;

    private readonly Line line = index.Line;
    private readonly Workforce staff = index.Workforce;
    private readonly int[] tasks = [.. Enumerable.Range(0, index.Whole.Length)];
    private readonly int[][] able = [.. index.Whole.Select((_, task) => index.Workforce.Able(task))];

    public IEnumerable<string> Conflicts() =>
        staff.Present.Length == 0
            ? ["Every worker is absent. Mark someone as present."]
            : Uncovered().Concat(Pins()).Concat(TooSlow()).Concat(Groups()).Concat(SoleWorkers()).Concat(Teams());

    private IEnumerable<string> Uncovered()
    {
        foreach (var task in tasks.Where(task => able[task].Length == 0))
        {
            var away = line.Workers.Where(worker => worker.Can(line.Tasks[task])).ToList();
            var same = tasks.Where(other =>
                able[other].Length == 0 && away.Exists(worker => worker.Can(line.Tasks[other]))
            );
            yield return $"Nobody present can do {Named(same)}: {Wording.People(away)}, who can, "
                + $"{(away.Count == 1 ? "is" : "are")} absent.";
        }
    }

    private IEnumerable<string> Pins()
    {
        var pinned = staff
            .Present.Select(worker => line.Workers[worker])
            .Where(worker => worker.Station is not null)
            .ToList();
        if (pinned.Count > line.Operators)
            yield return $"{Wording.People(pinned)} are pinned to stations, but the line has only "
                + $"{Wording.Count(line.Operators.Value, "operator")}.";
        var room = line.IsSided ? line.SideNames.Count : tasks.Max(index.MostReplicas);
        foreach (var crowd in pinned.GroupBy(worker => worker.Station!.Value).Where(crowd => crowd.Count() > room))
            yield return $"{Wording.People(crowd)} are pinned to position {crowd.Key}, which has room for only {room}.";
    }

    private IEnumerable<string> TooSlow()
    {
        if (line.CycleLimit is not { } cycle)
            yield break;
        var mostReplicas = tasks.Max(index.MostReplicas);
        foreach (var task in tasks)
        {
            Fraction Time(int worker) => Exact(worker, task, index.Counted(staff.Whole(worker, task)), index.Unit);
            var quickest = able[task].MinBy(Time);
            var replicas = Math.Min(mostReplicas, able[task].Length);
            var need = Time(quickest) / places.Fastest([task]) / replicas;
            if (need <= cycle)
                continue;
            var who =
                able[task].Length == 1 ? "the only one present who can do it" : "the quickest at it of those present";
            yield return $"{Wording.Capitalised(Named([task]))} takes too long for {line.Workers[quickest].Label}, {who}: "
                + $"{Wording.Against(line, need, cycle)}{(replicas > 1 ? $", even shared among {replicas} replicas" : "")}.";
        }
    }

    private IEnumerable<string> Groups()
    {
        foreach (var group in line.Together.Select(index.Indexes))
        {
            if (!staff.Present.Any(worker => group.All(task => staff.Can(worker, task))))
                yield return $"{Wording.Capitalised(Named(group))} must share a station, but nobody present can do them all.";
        }

        foreach (var group in line.Apart.Concat(line.Synchronous).Select(index.Indexes))
        {
            foreach (var team in group.Select(task => able[task]))
            {
                var own = Array.FindAll(group, task => able[task].All(team.Contains));
                if (own.Length > team.Length && team.Length < staff.Present.Length)
                    yield return $"{OnlyCan(team, own)}, and no two of them may share a station.";
            }
        }
    }

    // The tasks that only one person can do share that person's station, and on a straight line so do all between them.
    private IEnumerable<string> SoleWorkers()
    {
        foreach (var own in tasks.Where(task => able[task].Length == 1).GroupBy(task => able[task][0]))
        {
            var worker = own.Key;
            if (line.Workers[worker].Station is { } pin && own.Any(task => places.Of(task)?.Contains(pin) == false))
                yield return $"{OnlyCan([worker], own)}, but that cannot be at position {pin}, where they are pinned.";
            if (own.Count() < 2)
                continue;
            var start = $"{OnlyCan([worker], own)}, and they cannot share a station";
            if (places.Of(own) is [])
                yield return $"{start}: no position suits them all.";
            var between = line.Layout == Layout.Straight ? Between(own) : [];
            if (between.Where(task => !staff.Can(worker, task)).ToList() is [_, ..] barred)
                yield return $"{start}: {line.Workers[worker].Label} cannot do {Named(barred)}, between them.";
            var need = Work([.. own, .. between], _ => [worker]) / places.Fastest(own);
            var with = between.Length > 0 ? $"with {Named(between)} between them, " : "";
            if (line.CycleLimit is { } cycle && need > cycle)
                yield return $"{start}: {with}they take {Wording.Against(line, need, cycle)}.";
        }
    }

    // The work that only some people can do must fit their stations.
    private IEnumerable<string> Teams()
    {
        if (line.CycleLimit is not { } cycle)
            yield break;
        var teams = able.Where(team => team.Length < staff.Present.Length).DistinctBy(team => string.Join(' ', team));
        foreach (var team in teams.OrderBy(team => team.Length).Take(MostTeams).Append(staff.Present))
        {
            var members = team.ToHashSet();
            var own = Array.FindAll(tasks, task => able[task].All(members.Contains));
            var people = Math.Min(team.Length, line.Headcount!.Value);
            var work = Work(own, task => able[task]);
            var room = cycle * places.Fastest([]) * people;
            if (work <= room)
                continue;
            var (needed, most) = Wording.Times(line, work, room);
            var what = team == staff.Present ? "The work adds" : $"{OnlyCan(team, own)}. That adds";
            yield return $"{what} up to {needed} even at the quickest worker's times, "
                + $"but {Wording.Count(people, "worker")} can do at most {most} in a cycle.";
        }
    }

    /// <summary>The least busy time that these tasks can take between them, each by the best of some workers.</summary>
    private Fraction Work(int[] some, Func<int, int[]> workers)
    {
        var isAverage = line.Capacity == CapacityRule.Average;
        Fraction most = 0L;
        for (var model = 0; model < (isAverage ? 1 : index.Weights.Length); model++)
        {
            var sum = System.Numerics.BigInteger.Zero;
            foreach (var task in some)
            {
                sum += workers(task)
                    .Min(worker =>
                        (isAverage ? index.Weighted(staff.Busy(worker, task)) : staff.Busy(worker, task)[model])
                        * staff.Factor(worker, task)
                    );
            }

            most = Fraction.Max(most, new(sum, index.Unit * staff.Scale));
        }

        return most;
    }

    private Fraction Exact(int worker, int task, System.Numerics.BigInteger time, System.Numerics.BigInteger unit) =>
        new(time * staff.Factor(worker, task), unit * staff.Scale);

    private int[] Between(IEnumerable<int> ends)
    {
        var order = Graph.Order(index.Before).ToArray();
        var isAfter = new bool[tasks.Length];
        var isBefore = new bool[tasks.Length];
        foreach (var task in ends)
            isAfter[task] = isBefore[task] = true;
        foreach (var task in order)
            isAfter[task] |= index.Before[task].Any(before => isAfter[before]);
        foreach (var task in Enumerable.Reverse(order).Where(task => isBefore[task]))
            Array.ForEach(index.Before[task], before => isBefore[before] = true);
        return [.. tasks.Where(task => isAfter[task] && isBefore[task]).Except(ends)];
    }

    /// <summary>"Only Ana can do tasks 4 and 6 (welding)".</summary>
    private string OnlyCan(int[] team, IEnumerable<int> own)
    {
        var hasStandIn = line.Workers.Any(worker => worker.Absent && own.Any(task => worker.Can(line.Tasks[task])));
        var people = Wording.People(team.Select(worker => line.Workers[worker]));
        return $"{(hasStandIn ? "Of those present, only" : "Only")} {people} can do {Named(own)}";
    }

    private string Named(IEnumerable<int> some) => Wording.Tasks([.. some.Select(task => line.Tasks[task])]);
}
