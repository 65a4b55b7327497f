namespace Taktwise.Planning;

/// <summary>What the absence of each worker would cost, and what training would help.</summary>
public sealed class AbsenceReport
{
    internal AbsenceReport() { }

    /// <summary>The balance with everyone who is present.</summary>
    public Balance Today { get; internal init; } = null!;

    /// <summary>One for each worker who is present, the costliest first.</summary>
    public IReadOnlyList<Absence> Absences { get; internal init; } = [];

    /// <summary>The training that saves the most output over all the absences. Null if none was found to save any.</summary>
    public Training? Training { get; internal init; }

    /// <summary>Whether <see cref="Today"/> was made for the report, and is not the one that was given.</summary>
    internal bool IsTodayMade { get; init; }

    /// <summary>The pieces of training that there are.</summary>
    internal int Trainings { get; init; }

    internal int TrainingsTried { get; init; }

    /// <summary>Whether every piece of training was tried, with every cycle time proved.</summary>
    internal bool IsTrainingProved { get; init; }
}

/// <summary>The line without one worker.</summary>
public sealed class Absence
{
    internal Absence(Worker worker, RebalanceResult rebalancing, IReadOnlyList<WorkTask> soleTasks)
    {
        Worker = worker;
        Rebalancing = rebalancing;
        SoleTasks = soleTasks;
    }

    /// <summary>Who is away.</summary>
    public Worker Worker { get; }

    /// <summary>The moves, and the output that is lost.</summary>
    public RebalanceResult Rebalancing { get; }

    /// <summary>The tasks that nobody else present can do.</summary>
    public IReadOnlyList<WorkTask> SoleTasks { get; }
}

/// <summary>One worker learning one skill, or one task that they cannot do.</summary>
public sealed class Training
{
    internal Training(Worker worker, string? skill, WorkTask? task)
    {
        Worker = worker;
        Skill = skill;
        Task = task;
    }

    /// <summary>Who learns.</summary>
    public Worker Worker { get; }

    /// <summary>The skill, unless it is a <see cref="Task"/>.</summary>
    public string? Skill { get; }

    /// <summary>The task, unless it is a <see cref="Skill"/>.</summary>
    public WorkTask? Task { get; }

    /// <summary>By the id of each worker whose absence then costs less, the share of output that is still lost.</summary>
    public IReadOnlyDictionary<string, double> OutputLost { get; internal init; } = new Dictionary<string, double>();

    /// <summary>The line once it is learnt.</summary>
    internal Line Apply(Line line) => line.WithEachWorker(worker => worker.Id == Worker.Id ? Trained(worker) : worker);

    private Worker Trained(Worker worker) =>
        Skill is not null
            ? worker with
            {
                Skills = [.. worker.Skills, Skill],
            }
            : worker with
            {
                Cannot = [.. worker.Cannot.Where(id => id != Task!.Id)],
            };
}
