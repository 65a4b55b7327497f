namespace Taktwise.Planning;

/// <summary>What a staffing plan is asked for, with every default filled in.</summary>
internal sealed class StaffTerms
{
    /// <summary>Shares are real numbers, so a proof of the most output holds to this part of it.</summary>
    public const double ProofTolerance = 1e-4;

    /// <summary>A target that is missed by this part of it is met.</summary>
    public const double TargetTolerance = 1e-9;

    /// <summary>The most operations, and the most people.</summary>
    public const int Largest = 2_000;

    private const int Usual = 2;

    /// <exception cref="LineException">The line has faults or rules that no plan keeps, or asks nothing.</exception>
    public StaffTerms(Line line, StaffOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.MaxOperations ?? 1, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.MaxMachineTypes ?? 1, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Span ?? 1, 1);
        Today.Check(line);
        StaffRules.Check(line);
        Line = line;
        MaxOperations = Math.Min(Largest, options.MaxOperations ?? line.MaxTasks ?? Usual);
        MaxMachineTypes = options.MaxMachineTypes ?? line.MaxEquipmentKinds ?? Usual;
        Span = options.Span ?? (2 * MaxOperations);
        var seconds = TimeUnit.SecondsIn(line.TimeUnit);
        IsHourly = seconds is not null;
        Period = 3600 / (double?)seconds ?? 1000;
        Target = Period / (line.Pace ?? line.Takt)?.ToDouble();
        Flow = FlowOf(line);
    }

    public Line Line { get; }

    public int MaxOperations { get; }

    public int MaxMachineTypes { get; }

    public int Span { get; }

    public bool IsHourly { get; }

    public double Period { get; }

    /// <summary>The output that the cycle time or takt asks for. Only <see cref="SeeksFewest"/> binds it.</summary>
    public double? Target { get; }

    /// <summary>The output at full load that meets the <see cref="Target"/> at the line's utilisation.</summary>
    public double? Needed => Target / (double)(Line.Utilisation ?? 1);

    /// <summary>Whether the fewest people are sought, and not the most output.</summary>
    public bool SeeksFewest => Line.Goal == Objective.Operators;

    /// <summary>The tasks' indexes as they are listed, except that each waits for its predecessors.</summary>
    public int[] Flow { get; }

    /// <summary>"an hour".</summary>
    public string PerPeriod => IsHourly ? "an hour" : $"in 1,000 {Line.TimeUnit ?? "units of time"}";

    /// <summary>"at most 2 operations on 2 machine types, up to 4 places apart".</summary>
    public string Allowance =>
        $"at most {Wording.Count(MaxOperations, "operation")}"
        + (Line.Tasks.Any(task => task.Needs.Count > 0) ? $" on {Wording.Count(MaxMachineTypes, "machine type")}" : "")
        + (MaxOperations > 1 ? $", up to {Wording.Count(Span, "place")} apart" : "");

    public static string Persons(int count) => count == 1 ? "1 person" : $"{Wording.Number(count)} people";

    /// <summary>"103.5 pieces an hour".</summary>
    public string Pieces(double output) => $"{Briefing.Number(output)} pieces {PerPeriod}";

    /// <summary>The same, rounded up so that it is still a limit.</summary>
    public string PiecesAtMost(double bound)
    {
        var scale = bound < 1 ? 1e4 : 100;
        return Pieces(Math.Ceiling((bound * scale) - 1e-6) / scale);
    }

    /// <summary>"the target of 90 pieces an hour at 90% utilisation".</summary>
    public string TargetText() =>
        $"the target of {Pieces(Target!.Value)}"
        + (Line.Utilisation is < 1 and var share ? $" at {Wording.Percent(share)} utilisation" : "");

    public bool IsMetBy(double output) => output >= Needed * (1 - TargetTolerance);

    private static int[] FlowOf(Line line)
    {
        var before = new LineIndex(line).Before;
        var after = before.Index().SelectMany(task => task.Item, (task, earlier) => (earlier, task.Index));
        var successors = after.ToLookup(arc => arc.earlier, arc => arc.Index);
        var waits = Array.ConvertAll(before, earlier => earlier.Length);
        SortedSet<int> ready = [.. Enumerable.Range(0, waits.Length).Where(task => waits[task] == 0)];
        var flow = new int[waits.Length];
        for (var place = 0; place < flow.Length; place++)
        {
            ready.Remove(flow[place] = ready.Min);
            foreach (var later in successors[flow[place]])
            {
                if (--waits[later] == 0)
                    ready.Add(later);
            }
        }

        return flow;
    }
}
