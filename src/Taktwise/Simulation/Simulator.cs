namespace Taktwise.Simulation;

/// <summary>Runs a balance with random times, model mix, rejects and breakdowns.</summary>
public static class Simulator
{
    /// <summary>Simulates a balance whose first station never lacks material and whose last is never blocked.</summary>
    /// <param name="balance">
    /// A balance from a solve, or today's from <see cref="Planning.Planner.Measure"/>. It may exceed its cycle time.
    /// </param>
    /// <param name="options">The conditions, and the length and number of runs.</param>
    /// <param name="cancellation">Abandons the simulation.</param>
    /// <exception cref="LineException">
    /// The options do not fit the line, or the balance leaves a task out or has no work.
    /// </exception>
    /// <exception cref="OperationCanceledException">The simulation was cancelled.</exception>
    public static SimulationResult Run(
        Balance balance,
        SimulationOptions? options = null,
        CancellationToken cancellation = default
    ) => Run(balance, options, null, cancellation);

    /// <summary>Calls <paramref name="ran"/> after each run. There are twice as many as replications.</summary>
    internal static SimulationResult Run(
        Balance balance,
        SimulationOptions? options,
        Action? ran,
        CancellationToken cancellation
    )
    {
        ArgumentNullException.ThrowIfNull(balance);
        options ??= new();
        Check(balance, options);
        var runs = Replicate(new(balance, options), ran, cancellation);
        Estimate Over(Func<RunTotals, double> measure) => Estimate.Of(runs.Select(measure));
        var stations = balance
            .Stations.Select(
                (station, k) =>
                {
                    double Share(RunTotals run, double time) => time / (run.Span * station.Replicas);
                    double Idle(RunTotals run) => 1 - Share(run, run.Busy[k] + run.Blocked[k] + run.Down[k]);
                    return new StationShares(station)
                    {
                        Busy = Over(run => Share(run, run.Busy[k])),
                        OnTasks = Over(run => Math.Max(0, Share(run, run.Busy[k] - run.Setup[k] - run.Walking[k]))),
                        SettingUp = Over(run => Share(run, run.Setup[k])),
                        Walking = Over(run => Share(run, run.Walking[k])),
                        Blocked = Over(run => Share(run, run.Blocked[k])),
                        Down = Over(run => Share(run, run.Down[k])),
                        Starved = Over(run => Math.Max(0, Idle(run))),
                        WaitingForMachine = Over(run => Share(run, run.MachineWait[k])),
                        StarvedOfWork = Over(run => Math.Max(0, Idle(run) - Share(run, run.MachineWait[k]))),
                        Overruns = Over(run => run.Overruns[k] / (double)options.Units),
                    };
                }
            )
            .ToArray();
        var bottleneck = balance.Stations.Index().MaxBy(entry => Held(runs, entry.Index, entry.Item, options)).Item;
        var wider = Replicate(new(balance, options, bottleneck.Position), ran, cancellation);
        return new()
        {
            Balance = balance,
            Options = options,
            Throughput = Over(run => options.Units / run.Span),
            FlowTime = Over(run => run.Flow.Sum() / options.Units),
            ModelFlowTimes = balance
                .Line.Models.Select(
                    (model, m) =>
                        (
                            model.Id,
                            Means: runs.Where(run => run.Made[m] > 0).Select(run => run.Flow[m] / run.Made[m]).ToArray()
                        )
                )
                .Where(model => model.Means.Length > 1)
                .ToDictionary(model => model.Id, model => Estimate.Of(model.Means)),
            WorkInProcess = Over(run => run.UnitTime / run.Span),
            Stations = stations,
            Bottleneck = bottleneck,
            ReplicaGain = Estimate.Of(
                runs.Zip(wider, (run, other) => (options.Units / other.Span) - (options.Units / run.Span))
            ),
            TaskCompletions = runs.Concat(wider).Sum(run => run.Completions),
        };
    }

    // Workers who take turns cannot relieve one another, so the most held of them counts.
    private static double Held(RunTotals[] runs, int index, Station station, SimulationOptions options) =>
        options.Paced && station.Workers.Count > 1
            ? Enumerable.Range(0, station.Replicas).Max(turn => runs.Sum(run => run.HeldInTurn[index][turn] / run.Span))
            : runs.Sum(run => run.Held[index] / run.Span) / station.Replicas;

    private static RunTotals[] Replicate(SimulatedLine floor, Action? ran, CancellationToken cancellation)
    {
        var seeds = new Random(floor.Options.Seed);
        var runs = new RunTotals[floor.Options.Replications];
        for (var k = 0; k < runs.Length; k++)
        {
            var chance = new RandomDraws(floor, seeds.Next());
            runs[k] = floor.Options.Paced
                ? new PacedRun(floor, chance).Run(cancellation)
                : new BufferedRun(floor, chance).Run(cancellation);
            runs[k].Completions = chance.Completions;
            Require(
                runs[k].Span > 0,
                "The measured units took no time. Simulate more units, or a sequence of models that have work."
            );
            ran?.Invoke();
        }

        return runs;
    }

    private static void Check(Balance balance, SimulationOptions options)
    {
        var line = balance.Line;
        var placed = balance.Stations.SelectMany(station => station.Tasks).Select(task => task.Task.Id).ToHashSet();
        var missing = line.Tasks.Select(task => task.Id).Where(id => !placed.Contains(id)).ToList();
        Require(
            missing.Count == 0,
            $"Every task needs a station to be simulated. Give one to {Wording.List(missing)}.",
            FaultCode.BadAssignment
        );
        foreach (var station in line.IsSided ? balance.Stations : [])
            Require(
                station.Replicas == 1,
                $"A side has room for one worker, and {Wording.Station(station)} has "
                    + $"{Wording.People(station.Workers)}. Keep one there.",
                FaultCode.BadAssignment
            );
        Require(balance.CycleTime > 0, "No task takes any time, so there is nothing to simulate.", FaultCode.NoTasks);
        Require(
            options is { Units: > 0, WarmUp: >= 0, Buffer: >= 0, Replications: > 1 },
            "A simulation needs at least 1 unit and 2 replications, and no negative warm-up or buffer."
        );
        Require(
            Math.Max(options.Units, options.WarmUp) <= Limits.SimulatedUnits,
            $"A run has {Limits.Past(Limits.SimulatedUnits, "units")} Give fewer, with more replications."
        );
        Require(
            options.Replications <= Limits.Replications,
            $"The simulation has {Limits.Past(Limits.Replications, "replications")} Give fewer, with more units."
        );
        Require(
            options.Buffer <= Limits.Buffer,
            $"A buffer holds {Limits.Past(Limits.Buffer, "units")} One of that size seldom fills."
        );
        Require(
            options.Variation is >= 0 and <= 10,
            "The variation is a share of the task time, from 0 to 10: 0.1 is 10%."
        );
        foreach (var id in options.Sequence)
            Require(
                line.Models.Any(model => model.Id == id),
                $"The sequence has model '{id}', which the line lacks. "
                    + $"Its models: "
                    + $"{(line.Models.Count == 0 ? "none" : Wording.List(line.Models.Select(model => model.Id)))}."
            );
        foreach (var reject in options.Rejects)
        {
            Require(
                placed.Contains(reject.Task) && placed.Contains(reject.BackTo ?? reject.Task),
                $"The rejects at task {reject.Task} name a task that the line lacks. Use the tasks' ids."
            );
            Require(
                reject.Rate is >= 0 and <= 0.9,
                $"The reject rate of task {reject.Task} must be from 0 to 0.9: 0.02 is 2%."
            );
        }

        foreach (var breakdown in options.Breakdowns)
        {
            Require(
                breakdown.MeanTimeBetween >= (double)balance.CycleTime / 100
                    && breakdown.MeanRepairTime is > 0 and < 1e15,
                "A breakdown needs a repair time above 0, and at least a hundredth of a cycle between failures."
            );
            Require(
                breakdown.Position is null || balance.Stations.Any(station => station.Position == breakdown.Position),
                $"Position {breakdown.Position} cannot break down: nobody works there."
            );
        }
    }

    internal static void Require(bool holds, string fault, FaultCode code = FaultCode.BadOption)
    {
        if (!holds)
            throw new LineException(code, $"{fault}");
    }
}
