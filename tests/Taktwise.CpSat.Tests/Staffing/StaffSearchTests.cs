using Taktwise.CpSat.Staffing;
using Taktwise.Generation;
using Taktwise.Planning;
using Taktwise.Testing;

namespace Taktwise.CpSat.Tests.Staffing;

public class StaffSearchTests
{
    private static readonly int Lines =
        24 * (int.TryParse(Environment.GetEnvironmentVariable("TAKTWISE_SEEDS"), out var scale) ? scale : 1);

    private static readonly SolveOptions Patient = new() { Threads = 1, TimeLimit = TimeSpan.FromMinutes(5) };

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_most_output_is_that_of_brute_force(bool anneals)
    {
        foreach (var (line, options) in Cases())
        {
            var best = new SharingOracle(line, options).MostOutput(line.Headcount!.Value);
            if (double.IsInfinity(best) || TakesNoTime(line, options))
                continue;
            var result = Search(line, options, anneals);
            var right =
                best == 0
                    ? result.Status == SolveStatus.Infeasible
                    : result.Status == SolveStatus.Optimal && best / result.Output is > 1 - 1e-8 and < 1.0001;
            Assert.True(right, $"{best}, not {result.Output}. {result.Reason} {options}\n{RandomLines.Describe(line)}");
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_fewest_people_are_those_of_brute_force(bool anneals)
    {
        foreach (var (seed, (line, options)) in Cases().Index())
        {
            var oracle = new SharingOracle(line, options);
            double[] outputs = [.. Enumerable.Range(1, line.Headcount!.Value).Select(oracle.MostOutput)];
            if (outputs is [] or [.., double.PositiveInfinity] || TakesNoTime(line, options))
                continue;

            // Just within, or just past, what some number of people can make.
            var near = Math.Max(1, outputs[^(1 + (seed / 2 % Math.Min(2, outputs.Length)))]);
            var cycle = Math.Round((decimal)(60 / near * (seed % 2 == 0 ? 1.00001 : 0.9999)), 9);
            var fewest = 1 + Array.FindIndex(outputs, output => output >= 60 / (double)cycle);
            var result = Search(line with { CycleTime = cycle, Objective = null }, options, anneals);
            var right = result.Status == (fewest == 0 ? SolveStatus.Infeasible : SolveStatus.Optimal);
            Assert.True(
                right && result.People.Count == fewest,
                $"{fewest} at {cycle}, not {result.People.Count}. {options}\n{RandomLines.Describe(line)}"
            );
        }
    }

    [Fact]
    public void A_target_that_leaves_no_idle_time_is_met()
    {
        var line = Chain(0.1m, 0.2m, 0.7m, 0.5m) with { CycleTime = 0.3m };
        var result = Staffer.Staff(line, null, Patient);
        Assert.Equal((SolveStatus.Optimal, 5), (result.Status, result.People.Count));
        Assert.Equal(200, result.Output!.Value, 1e-6);
    }

    [Fact]
    public void No_operation_is_shared_where_the_target_does_not_need_it()
    {
        var line = Chain(0.9m, 0.8m, 0.95m, 0.85m, 0.9m, 0.99m) with { CycleTime = 1 };
        var result = Staffer.Staff(line, null, Patient);
        Assert.Equal([1, 1, 1, 1, 1, 1], result.People.Select(person => person.Shares.Count));
        Assert.Equal("t5", result.Operations.Single(operation => operation.IsBottleneck).Task.Id);
    }

    [Fact]
    public void The_prices_show_whose_skill_limits_the_line()
    {
        var line = Welding(0.5m, 2, 0.5m);
        var result = Staffer.Staff(line, null, Patient);
        Assert.Equal(30, result.Output!.Value, 1e-6);
        Assert.Contains("only Ana can do operation t1 (welding), which limits the line to 30 pieces", result.Notes[0]);
        Assert.Single(result.Spare);
        Assert.Contains("No plan meets the target of 60 pieces an hour. Of those", Reason(line with { CycleTime = 1 }));
    }

    [Fact]
    public void Each_impossible_case_is_told_in_peoples_terms()
    {
        var away = Welding(1, 1).WithEachWorker(worker => worker with { Absent = worker.Id == "Ana" });
        Assert.Equal("Only Ana can do operation t1 (welding), and Ana is absent.", Reason(away));
        Assert.Contains("only Ana can do operations t1, t3 and t5 (welding)", Reason(Welding(1, 1, 1, 1, 1, 1)));
        Assert.Contains("may not have together", Reason(Welding(1, 1, 1, 1), new() { Span = 1 }));
        Assert.Contains("Use at least 3 people, or allow each 3", Reason(Chain(1, 1, 1, 1, 1) with { Operators = 2 }));
        Assert.Contains("2 people can make at most 40", Reason(Chain(1, 2) with { Operators = 2, CycleTime = 1 }));
        var uneven = Chain(2, 2) with { Operators = 3, CycleTime = 1.5m };
        Assert.Contains(
            "3 people cannot meet the target of 40 pieces an hour when each has at most 1",
            Reason(uneven, new() { MaxOperations = 1 })
        );
    }

    [Fact]
    public void A_search_that_is_cancelled_claims_nothing()
    {
        var result = Staffer.Staff(SewingGenerator.Generate(60, 45, 1), null, Patient, new(canceled: true));
        Assert.Equal((SolveStatus.Unknown, null), (result.Status, result.Output));
    }

    private static string Reason(Line line, StaffOptions options = null)
    {
        var result = Staffer.Staff(line, options, Patient);
        Assert.Equal(SolveStatus.Infeasible, result.Status);
        return result.Reason;
    }

    private static Line Chain(params decimal[] minutes) =>
        new() { TimeUnit = "min", Tasks = [.. minutes.Select((time, k) => new WorkTask($"t{k}", time))] };

    /// <summary>Every second operation is welding, which only Ana of the three can do.</summary>
    private static Line Welding(params decimal[] minutes) =>
        Chain(minutes) with
        {
            Tasks = [.. Chain(minutes).Tasks.Select((task, k) => task with { Skill = k % 2 == 1 ? "welding" : null })],
            Workers = [new("Ana") { Skills = ["welding"] }, new("Ben"), new("Cy")],
        };

    private static StaffResult Search(Line line, StaffOptions options, bool anneals) =>
        new StaffSearch(new(new(line, options)), Patient with { Polish = anneals }, new(Patient.TimeLimit, default))
        {
            Anneals = anneals,
        }.Run();

    private static bool TakesNoTime(Line line, StaffOptions options) =>
        Record.Exception(() => new StaffProblem(new(line, options))) is LineException { Message: var message }
        && message.Contains("take no time", StringComparison.Ordinal);

    private static IEnumerable<(Line Line, StaffOptions Options)> Cases()
    {
        Rules[] rules = [Rules.Models, Rules.Apart, Rules.Limits, Rules.Unattended, Rules.EquipmentKinds];
        for (var seed = 0; seed < Lines; seed++)
        {
            var random = new Random(seed);
            var mix =
                rules[seed % rules.Length] | rules[random.Next(rules.Length)] | (seed % 4 > 0 ? Rules.Workers : 0);
            var line = RandomLines.Make(seed, Layout.Straight, Objective.Cycle, mix, random.Next(3, 6));
            line = (seed % 3 == 0 ? Frequencies.Of(line, seed) : line) with
            {
                TimeUnit = "min",
                Operators = random.Next(2, 5),
            };
            yield return (
                line with
                {
                    Workers =
                    [
                        .. line.Workers.Where(
                            (worker, k) =>
                                k < 4 || line.Tasks.Any(task => !line.Workers.Take(4).Any(other => other.Can(task)))
                        ),
                    ],
                },
                new()
                {
                    MaxOperations = random.GetItems([1, 2, 2, 2, 2, 3], 1)[0],
                    MaxMachineTypes = random.Next(1, 3),
                    Span = random.Next(1, 4),
                }
            );
        }
    }
}
