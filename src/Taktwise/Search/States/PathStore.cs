namespace Taktwise.Search;

/// <summary>
/// The loads that lead to each state of a search. A step is known by its number; the empty line is -1.
/// </summary>
internal sealed class PathStore(Direction direction)
{
    public const int Start = -1;

    private readonly BlockList<int> numbers = new(1);

    public long Bytes => numbers.Bytes;

    public int Add(int previous, int position, int operators, ReadOnlySpan<int> load)
    {
        var step = numbers.Count;
        Append(previous);
        Append(position);
        Append(JobSlot.Of(load.Length, direction.Problem.ChoosesReplicas ? operators : 1));
        foreach (var jobSlot in load)
            Append(jobSlot);
        return step;
    }

    /// <summary>The whole line that ends with a step, in the line's own tasks and direction.</summary>
    public Assignment ToAssignment(int last)
    {
        var problem = direction.Problem;
        var isReversed = direction.Order.IsReversed;
        var steps = new List<int>();
        for (var step = last; step != Start; step = numbers.At(step))
            steps.Add(step);

        // The mirror image of a U line has the same positions with the legs swapped.
        if (!isReversed || problem.IsU)
            steps.Reverse();
        var stations = new List<AssignedStation>();
        var position = 0;
        foreach (var step in steps)
        {
            position = Math.Max(position, numbers.At(step + 1)) + 1;
            var load = new int[JobSlot.Job(numbers.At(step + 2))];
            for (var index = 0; index < load.Length; index++)
                load[index] = numbers.At(step + 3 + index);
            if (problem.IsSided)
                stations.AddRange(Sides(isReversed ? Enumerable.Reverse(load) : load, position));
            else
                stations.Add(
                    new AssignedStation(position, 0, Legs(load)) { Replicas = JobSlot.Slot(numbers.At(step + 2)) }
                );
        }

        return new Assignment(stations);
    }

    private void Append(int number) => numbers.At(numbers.Add()) = number;

    private List<AssignedTask> Legs(int[] load)
    {
        // Seats sort by leg and then by job, which is a working order. With set-ups the builder has chosen one.
        var swap = JobSlot.Of(0, direction.Problem.IsU && direction.Order.IsReversed ? 1 : 0);
        if (direction.Problem.Setups is null)
            Array.Sort(load, (a, b) => (a ^ swap) - (b ^ swap));
        else if (direction.Order.IsReversed)
            Array.Reverse(load);
        var tasks = new List<AssignedTask>();
        foreach (var jobSlot in load)
        {
            foreach (var task in direction.Problem.Jobs[JobSlot.Job(jobSlot)].Tasks)
                tasks.Add(new AssignedTask(task, (Leg)JobSlot.Slot(jobSlot ^ swap)));
        }

        return tasks;
    }

    // A station that was built without regard to sides takes the side that its jobs call for.
    private IEnumerable<AssignedStation> Sides(IEnumerable<int> load, int position) =>
        load.GroupBy(JobSlot.Slot, jobSlot => direction.Problem.Jobs[JobSlot.Job(jobSlot)])
            .OrderBy(side => side.Key)
            .Select(side => new AssignedStation(
                position,
                Math.Max(side.Key, side.Max(job => job.Side)),
                [.. side.SelectMany(job => job.Tasks).Select(task => new AssignedTask(task))]
            ));
}
