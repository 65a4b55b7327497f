using System.Runtime.CompilerServices;

namespace Taktwise.Search;

/// <summary>A whole assignment that a search can change. It keeps precedence, and may break any other rule.</summary>
internal sealed class Allocation
{
    private readonly Place[] placeAt;

    /// <param name="problem">The jobs and rules.</param>
    /// <param name="positions">The floor's positions, from 0 and rising, that the jobs may take.</param>
    public Allocation(Problem problem, int[] positions)
    {
        Problem = problem;
        Positions = positions;
        Table = problem.Loads;
        Sides = Math.Max(1, problem.Line.SideNames.Count);
        Stages = positions.Length * (problem.IsU ? 2 : 1);
        Places = new Place[problem.Count];
        Stations = new StationLoad[positions.Length * Sides];
        for (var station = 0; station < Stations.Length; station++)
        {
            var kind = problem.Floor.KindOf(Math.Min(positions[station / Sides], problem.Floor.Positions - 1));
            Stations[station] = new StationLoad(problem, Table, kind, station % Sides);
        }

        placeAt = new Place[Stages * Sides];
        for (var entry = 0; entry < placeAt.Length; entry++)
        {
            var (stage, side) = Math.DivRem(entry, Sides);
            var leg = stage < positions.Length ? 0 : 1;
            var position = leg == 0 ? stage : Stages - 1 - stage;
            placeAt[entry] = new Place((position * Sides) + side, position, leg, stage);
        }

        Sequencer = problem.IsSided || problem.Setups is not null ? new Sequencer(this) : null;
        Manning =
            problem.Roster is { } roster && (roster.IsNamed || problem.ChoosesReplicas)
                ? new Manning(this, roster)
                : null;
    }

    public Problem Problem { get; }

    public LoadTable Table { get; }

    public int[] Positions { get; }

    /// <summary>The stations at one position.</summary>
    public int Sides { get; }

    /// <summary>See <see cref="Place.Stage"/>.</summary>
    public int Stages { get; }

    /// <summary>By position and then by side, manned or not.</summary>
    public StationLoad[] Stations { get; }

    /// <summary>By job.</summary>
    public Place[] Places { get; }

    /// <summary>Keeps the working order, on lines where that decides what a station needs.</summary>
    public Sequencer? Sequencer { get; }

    /// <summary>Keeps who stands where, on lines where that is to be chosen.</summary>
    public Manning? Manning { get; }

    /// <summary>Where each job could ever be, whatever the cycle time.</summary>
    public Windows Windows => field ??= NewWindows();

    public int Operators { get; private set; }

    /// <summary>The operators if every station were manned in full.</summary>
    public int MostOperators => (int)Math.Min(Problem.MostOperators, (long)Stations.Length * Problem.ReplicaLevels[^1]);

    public Windows NewWindows() =>
        new(Problem, [.. Enumerable.Range(0, Positions.Length).Select(position => Stations[position * Sides].Kind)]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Place PlaceAt(int stage, int side) => placeAt[(stage * Sides) + side];

    public int StageOf(int position, int leg) => leg == 0 ? position : Stages - 1 - position;

    public int SideOf(in Place place) => place.Station - (place.Position * Sides);

    /// <summary>The stages that a job can take while its predecessors and successors stay.</summary>
    public (int First, int Last) Range(int job)
    {
        var first = 0;
        var last = Stages - 1;
        foreach (var before in Problem.Order.Previous[job])
            first = Math.Max(first, Places[before].Stage);
        foreach (var next in Problem.Order.Next[job])
            last = Math.Min(last, Places[next].Stage);
        return (first, last);
    }

    public void Add(int job, in Place place)
    {
        var station = Stations[place.Station];
        Operators -= station.Operators;
        station.Add(job, place.Leg);
        Operators += station.Operators;
    }

    public void Remove(int job, in Place place)
    {
        var station = Stations[place.Station];
        Operators -= station.Operators;
        station.Remove(job, place.Leg);
        Operators += station.Operators;
    }

    /// <summary>The job with the times of the station that it is at.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Job AsPlaced(int job) => (Manning is null ? Table : Stations[Places[job].Station].Table).Jobs[job];

    /// <summary>The capacity that a station needs, with its waits and set-ups.</summary>
    public long Need(int station) => Sequencer?.Needs[station] ?? Stations[station].Need;

    /// <summary>The cycle time, in ticks, that the slowest station needs.</summary>
    public Fraction Cycle()
    {
        var floor = Problem.Floor;
        var levels = Problem.ReplicaLevels;
        var longest = new long[floor.Speeds.Length * levels.Length];
        for (var station = 0; station < Stations.Length; station++)
        {
            var rate = (Stations[station].Kind * levels.Length) + Stations[station].Level;
            longest[rate] = Math.Max(longest[rate], Need(station));
        }

        Fraction cycle = 0L;
        for (var rate = 0; rate < longest.Length; rate++)
        {
            if (longest[rate] > 0)
                cycle = Fraction.Max(
                    cycle,
                    longest[rate] / (floor.Speeds[rate / levels.Length] * levels[rate % levels.Length])
                );
        }

        return cycle;
    }

    /// <summary>Where the numbers of positions mean nothing, the manned ones become 1, 2, 3.</summary>
    public Assignment ToAssignment()
    {
        var stations = new List<AssignedStation>();
        var manned = 0;
        for (var position = 0; position < Positions.Length; position++)
        {
            var before = stations.Count;
            for (var side = 0; side < Sides; side++)
            {
                var station = Stations[(position * Sides) + side];
                if (station.Count > 0)
                    stations.Add(
                        new(1 + (Problem.Floor.IsBinding ? Positions[position] : manned), side, InWorkingOrder(station))
                        {
                            Workers = Manning is { Roster.IsNamed: true }
                                ? Manning.Working((position * Sides) + side)
                                : [],
                            Replicas = station.Operators,
                        }
                    );
            }

            manned += stations.Count > before ? 1 : 0;
        }

        return new(stations);
    }

    /// <summary>The ticks that a station spends between its jobs.</summary>
    public long SetupsOf(StationLoad station)
    {
        if (Problem.Setups is not { } table || station.Count == 0)
            return 0;
        var jobs = station.Jobs.ToArray();
        Array.Sort(jobs, (a, b) => Sequencer!.Turns[a] - Sequencer.Turns[b]);
        return (table.Total(jobs) + (Places[jobs[0]].Leg != Places[jobs[^1]].Leg ? 2 * table.Crossing : 0))
            * Problem.SetupTick;
    }

    public List<AssignedTask> InWorkingOrder(StationLoad station)
    {
        // The jobs' own numbers keep every arc.
        long Turn(int job) => Sequencer?.Turns[job] ?? (((long)Places[job].Leg * Problem.Count) + job);
        var jobs = station.Jobs.ToArray();
        Array.Sort(jobs, (a, b) => Turn(a).CompareTo(Turn(b)));
        var tasks = new List<AssignedTask>();
        foreach (var job in jobs)
        {
            foreach (var task in Problem.Jobs[job].Tasks)
                tasks.Add(new(task, (Leg)Places[job].Leg));
        }

        return tasks;
    }
}
