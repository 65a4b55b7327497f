namespace Taktwise.Editing;

/// <summary>
/// Changes a line's layout, sides and listed stations, along with the tasks and places that name them.
/// </summary>
internal static class LineStations
{
    /// <summary>Tasks keep their sides, so one that the new layout lacks shows as a fault and is not lost.</summary>
    public static Line WithLayout(Line line, Layout layout) =>
        line with
        {
            Layout = layout,
            Sides =
                layout == Layout.MultiSided
                    ?
                    [
                        .. (line.Sides.Count > 0 ? line.Sides : ["left", "right"]).Union(
                            line.Tasks.Select(task => task.Side).OfType<string>()
                        ),
                    ]
                : layout == Layout.TwoSided && line.Sides.Count == 2 ? line.Sides
                : [],
        };

    public static Line AddSide(Line line) =>
        line with
        {
            Sides = [.. line.SideNames, LineLists.FreeName("side", line.SideNames)],
        };

    /// <exception cref="LineException">The name is empty or taken.</exception>
    public static Draft RenameSide(Draft draft, int index, string name)
    {
        var sides = draft.Line.SideNames;
        var old = sides[index];
        var side = LineLists.NewName(name, sides.Without(index), "side");
        var moved = draft with
        {
            Places = [.. draft.Places.Select(place => place.Side == old ? place with { Side = side } : place)],
        };
        return moved.With(Reside(draft.Line, old, side) with { Sides = sides.Changed(index, _ => side) });
    }

    /// <summary>The side's tasks may then be done on any.</summary>
    public static Line RemoveSide(Line line, int index) =>
        Reside(line, line.SideNames[index], null) with
        {
            Sides = line.SideNames.Without(index),
        };

    /// <summary>
    /// A list allows no further positions, so the first one covers all that are in use or have names.
    /// </summary>
    public static Line Add(Draft draft)
    {
        var line = draft.Line;
        var used = line
            .Tasks.SelectMany(task => task.Stations.Append(task.CurrentStation ?? 1))
            .Concat(draft.Places.Select(place => place.Position))
            .Append(1)
            .Max();
        var count = line.Stations.Count > 0 ? line.Stations.Count + 1 : Math.Min(used, 200);
        count = Math.Max(count, line.StationNames.Count);
        return line with
        {
            StationNames = [],
            Stations =
            [
                .. Enumerable
                    .Range(1, count)
                    .Select(position =>
                        (line.Stations.ElementAtOrDefault(position - 1) ?? new()) with
                        {
                            Name = line.NameOf(position),
                        }
                    ),
            ],
        };
    }

    /// <summary>The later positions move up by one, and the tasks at the removed one lose their place.</summary>
    /// <exception cref="LineException">A task is allowed nowhere else.</exception>
    public static Draft Remove(Draft draft, int position)
    {
        var line = draft.Line;
        if (
            line.Tasks.FirstOrDefault(task =>
                task.Stations.Count > 0 && task.Stations.All(allowed => allowed == position)
            ) is
            { } tied
        )
            throw new LineException(
                FaultCode.Contradiction,
                $"Task {tied.Id:task} is allowed only at position {Wording.Number(position):position}. "
                    + $"Change its allowed stations first."
            );
        int Shift(int other) => other > position ? other - 1 : other;
        var moved = draft with
        {
            Places =
            [
                .. draft
                    .Places.Where(place => place.Position != position)
                    .Select(place => place with { Position = Shift(place.Position) }),
            ],
        };
        return moved.With(
            line with
            {
                Stations = line.Stations.Without(position - 1),
                StationNames = [.. line.StationNames.Where((_, index) => index != position - 1)],
                Tasks =
                [
                    .. line.Tasks.Select(task =>
                        task with
                        {
                            Stations = [.. task.Stations.Where(allowed => allowed != position).Select(Shift)],
                            CurrentStation =
                                task.CurrentStation is { } today && today != position ? Shift(today) : null,
                        }
                    ),
                ],
            }
        );
    }

    private static Line Reside(Line line, string old, string? side) =>
        line with
        {
            Tasks = [.. line.Tasks.Select(task => task.Side == old ? task with { Side = side } : task)],
        };
}
