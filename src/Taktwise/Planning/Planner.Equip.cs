namespace Taktwise.Planning;

public static partial class Planner
{
    /// <summary>
    /// Places scarce equipment at the line's stations for the best demand-weighted output, and balances each product on
    /// it.
    /// The products are the line's models, each built by itself with only the tasks that it has.
    /// </summary>
    /// <param name="line">The products and the stations. Its cycle time is set aside.</param>
    /// <param name="equip">The equipment to place, and the period over which output is counted.</param>
    /// <param name="options">How to search. All the balances share the time limit.</param>
    /// <param name="cancellation">Stops the search early, with the best placement so far.</param>
    /// <exception cref="LineException">
    /// The line has faults or lists no stations, or the stock does not fit it.
    /// </exception>
    public static EquipResult Equip(
        Line line,
        EquipOptions equip,
        SolveOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(equip);
        var (stock, period) = equip;
        Today.Check(line);
        ArgumentNullException.ThrowIfNull(stock);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(period);
        if (line.Stations.Count == 0)
            throw new LineException(
                FaultCode.MissingValue,
                $"Equipment is placed at the line's stations, and it lists none. "
                    + $"Add \"stations\", with a speed for each if they differ."
            );
        var needed = line.Tasks.SelectMany(task => task.Needs).Distinct().ToList();
        foreach (var (kind, pieces) in stock)
        {
            if (!needed.Contains(kind))
                throw new LineException(
                    FaultCode.BadOption,
                    $"The stock has '{kind}', which no task needs. "
                        + $"The tasks need: {(needed.Count == 0 ? "nothing" : Wording.List(needed))}."
                );
            if (pieces < 1)
                throw new LineException(
                    FaultCode.BadOption,
                    $"The stock must have at least one '{kind}', since a task needs it."
                );
        }

        return new Equipper(
            line,
            stock,
            period,
            new((options ?? new()) with { Threads = 1, Start = [] }, cancellation)
        ).Run();
    }
}
