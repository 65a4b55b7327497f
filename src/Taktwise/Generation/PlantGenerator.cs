using System.Globalization;
using Taktwise.Planning;

namespace Taktwise.Generation;

/// <summary>A plant's line, and the balance that it was built around, with exact sides, legs and order.</summary>
internal sealed record PlantLine(Line Line, IReadOnlyList<TaskPlace> Planted, double OrderStrength);

/// <summary>Makes a line like a plant's: it plants a balance, and then draws only rules that this keeps.</summary>
internal static class PlantGenerator
{
    private const string Strain = "strain";
    private const double StrainShare = 0.33;
    private const double WindowShare = 0.18;
    private const double SideShare = 0.65;
    private const double ModelDependentShare = 0.4;
    private const double DistantArcShare = 0.05;

    // Four positions in five have a tool, so a tenth of all tasks need one.
    private const double ToolUseShare = 0.125;

    public static PlantLine Generate(LineRecipe recipe)
    {
        // A stream for each part, so that lines that differ in models or zoning share the rest.
        var seeds = new Random(recipe.Seed);
        Random Stream() => new(seeds.Next());

        var line = new Line
        {
            Tasks = [],
            Name = string.Create(CultureInfo.InvariantCulture, $"Random plant line, seed {recipe.Seed}"),
            TimeUnit = "s",
            Layout = recipe.Layout,
            Sides = recipe.Layout == Layout.MultiSided ? recipe.Sides : [],
            CycleTime = recipe.CycleTime,
            Models = LineGenerator.DrawModels(recipe.Models, Stream()),
        };
        var planted = PlantedBalance.Draw(recipe.Tasks, recipe.CycleTime, line.Layout, line.SideNames, Stream());
        var sites = DrawSites(planted.Max(task => task.Position), Stream());
        var graph = DrawPrecedence(planted, sites.Length, Stream());
        var times = DrawTimes(planted, line.Models, Stream());
        var zoning = PlantZoning.Draw(recipe.Zoning, planted, Stream());

        // Neither a task's id nor its row may give the planted order away.
        var rows = Enumerable.Range(0, planted.Length).ToArray();
        Stream().Shuffle(rows);
        if (recipe.Changeovers)
            PlantChangeovers.ListInWorkingOrder(rows, planted);
        string Id(int task) => LineGenerator.Id(rows[task]);
        string[] Ids(IEnumerable<int> group) => [.. group.OrderBy(task => rows[task]).Select(Id)];

        var rules = Stream();
        var tasks = new WorkTask[planted.Length];
        for (var task = 0; task < planted.Length; task++)
        {
            var plain = new WorkTask(Id(task), times[task]) { After = Ids(graph.Predecessors[task]) };
            tasks[rows[task]] = WithRules(plain, planted[task], sites, rules);
        }

        var mostStrain = planted
            .Index()
            .GroupBy(task => task.Item.Station, task => tasks[rows[task.Index]].Quantities.GetValueOrDefault(Strain))
            .Max(station => station.Sum());
        line = line with
        {
            Tasks = tasks,
            Stations = sites,
            Together = [.. zoning.Together.Select(pair => Ids([pair.First, pair.Second]))],
            Apart = [.. zoning.Apart.Select(pair => Ids([pair.First, pair.Second]))],
            Limits = mostStrain > 0 ? new Dictionary<string, decimal> { [Strain] = mostStrain } : line.Limits,
        };
        var places = planted.Select(
            (at, task) => new TaskPlace(Id(task), at.Position) { Side = at.Side, Leg = at.Leg }
        );
        var plant = new PlantLine(line, [.. places], graph.OrderStrength);
        if (recipe.Changeovers)
            plant = PlantChangeovers.Add(plant, Stream());
        return recipe.People is { } people ? PlantWorkers.Staff(plant, people, Stream()) : plant;
    }

    /// <summary>Up to two tools at a position, and each kind of tool at about two positions.</summary>
    private static StationSite[] DrawSites(int positions, Random random)
    {
        if (positions > Limits.ListedPositions)
        {
            var past = Limits.Past(Limits.ListedPositions, "positions");
            throw new LineException(
                FaultCode.TooLarge,
                $"A plant's line of this size would list {past} Ask for fewer tasks."
            );
        }

        var kinds = Math.Max(2, positions / 2);
        var sites = new StationSite[positions];
        for (var position = 0; position < positions; position++)
        {
            var count = random.Next(5) switch
            {
                0 => 0,
                < 4 => 1,
                _ => 2,
            };
            var tools = Enumerable.Range(0, count).Select(_ => random.Next(kinds)).Distinct().Order();
            sites[position] = new() { Equipment = [.. tools.Select(tool => $"tool{LineGenerator.Id(tool)}")] };
        }

        return sites;
    }

    /// <summary>Each task follows up to three earlier ones, nearly all from the last two positions.</summary>
    private static RandomPrecedence DrawPrecedence(PlantedTask[] planted, int positions, Random random)
    {
        var nearby = 2 * planted.Length / positions;
        return RandomPrecedence.Of(planted.Length, task =>
        {
            var picks = new List<int>();
            var wanted = random.NextDouble() switch
            {
                < 0.12 => 0,
                < 0.55 => 1,
                < 0.85 => 2,
                _ => 3,
            };
            for (var pick = 0; pick < wanted && task > 0; pick++)
            {
                var reach = random.NextDouble() < DistantArcShare ? task : Math.Min(task, nearby);
                var earlier = task - 1 - random.Next(reach);

                // A task that waited for another side would push its station past the cycle.
                var waits =
                    planted[earlier].Position == planted[task].Position
                    && planted[earlier].Finish > planted[task].Start;
                if (!waits)
                    picks.Add(earlier);
            }

            return picks;
        });
    }

    /// <summary>At each station one model takes every task's whole time, so that the station stays full.</summary>
    private static TaskTime[] DrawTimes(PlantedTask[] planted, IReadOnlyList<Model> models, Random random)
    {
        var stations = planted.Max(task => task.Station) + 1;
        var slowest = Enumerable.Range(0, stations).Select(_ => random.Next(models.Count)).ToArray();
        return Array.ConvertAll(planted, task =>
        {
            if (models.Count == 0 || random.NextDouble() >= ModelDependentShare)
                return new TaskTime(task.Time);
            var times = new Dictionary<string, decimal>();
            foreach (var (index, model) in models.Index())
            {
                if (index == slowest[task.Station])
                    times[model.Id] = task.Time;
                else if (random.Next(4) > 0)
                    times[model.Id] = Math.Ceiling(task.Time * random.Next(70, 101) / 10) / 10;
            }

            return new TaskTime(times);
        });
    }

    private static WorkTask WithRules(WorkTask task, PlantedTask planted, StationSite[] sites, Random random)
    {
        var tools = sites[planted.Position - 1].Equipment;
        return task with
        {
            CurrentStation = planted.Position,
            Needs = tools.Count > 0 && random.NextDouble() < ToolUseShare ? [tools[random.Next(tools.Count)]] : [],
            Stations = random.NextDouble() < WindowShare ? Window(planted.Position, sites.Length, random) : [],
            Side = random.NextDouble() < SideShare ? planted.Side : null,
            Quantities =
                random.NextDouble() < StrainShare
                    ? new Dictionary<string, decimal> { [Strain] = random.Next(1, 10) }
                    : task.Quantities,
        };
    }

    private static int[] Window(int position, int positions, Random random)
    {
        var width = Math.Min(positions, random.Next(3, 8));
        var first = Math.Clamp(position - random.Next(width), 1, positions - width + 1);
        return [.. Enumerable.Range(first, width)];
    }
}
