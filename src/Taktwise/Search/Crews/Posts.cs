namespace Taktwise.Search;

/// <summary>Lists the positions that a state can man next, and the crews for each.</summary>
internal static class Posts
{
    public static IEnumerable<Post> After(CrewTrial trial, CrewState state) =>
        Positions(trial, state).SelectMany(position => At(trial, state, position));

    /// <summary>Every free crew that may stand at a position and has all who are pinned to it.</summary>
    public static IEnumerable<Post> At(CrewTrial trial, CrewState state, int position)
    {
        var problem = trial.Problem;
        var kinds = trial.Roster.Kinds;
        var pinned = Enumerable.Range(0, kinds.Length).Where(kind => kinds[kind].PinnedPosition == position).ToArray();
        var crews = problem.IsSided
            ? BySide(trial, state, position, [])
            : problem
                .ReplicaLevels.TakeWhile(replicas => replicas <= state.OperatorsLeft)
                .SelectMany(replicas => Replicas(trial, state, position, [], replicas));
        foreach (var crew in crews)
        {
            var operators = crew.Length - crew.AsSpan().Count(-1);
            if (operators > 0 && operators <= state.OperatorsLeft && Array.TrueForAll(pinned, crew.Contains))
                yield return new(position, crew, operators);
        }
    }

    /// <summary>The last position that can come next: none may pass a pin, or the last position of a job.</summary>
    public static int LastPosition(CrewTrial trial, CrewState state)
    {
        var floor = trial.Problem.Floor;
        var last = Math.Min(floor.Positions - 1, state.NextPin(trial.Roster));
        foreach (var job in floor.Deadlines.MostUrgentFirst)
        {
            if (state.Left.Has(job))
                return Math.Min(last, floor.Deadlines.ByJob[job]);
        }

        return last;
    }

    // Of two free positions of one kind and without pins, the earlier takes the same loads and leaves more positions.
    private static IEnumerable<int> Positions(CrewTrial trial, CrewState state)
    {
        if (state.FloorState.Manned >= trial.Problem.MaxPositions)
            yield break;
        var tried = new HashSet<int>();
        var pin = state.NextPin(trial.Roster);
        var last = LastPosition(trial, state);
        for (var position = state.FloorState.Position; position <= last; position++)
        {
            if (tried.Add(trial.Problem.Floor.KindOf(position)) || position == pin)
                yield return position;
        }
    }

    private static bool IsFree(CrewTrial trial, CrewState state, int[] crew, int kind, int position, int side) =>
        crew.AsSpan().Count(kind) < state.Free[kind] && trial.Roster.Kinds[kind].MayStand(position, side);

    private static IEnumerable<int[]> Replicas(CrewTrial trial, CrewState state, int position, int[] crew, int size) =>
        crew.Length == size
            ? [crew]
            : Enumerable
                .Range(0, crew.Length == 0 ? state.Free.Length : crew[^1] + 1)
                .Where(kind =>
                    IsFree(trial, state, crew, kind, position, 0)
                    && state.Free.Take(kind + 1).Sum() >= size - crew.Length
                )
                .SelectMany(kind => Replicas(trial, state, position, [.. crew, kind], size));

    private static IEnumerable<int[]> BySide(CrewTrial trial, CrewState state, int position, int[] crew) =>
        crew.Length == trial.Problem.Line.SideNames.Count
            ? [crew]
            : Enumerable
                .Range(0, crew.Count(kind => kind >= 0) < state.OperatorsLeft ? state.Free.Length : 0)
                .Where(kind => IsFree(trial, state, crew, kind, position, crew.Length))
                .Append(-1)
                .SelectMany(kind => BySide(trial, state, position, [.. crew, kind]));
}
