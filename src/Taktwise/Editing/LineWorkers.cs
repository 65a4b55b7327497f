namespace Taktwise.Editing;

/// <summary>Adds, renames and changes workers, with the places that name them. The line may have faults.</summary>
internal static class LineWorkers
{
    /// <summary>The skills that tasks call for, and then those that only workers have.</summary>
    public static IEnumerable<string> Skills(Line line) =>
        line
            .Tasks.Select(task => task.Skill)
            .OfType<string>()
            .Order(StringComparer.OrdinalIgnoreCase)
            .Union(line.Workers.SelectMany(worker => worker.Skills).Order(StringComparer.OrdinalIgnoreCase));

    /// <summary>Those present who can do the task.</summary>
    public static Worker[] Able(Line line, WorkTask task) =>
        [.. line.Workers.Where(worker => !worker.Absent && worker.Can(task))];

    /// <exception cref="LineException">An id is empty or taken, or the line would have too many workers.</exception>
    public static Line Add(Line line, IReadOnlyList<string> ids)
    {
        if (line.Workers.Count + ids.Count > Limits.Workers)
            throw new LineException(
                FaultCode.TooLarge,
                $"A line can have at most {Limits.Shown(Limits.Workers)} people. List only those who might work on it."
            );
        var workers = line.Workers.ToList();
        foreach (var id in ids)
            workers.Add(new(LineLists.NewName(id, workers.Select(worker => worker.Id), "person")));
        return line with { Workers = workers };
    }

    /// <exception cref="LineException">The id is empty or taken.</exception>
    public static Draft Rename(Draft draft, int index, string name)
    {
        var workers = draft.Line.Workers;
        var old = workers[index].Id;
        var id = LineLists.NewName(name, workers.Without(index).Select(worker => worker.Id), "person");
        var renamed = draft with
        {
            Places =
            [
                .. draft.Places.Select(place =>
                    place with
                    {
                        Workers = [.. place.Workers.Select(each => each == old ? id : each)],
                    }
                ),
            ],
        };
        return renamed.With(Change(draft.Line, old, worker => worker with { Id = id }));
    }

    public static Line Change(Line line, string id, Func<Worker, Worker> change) =>
        line.WithEachWorker(worker => worker.Id == id ? change(worker) : worker);

    /// <summary>
    /// Everyone stays where the draft's <paramref name="balance"/> has them, so that an absence shows as a gap to fill.
    /// </summary>
    public static Draft WithAbsence(Draft draft, Balance? balance, Func<Worker, bool> isAbsent) =>
        (balance is null ? draft : draft.With(PlaceLists.Of(balance))).With(
            draft.Line.WithEachWorker(worker => worker with { Absent = isAbsent(worker) })
        );

    /// <summary>
    /// Takes a line whose workers were read from a file.
    /// Everyone stays where the <paramref name="balance"/> has them, unless the file says anew who stands where today.
    /// </summary>
    public static Draft Imported(Draft draft, Balance? balance, Line line)
    {
        var stood = draft.Line.Workers.Select(worker => (worker.Id, worker.CurrentStation)).ToHashSet();
        var places = balance is null ? draft.Places : PlaceLists.Of(balance);
        if (
            line.Workers.Any(each => each.CurrentStation is not null && !stood.Contains((each.Id, each.CurrentStation)))
        )
            places = [.. places.Select(place => place with { Workers = [] })];
        return draft.With(places).With(line);
    }

    public static Worker WithSkill(Worker worker, string skill, bool has) =>
        worker with
        {
            Skills = [.. has ? worker.Skills.Union([skill]) : worker.Skills.Except([skill])],
        };

    /// <summary>No side is pinned without a position.</summary>
    public static Worker PinnedTo(Worker worker, int? position, string? side) =>
        worker with
        {
            Station = position,
            Side = position is null ? null : side,
        };
}
