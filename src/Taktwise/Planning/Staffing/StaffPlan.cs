namespace Taktwise.Planning;

/// <summary>A plan as <see cref="StaffChecker"/> measured it.</summary>
internal sealed record StaffPlan(
    double Output,
    StaffedPerson[] People,
    StaffedOperation[] Operations,
    MachineNeed[] Machines
);

/// <summary>One person's work, before anyone has checked it.</summary>
/// <param name="Worker">The index in <see cref="Line.Workers"/>; null on a line without workers.</param>
/// <param name="Shares">For each of the person's tasks, by its index, the share of its pieces.</param>
internal sealed record Duty(int? Worker, IReadOnlyList<(int Task, double Share)> Shares);

/// <summary>One person of a staffing plan.</summary>
public sealed class StaffedPerson
{
    internal StaffedPerson(string name, Worker? worker, IReadOnlyList<OperationShare> shares) =>
        (Name, Worker, Shares) = (name, worker, shares);

    /// <summary>The worker's name or id. Without workers: "Operator 1", and so on.</summary>
    public string Name { get; }

    /// <summary>Null on a line without workers.</summary>
    public Worker? Worker { get; }

    /// <summary>The person's operations, in the order of the flow.</summary>
    public IReadOnlyList<OperationShare> Shares { get; }

    /// <summary>The part of the working time in which the person is busy, at the plan's output.</summary>
    public double Load => Shares.Sum(share => share.Load);

    internal IEnumerable<string> MachineTypes => Shares.SelectMany(share => share.Task.Needs).Distinct();
}

/// <summary>What one person does of one operation.</summary>
public sealed class OperationShare
{
    internal OperationShare(WorkTask task, double share, double load) => (Task, Share, Load) = (task, share, load);

    /// <summary>The operation.</summary>
    public WorkTask Task { get; }

    /// <summary>The part of its pieces that this person does.</summary>
    public double Share { get; }

    /// <summary>The part of the person's working time that this takes.</summary>
    public double Load { get; }
}

/// <summary>One operation of a staffing plan.</summary>
public sealed class StaffedOperation
{
    internal StaffedOperation() { }

    /// <summary>The operation.</summary>
    public WorkTask Task { get; internal init; } = null!;

    /// <summary>Those who share it.</summary>
    public IReadOnlyList<StaffedPerson> People { get; internal init; } = [];

    /// <summary>The output at which the first of its people is fully loaded. Null if none ever is.</summary>
    public double? Capacity { get; internal init; }

    /// <summary>Whether its capacity is the plan's output.</summary>
    public bool IsBottleneck { get; internal init; }

    /// <summary>The operator's standard time for a piece of the mix.</summary>
    internal double StandardTime { get; init; }
}

/// <summary>The machines of one type.</summary>
public sealed class MachineNeed
{
    internal MachineNeed(string type, int count, double inUse) => (Type, Count, InUse) = (type, count, inUse);

    /// <summary>The name that the tasks' <see cref="WorkTask.Needs"/> give it.</summary>
    public string Type { get; }

    /// <summary>One for each person who uses the type, and more where a person tends several.</summary>
    public int Count { get; }

    /// <summary>How many of them run at a time, on average.</summary>
    public double InUse { get; }
}
