using Taktwise.Search;
using static System.FormattableString;

namespace Taktwise.Disassembly;

/// <summary>
/// Makes a seeded product: modules that come apart side by side, each part by one of two tasks or together with the
/// next part.
/// </summary>
internal static class ProductGenerator
{
    private const int TasksInAModule = 15;

    public static Line Generate(int tasks, int stations, int seed)
    {
        var dice = new SplitMix(seed);
        var modules = Math.Max(1, tasks / TasksInAModule);
        List<WorkTask> work = [];
        List<DisassemblyTask> details = [];
        List<Part> parts = [];
        var shortest = Add("product", [.. Enumerable.Range(1, modules).Select(module => Invariant($"m{module}.0"))], 1);
        for (var module = 1; module <= modules; module++)
        {
            var share = (tasks - work.Count) / (modules - module + 1);
            var stages = (share + 2) / 3;
            string Item(char kind, int stage) => Invariant($"{kind}{module}.{stage}");
            var least = new decimal[stages + 1];
            for (var stage = 0; stage < stages; stage++)
            {
                parts.Add(new(Item('p', stage)) { Value = dice.Below(400) / 100m, Hazardous = dice.Below(8) == 0 });
                for (var choice = 0; choice < Math.Min(3, share - (3 * stage)); choice++)
                {
                    var reach = choice == 2 && stage + 2 <= stages ? 2 : 1;
                    string[] into =
                    [
                        .. Enumerable.Range(stage, reach).Select(part => Item('p', part)),
                        Item('m', stage + reach),
                    ];
                    var time = least[stage] + Add(Item('m', stage), into, reach);
                    least[stage + reach] = least[stage + reach] == 0 ? time : Math.Min(time, least[stage + reach]);
                }
            }

            shortest += least[stages];
        }

        return new()
        {
            Name = Invariant($"Generated product {seed}"),
            TimeUnit = "s",
            Operators = stations,
            CycleTime = Math.Ceiling(Math.Max(1.1m * shortest / stations, 30)),
            Tasks = work,
            Disassembly = new()
            {
                Tasks = details,
                Parts = parts,
                StationCost = 1.5m,
            },
        };

        decimal Add(string splits, string[] into, int size)
        {
            var id = Invariant($"t{work.Count + 1}");
            var time = ((60 * size) + dice.Below(180)) / 10m;
            var way = new DestructiveWay((40 + dice.Below(160)) / 10m)
            {
                Stations = [.. Enumerable.Range(1, stations).Skip(stations / 2)],
                Cost = dice.Below(40) / 100m,
                ValueLost = dice.Below(200) / 100m,
            };
            var breakable = dice.Below(3) == 0;
            work.Add(new(id, time));
            details.Add(
                new(id)
                {
                    Splits = splits,
                    Into = into,
                    Cost = dice.Below(30) / 100m,
                    FailureChance = breakable ? (1 + dice.Below(10)) / 100m : 0,
                    Destructive = breakable ? way : null,
                }
            );
            return time;
        }
    }
}
