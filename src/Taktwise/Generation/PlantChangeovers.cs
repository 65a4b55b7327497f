using Taktwise.Planning;

namespace Taktwise.Generation;

/// <summary>Gives a plant's tasks hand tools and places, and its planted balance the time that they cost.</summary>
internal static class PlantChangeovers
{
    private const decimal ToolChangeTime = 2;
    private const decimal WalkingSpeed = 1;
    private const double ToolShare = 0.5;
    private const int ToolKinds = 12;

    // In tenths of a metre: a product of a car's size, and how far a task lies from the middle of its station's work.
    private const int Length = 45;
    private const int Width = 18;
    private const int Reach = 5;

    /// <summary>Puts each station's rows in its working order, since today's order is the order of the rows.</summary>
    public static void ListInWorkingOrder(int[] rows, PlantedTask[] planted)
    {
        foreach (var station in Enumerable.Range(0, planted.Length).GroupBy(task => planted[task].Station))
        {
            int[] own = [.. station.Select(task => rows[task]).Order()];
            foreach (var (turn, task) in station.Index())
                rows[task] = own[turn];
        }
    }

    /// <summary>A station's tasks lie near each other and share two hand tools.</summary>
    public static PlantLine Add(PlantLine plant, Random random)
    {
        var tasks = plant.Line.Tasks.ToDictionary(task => task.Id);
        foreach (var station in plant.Planted.GroupBy(place => (place.Position, place.Side)))
        {
            string[] tools = [Tool(random), Tool(random)];
            var (x, y) = (random.Next(Length + 1), random.Next(Width + 1));
            foreach (var place in station)
            {
                tasks[place.Task] = tasks[place.Task] with
                {
                    Tool = random.NextDouble() < ToolShare ? tools[random.Next(tools.Length)] : null,
                    X = Near(x, Length, random),
                    Y = Near(y, Width, random),
                };
            }
        }

        var line = plant.Line with
        {
            Tasks = [.. plant.Line.Tasks.Select(task => tasks[task.Id])],
            ToolChangeTime = ToolChangeTime,
            WalkingSpeed = WalkingSpeed,
        };
        var needed = Math.Ceiling(Planner.Measure(line, plant.Planted).CycleTime);
        return plant with { Line = needed > line.CycleTime ? line with { CycleTime = needed } : line };
    }

    private static string Tool(Random random) => $"driver{LineGenerator.Id(random.Next(ToolKinds))}";

    private static decimal Near(int middle, int most, Random random) =>
        Math.Clamp(middle + random.Next(-Reach, Reach + 1), 0, most) / 10m;
}
