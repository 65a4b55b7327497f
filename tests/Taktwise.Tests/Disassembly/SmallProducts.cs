using Taktwise.Disassembly;
using Taktwise.Search;

namespace Taktwise.Tests.Disassembly;

/// <summary>
/// Seeded products that the enumeration can finish: AND/OR graphs for even seeds, matrices for odd ones.
/// </summary>
internal static class SmallProducts
{
    public static Line Make(int seed)
    {
        var dice = new SplitMix(seed);
        var stations = 1 + dice.Below(4);
        int[] Allowed() => dice.Below(3) > 0 ? [] : [.. Enumerable.Range(1, stations).Where(_ => dice.Below(3) > 0)];
        decimal Time() => dice.Below(12) * (seed % 3 == 0 ? 0.5m : 1);
        List<WorkTask> work = [];
        List<DisassemblyTask> details = [];
        void Add(string splits, string[] into, string[] after)
        {
            work.Add(new($"t{work.Count}", Time()) { Stations = Allowed(), After = after });
            details.Add(
                new(work[^1].Id)
                {
                    Splits = splits,
                    Into = into,
                    Cost = dice.Below(3),
                    Destructive =
                        dice.Below(3) > 0
                            ? null
                            : new(Time())
                            {
                                Stations = Allowed(),
                                Cost = dice.Below(2),
                                ValueLost = dice.Below(4),
                            },
                }
            );
        }

        // A subassembly is a run of neighbouring parts, which a task cuts in two.
        var seen = new HashSet<string>();
        string Run(int first, int last)
        {
            var id = $"{first}-{last}";
            for (var cuts = first < last && seen.Add(id) ? 1 + dice.Below(2) : 0; cuts > 0; cuts--)
            {
                var cut = first + dice.Below(last - first);
                Add(id, [Run(first, cut), Run(cut + 1, last)], []);
            }

            return id;
        }

        List<Sequence> rows = [];
        if (seed % 2 == 0)
            Run(0, 2 + dice.Below(4));
        else
        {
            for (var count = 2 + dice.Below(4); count > 0; count--)
                Add(null, [$"p{dice.Below(5)}"], [.. work.Where(_ => dice.Below(3) == 0).Select(task => task.Id)]);
            for (var count = dice.Below(4); count > 0; count--)
                rows.Add(
                    new(
                        work.Where((_, k) => k == 0 || dice.Below(4) > 0)
                            .ToDictionary(task => task.Id, task => 1 + (dice.Below(3) > 0 ? task.Time.Longest : Time()))
                    )
                );
        }

        var parts = details
            .SelectMany(task => task.Into)
            .Distinct()
            .Select(id =>
            {
                var single = !details.Exists(task => task.Splits == id);
                return new Part(id)
                {
                    Value = dice.Below(10) - 2,
                    Hazardous = single && dice.Below(6) == 0,
                    Demand = single && dice.Below(9) == 0 ? 5 : 0,
                };
            });
        return new()
        {
            Tasks = work,
            Operators = stations,
            Horizon = 15 + dice.Below(30),
            Demand = 3,
            Disassembly = new()
            {
                Tasks = details,
                Parts = [.. parts],
                Sequences = rows,
                StationCost = dice.Below(6),
            },
        };
    }
}
