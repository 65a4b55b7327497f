using Taktwise.Planning;

namespace Taktwise;

/// <summary>
/// One solve, as a method from <see cref="Method.Create"/> sees it. Any number of threads may use it.
/// </summary>
public sealed class MethodRun
{
    private readonly Run run;

    internal MethodRun(Run run) => this.run = run;

    /// <summary>The tasks, rules and objective. The line has no faults.</summary>
    public Line Line => run.Line;

    /// <summary>What to minimise.</summary>
    public Objective Objective => run.Line.Goal;

    /// <summary>The seed for any random choices.</summary>
    public int Seed => run.Settings.Seed;

    /// <summary>The threads that the method may use.</summary>
    public int Threads => run.Settings.Threads;

    /// <summary>Cancelled when the time is up, the caller cancels, or the best balance meets the bound.</summary>
    public CancellationToken Cancellation => run.Token;

    /// <summary>The best balance so far. At first, that is the start if it keeps every rule.</summary>
    public Balance? Best => run.Standing.Best?.Balance;

    /// <summary>Measures an assignment, and keeps it if it breaks no rule and is the best so far.</summary>
    /// <param name="places">Each station's tasks in working order. A place with no side or leg takes the first.</param>
    /// <returns>
    /// The assignment as measured. Its <see cref="Balance.Breaches"/> say why it was turned down, if it was.
    /// </returns>
    /// <exception cref="ArgumentException">A place names a task or side that the line lacks.</exception>
    /// <exception cref="InvalidOperationException">The balance is better than a bound that was given.</exception>
    public Balance Offer(IEnumerable<TaskPlace> places)
    {
        ArgumentNullException.ThrowIfNull(places);
        var stations = places
            .GroupBy(place => (place.Position, Side: SideOf(place)), Assigned)
            .Select(tasks => new AssignedStation(
                tasks.Key.Position,
                tasks.Key.Side,
                [.. tasks.OrderBy(task => task.Leg)]
            ));
        var assignment = new Assignment([.. stations]);
        var balance = Evaluator.Evaluate(run.Index, assignment);
        if (balance.Breaches.Count == 0)
            run.Offer(assignment);
        return balance;
    }

    /// <summary>
    /// Records the method's proof that no balance has a lower value. A balance that meets it is reported as optimal.
    /// </summary>
    /// <exception cref="InvalidOperationException">A balance is better than the bound.</exception>
    public void RaiseBound(decimal bound) =>
        run.RaiseBound(Objective == Objective.Operators ? Math.Ceiling(bound) : bound);

    private AssignedTask Assigned(TaskPlace place) =>
        run.Index.IndexOf(place.Task) is { } task
            ? new(task, place.Leg ?? Leg.Front)
            : throw new ArgumentException($"The line has no task {place.Task}.");

    private int SideOf(TaskPlace place) =>
        place.Side is null ? 0
        : Line.SideNames.ToList().IndexOf(place.Side) is >= 0 and var side ? side
        : throw new ArgumentException($"The line has no side '{place.Side}'.");
}
