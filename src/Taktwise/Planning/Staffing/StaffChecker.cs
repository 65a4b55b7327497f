namespace Taktwise.Planning;

/// <summary>The one judge of every staffing plan. It shares no code with the search.</summary>
internal sealed class StaffChecker
{
    private const double Rounding = 1e-9;

    private readonly StaffTerms terms;
    private readonly Line line;
    private readonly int[] placeOf;

    public StaffChecker(StaffTerms terms)
    {
        (this.terms, line) = (terms, terms.Line);
        placeOf = new int[terms.Flow.Length];
        foreach (var (place, task) in terms.Flow.Index())
            placeOf[task] = place;
    }

    /// <summary>Measures a plan. A search that brings one that breaks a rule has a bug.</summary>
    public StaffPlan Judge(IReadOnlyList<Duty> duties) =>
        Breaches(duties).FirstOrDefault() is { } breach
            ? throw new InvalidOperationException($"The search built a plan that breaks a rule: {breach}")
            : Measure(duties);

    public IEnumerable<string> Breaches(IReadOnlyList<Duty> duties)
    {
        if (duties.Count > line.Operators)
            yield return $"There are {duties.Count} people, but the line may have only {line.Operators}.";
        foreach (
            var twice in duties.CountBy(duty => duty.Worker ?? -1).Where(each => each is { Key: >= 0, Value: > 1 })
        )
            yield return $"{line.Workers[twice.Key].Label} is counted twice.";
        foreach (var (k, duty) in duties.Index())
        {
            foreach (var breach in Breaches(duty))
                yield return $"{NameOf(duty, k)} {breach}.";
        }

        var shares = duties.SelectMany(duty => duty.Shares).ToLookup(each => each.Task, each => each.Share);
        foreach (var (k, task) in line.Tasks.Index())
        {
            if (shares.Contains(k) ? !(Math.Abs(shares[k].Sum() - 1) <= Rounding) : TakesLabour(task))
                yield return $"The shares of operation {task.Id} do not add up to all its pieces.";
        }
    }

    private IEnumerable<string> Breaches(Duty duty)
    {
        var worker = WorkerOf(duty);
        var tasks = duty.Shares.Select(each => line.Tasks[each.Task]).ToList();
        var places = duty.Shares.Select(each => placeOf[each.Task]).DefaultIfEmpty().ToList();
        if (line.Workers.Count > 0 && worker is not { Absent: false })
            yield return "is not among the workers present";
        if (tasks.Count == 0 || duty.Shares.Any(each => !(each.Share > 0)))
            yield return "has an empty share";
        if (tasks.Count > terms.MaxOperations)
            yield return "has too many operations";
        if (tasks.SelectMany(task => task.Needs).Distinct().Count() > terms.MaxMachineTypes)
            yield return "has too many machine types";
        if (places.Max() - places.Min() > terms.Span)
            yield return "has operations that are too far apart";
        foreach (var task in tasks.Where(task => worker?.Can(task) == false))
            yield return $"cannot do operation {task.Id}";
        if (line.Apart.Any(group => tasks.Count(task => group.Contains(task.Id)) > 1))
            yield return "has operations that must be kept apart";
        foreach (var (name, most) in line.Limits)
        {
            if (tasks.Sum(task => task.Quantities.GetValueOrDefault(name)) > most)
                yield return $"has too much {name}";
        }
    }

    private StaffPlan Measure(IReadOnlyList<Duty> duties)
    {
        var cycle = duties.Max(duty =>
            duty.Shares.Sum(each => each.Share * Busy(WorkerOf(duty), line.Tasks[each.Task]))
        );
        var output = terms.Period / cycle;
        StaffedPerson[] people =
        [
            .. duties
                .OrderBy(duty => duty.Shares.Min(each => placeOf[each.Task]))
                .ThenBy(duty => duty.Shares.Max(each => placeOf[each.Task]))
                .ThenBy(duty => duty.Worker)
                .Select((duty, k) => Person(duty, k, cycle)),
        ];
        var crews = people
            .SelectMany(person => person.Shares, (person, share) => (share.Task.Id, Person: person))
            .ToLookup(each => each.Id, each => each.Person);
        StaffedOperation Operation(WorkTask task)
        {
            var busiest = crews[task.Id].Select(person => person.Load).DefaultIfEmpty().Max();
            return new()
            {
                Task = task,
                People = [.. crews[task.Id]],
                Capacity = busiest > 0 ? output / busiest : null,
                IsBottleneck = busiest > 1 - 1e-6,
                StandardTime = Busy(null, task),
            };
        }

        var operations = Array.ConvertAll(terms.Flow, task => Operation(line.Tasks[task]));
        return new(output, people, operations, Machines(people, operations, cycle));
    }

    private StaffedPerson Person(Duty duty, int number, double cycle) =>
        new(
            NameOf(duty, number),
            WorkerOf(duty),
            [
                .. duty
                    .Shares.OrderBy(each => placeOf[each.Task])
                    .Select(each => (Task: line.Tasks[each.Task], each.Share))
                    .Select(each => new OperationShare(
                        each.Task,
                        each.Share,
                        each.Share * Busy(WorkerOf(duty), each.Task) / cycle
                    )),
            ]
        );

    private MachineNeed[] Machines(StaffedPerson[] people, StaffedOperation[] operations, double cycle)
    {
        IEnumerable<(string Type, double Use)> Uses(Worker? worker, WorkTask task, double share) =>
            task.Needs.Distinct().Select(type => (type, share * Whole(worker, task) / cycle));
        var tended = people.SelectMany(person =>
            person
                .Shares.SelectMany(share => Uses(person.Worker, share.Task, share.Share))
                .GroupBy(each => each.Type, (type, uses) => (Type: type, Use: uses.Sum(each => each.Use)))
        );
        var automatic = operations
            .Where(operation => operation.People.Count == 0)
            .SelectMany(operation => Uses(null, operation.Task, 1))
            .Where(each => each.Use > 0);
        return
        [
            .. tended
                .Concat(automatic)
                .GroupBy(each => each.Type, each => each.Use)
                .Select(uses => new MachineNeed(
                    uses.Key,
                    (int)uses.Sum(use => Math.Max(1, Math.Ceiling(use - 1e-6))),
                    uses.Sum()
                ))
                .OrderByDescending(need => need.Count),
        ];
    }

    private Worker? WorkerOf(Duty duty) => duty.Worker is { } index ? line.Workers[index] : null;

    private string NameOf(Duty duty, int number) => WorkerOf(duty)?.Label ?? $"Operator {number + 1}";

    private bool TakesLabour(WorkTask task) =>
        Busy(null, task) > 0
        || line.Workers.Any(worker => !worker.Absent && worker.Can(task) && Busy(worker, task) > 0);

    private double Busy(Worker? worker, WorkTask task) => OfMix(worker, task, (timed, model) => timed.BusyTime(model));

    private double Whole(Worker? worker, WorkTask task) =>
        OfMix(worker, task, (timed, model) => timed.WholeTime(model));

    private double OfMix(Worker? worker, WorkTask task, Func<WorkTask, string, decimal> time)
    {
        var timed = worker?.Timed(task) ?? task;
        return line.Mix.Sum(model => (double)model.Demand * (double)time(timed, model.Id))
            / line.Mix.Sum(model => (double)model.Demand)
            / (double)(worker?.PaceOn(task) ?? 1);
    }
}
