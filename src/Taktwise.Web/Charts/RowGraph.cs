namespace Taktwise.Web.Components;

/// <summary>
/// Lays out a precedence diagram in rows of the page's width, in time that grows with its size alone.
/// </summary>
internal static class RowGraph
{
    private const double RowGap = 30;

    /// <summary>
    /// Fills the rows in <paramref name="order"/>, in which no task should come before a predecessor.
    /// </summary>
    public static GraphLayout Arrange(
        IReadOnlyList<int> order,
        List<(int From, int To)> arcs,
        double nodeWidth,
        double nodeHeight
    )
    {
        var columns = (int)(Figure.Width / (nodeWidth + 22));
        var pitch = Figure.Width / columns;
        var predecessors = arcs.ToLookup(arc => arc.To, arc => arc.From);
        var rowOf = new int[order.Count];
        List<List<int>> rows = [];
        var open = 0;
        foreach (var task in order)
        {
            // Below its predecessors, and not far above the tasks just placed, so that a station's tasks stay close.
            var row = predecessors[task].Select(predecessor => rowOf[predecessor] + 1).Append(open).Max();
            while (row < rows.Count && rows[row].Count == columns)
                row++;
            while (row >= rows.Count)
                rows.Add([]);
            rows[rowOf[task] = row].Add(task);
            open = Math.Max(open, row - 3);
        }

        var centres = new NodePosition[order.Count];
        foreach (var (row, tasks) in rows.Index())
        {
            var free = Enumerable.Range(0, columns).ToList();
            foreach (
                var task in tasks.OrderByDescending(task =>
                    predecessors[task].Select(predecessor => rowOf[predecessor]).DefaultIfEmpty(-1).Max()
                )
            )
            {
                var wanted = predecessors[task]
                    .Select(predecessor => centres[predecessor].X)
                    .DefaultIfEmpty(Figure.Width / 2)
                    .Average();
                var column = free.MinBy(column => Math.Abs(((column + 0.5) * pitch) - wanted));
                free.Remove(column);
                centres[task] = new((column + 0.5) * pitch, (row + 0.5) * (nodeHeight + RowGap));
            }
        }

        // Long arcs run down the aisles between the columns, each on a track of its own while there are enough.
        double[] tracks =
        [
            .. Enumerable
                .Range(1, columns - 1)
                .SelectMany(aisle => Enumerable.Range(-2, 5).Select(track => (aisle * pitch) + (track * 3.5))),
        ];
        var takenUntil = new int[tracks.Length];

        Route Join((int From, int To) arc)
        {
            var from = centres[arc.From] with { Y = centres[arc.From].Y + (nodeHeight / 2) };
            var to = centres[arc.To] with { Y = centres[arc.To].Y - (nodeHeight / 2) };
            if (rowOf[arc.To] == rowOf[arc.From] + 1)
                return new(arc.From, arc.To, [from, new(from.X, from.Y + 18), new(to.X, to.Y - 18), to]);

            var track = Enumerable
                .Range(0, tracks.Length)
                .MinBy(each =>
                    (
                        takenUntil[each] > rowOf[arc.From],
                        Math.Abs(tracks[each] - to.X) + (Math.Abs(tracks[each] - from.X) / 2)
                    )
                );
            takenUntil[track] = Math.Max(takenUntil[track], rowOf[arc.To]);
            var aisle = tracks[track];
            var enter = new NodePosition(aisle, from.Y + RowGap);
            var leave = new NodePosition(aisle, to.Y - RowGap);
            return new(
                arc.From,
                arc.To,
                [
                    from,
                    new(from.X, from.Y + 18),
                    new(aisle, enter.Y - 18),
                    enter,
                    enter,
                    leave,
                    leave,
                    new(aisle, leave.Y + 18),
                    new(to.X, to.Y - 18),
                    to,
                ]
            );
        }

        return new(
            centres,
            [.. arcs.OrderBy(arc => rowOf[arc.From]).Select(Join)],
            Figure.Width,
            rows.Count * (nodeHeight + RowGap)
        );
    }
}
