namespace Taktwise.Search;

/// <summary>The loads that lead to each state of a search. A step is known by its number; the empty line is -1.</summary>
internal sealed class Trail(Course course)
{
    public const int Start = -1;

    private readonly Shelf<int> numbers = new(1);

    public long Bytes => numbers.Bytes;

    public int Add(int previous, int position, ReadOnlySpan<int> load)
    {
        var step = numbers.Count;
        Append(previous);
        Append(position);
        Append(load.Length);
        foreach (var seat in load)
            Append(seat);
        return step;
    }

    /// <summary>The whole line that ends with a step, in the line's own tasks and direction.</summary>
    public Assignment ToAssignment(int last)
    {
        var (problem, isReversed) = (course.Problem, course.Order.IsReversed);
        var steps = new List<int>();
        for (var step = last; step != Start; step = numbers.At(step))
            steps.Add(step);

        // The mirror image of a U line has the same positions with the legs swapped.
        if (!isReversed || problem.IsU)
            steps.Reverse();
        var (stations, position) = (new List<AssignedStation>(), 0);
        foreach (var step in steps)
        {
            position = Math.Max(position, numbers.At(step + 1)) + 1;
            var load = Enumerable.Range(step + 3, numbers.At(step + 2)).Select(index => numbers.At(index));
            if (problem.IsSided)
                stations.AddRange(Sides(isReversed ? load.Reverse() : load, position));
            else
                stations.Add(new AssignedStation(position, 0, Legs(load)));
        }

        return new Assignment(stations);
    }

    private void Append(int number) => numbers.At(numbers.Add()) = number;

    private AssignedTask[] Legs(IEnumerable<int> load)
    {
        var (problem, swap) = (course.Problem, course.Problem.IsU && course.Order.IsReversed ? 1 : 0);
        return [.. load.Select(seat => (Leg: (Leg)(Seat.Slot(seat) ^ swap), Job: Seat.Job(seat))).Order()
            .SelectMany(entry => problem.Jobs[entry.Job].Tasks.Select(task => new AssignedTask(task, entry.Leg)))];
    }

    // A station that was built without regard to sides takes the side that its jobs call for.
    private IEnumerable<AssignedStation> Sides(IEnumerable<int> load, int position) =>
        load.GroupBy(Seat.Slot, seat => course.Problem.Jobs[Seat.Job(seat)]).OrderBy(side => side.Key).Select(side => new AssignedStation(
            position, Math.Max(side.Key, side.Max(job => job.Side)), [.. side.SelectMany(job => job.Tasks).Select(task => new AssignedTask(task))]));
}
