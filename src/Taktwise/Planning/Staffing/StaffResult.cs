namespace Taktwise.Planning;

/// <summary>Who does how much of each operation. Outputs are pieces in one <see cref="Period"/>.</summary>
public sealed class StaffResult
{
    internal StaffResult(StaffTerms terms) => Terms = terms;

    /// <summary>The line that was staffed.</summary>
    public Line Line => Terms.Line;

    /// <summary>Optimal when it is proved that no plan has fewer people, or makes over 0.01% more.</summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>An hour in the line's time unit, or 1,000 if that is not known.</summary>
    public double Period => Terms.Period;

    /// <summary>What the plan makes. Null if there is none.</summary>
    public double? Output => Plan?.Output;

    /// <summary>Proved: no plan makes more output than this or, for a target, has fewer people.</summary>
    public double Bound { get; internal init; }

    /// <summary>How far the plan is from its <see cref="Bound"/>, as a share of the larger of the two.</summary>
    public double? Gap => Math.Abs(Bound - Value ?? 0) / (Value is { } value ? Math.Max(Bound, value) : null);

    /// <summary>Those who have work, in the order of the flow.</summary>
    public IReadOnlyList<StaffedPerson> People => Plan?.People ?? [];

    /// <summary>The operations in the order of the flow. Empty if there is no plan.</summary>
    public IReadOnlyList<StaffedOperation> Operations => Plan?.Operations ?? [];

    /// <summary>The machines of each type that the plan needs.</summary>
    public IReadOnlyList<MachineNeed> Machines => Plan?.Machines ?? [];

    /// <summary>The line's rules that do not apply, and whatever else the reader of the plan should know.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>Why there is no plan.</summary>
    public string? Reason { get; internal init; }

    internal StaffTerms Terms { get; }

    internal StaffPlan? Plan { get; init; }

    internal double? Value => Terms.SeeksFewest ? Plan?.People.Length : Output;

    /// <summary>The workers present who have no work.</summary>
    internal Worker[] Spare =>
        Plan is null
            ? []
            : [.. Line.Workers.Where(worker => !worker.Absent).Except(People.Select(person => person.Worker!))];
}
