using Taktwise.Planning;
using Taktwise.Testing;

namespace Taktwise.Tests.Planning.Absences;

public class AbsenceTests
{
    private static readonly SolveOptions Patient = new() { Threads = 1, TimeLimit = TimeSpan.FromMinutes(2) };

    // Three stations of 20 s. Only Ana welds, and Ben and Cy both wire.
    private static readonly Line Cell = new()
    {
        TimeUnit = "s",
        CycleTime = 20,
        Tasks =
        [
            new("cut", 10) { CurrentStation = 1 },
            new("weld", 10)
            {
                After = ["cut"],
                Skill = "welding",
                CurrentStation = 1,
            },
            new("mount", 10) { After = ["weld"], CurrentStation = 2 },
            new("wire", 10)
            {
                After = ["mount"],
                Skill = "wiring",
                CurrentStation = 2,
            },
            new("test", 10) { After = ["wire"], CurrentStation = 3 },
            new("pack", 10) { After = ["test"], CurrentStation = 3 },
        ],
        Workers =
        [
            new("Ana") { Skills = ["welding"], CurrentStation = 1 },
            new("Ben") { Skills = ["wiring"], CurrentStation = 2 },
            new("Cy") { Skills = ["wiring"], CurrentStation = 3 },
        ],
    };

    [Fact]
    public void An_absence_slows_the_line_and_says_what_is_lost()
    {
        var result = Planner.Rebalance(Away(Cell, "Ben"), null, Patient);
        Assert.Equal((SolveStatus.Optimal, 30m, 2), (result.Status, result.Balance.CycleTime, result.AllMoves));
        Assert.Contains(
            "Without Ben, 33.3% of the output is lost: 120 units an hour instead of 180.",
            RebalanceBriefing.Of(result).Verdict
        );
    }

    [Fact]
    public void A_cycle_time_that_must_be_kept_is_not_given_up()
    {
        var result = Planner.Rebalance(Away(Cell, "Ben"), new() { KeepsCycleTime = true }, Patient);
        Assert.Equal(SolveStatus.Infeasible, result.Status);
        Assert.Contains("2 workers can do at most 40 s", result.Reason);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_spare_worker_steps_in_and_a_fast_one_upsets_nothing(bool hasCycleTime)
    {
        var line = Cell with
        {
            CycleTime = hasCycleTime ? 20 : null,
            Workers = [.. Cell.Workers, new("Di") { Pace = 2 }],
        };
        var result = Planner.Rebalance(Away(line, "Ben"), null, Patient);
        Assert.Equal((SolveStatus.Optimal, 0), (result.Status, result.OutputLost));
        Assert.Equal(2, result.AllMoves);
        Assert.Contains(result.WorkerMoves, move => move is { Worker.Id: "Di", From: null });
    }

    [Fact]
    public void The_report_names_who_stops_the_line_and_the_training_that_mends_it()
    {
        var report = Planner.Absences(Cell, null, Patient);
        Assert.Equal(["Ana", "Ben", "Cy"], report.Absences.Select(absence => absence.Worker.Id).Order());
        Assert.Equal(("Ana", "weld"), (report.Absences[0].Worker.Id, Assert.Single(report.Absences[0].SoleTasks).Id));
        Assert.Equal(("welding", true), (report.Training.Skill, report.IsTrainingProved));
        var verdict = AbsenceBriefing.Of(report).Verdict;
        Assert.Contains("The line stops without Ana.", verdict);
        Assert.Contains("learns welding. Then the absence of Ana costs 33.3% instead of stopping the line.", verdict);
    }

    [Fact]
    public void The_training_saves_as_much_as_the_best_by_brute_force()
    {
        var advised = 0;
        for (var seed = 0; seed < 25; seed++)
        {
            var line = RandomLines.Make(seed, Layout.Straight, Objective.Cycle, Rules.Workers, 5);
            if (Oracle.Best(line) is not > 0)
                continue;
            var report = Planner.Absences(line, null, Patient);
            var present = line.Workers.Where(worker => !worker.Absent).ToList();
            double Lost(Line trained) =>
                present.Sum(worker =>
                    Oracle.Best(Away(trained, worker.Id) with { Operators = line.Operators ?? report.Today.Operators })
                        is { } cycle
                        ? Math.Max(0, 1 - ((double)report.Today.CycleTime / cycle))
                        : 1
                );
            var all = present.SelectMany(worker =>
                line.Tasks.SelectMany(task =>
                    new Training[] { new(worker, task.Skill ?? "none", null), new(worker, null, task) }
                )
            );
            Assert.Equal(
                all.Min(training => Lost(training.Apply(line))),
                Lost(report.Training?.Apply(line) ?? line),
                1e-6
            );
            advised += report.Training is null ? 0 : 1;
        }

        Assert.InRange(advised, 5, 25);
    }

    private static Line Away(Line line, string id) =>
        line.WithEachWorker(worker => worker with { Absent = worker.Absent || worker.Id == id });
}
