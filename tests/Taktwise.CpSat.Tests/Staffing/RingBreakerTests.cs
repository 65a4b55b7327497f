using Taktwise.CpSat.Staffing;

namespace Taktwise.CpSat.Tests.Staffing;

public class RingBreakerTests
{
    [Fact]
    public void Breaking_the_rings_of_any_shares_loses_no_output()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            WorkTask[] tasks = [.. Enumerable.Range(0, 4).Select(k => new WorkTask($"t{k}", 1))];
            Worker Person(int k) =>
                new($"w{k}") { Times = tasks.ToDictionary(task => task.Id, _ => (TaskTime)random.Next(1, 100)) };
            var line = new Line { Tasks = tasks, Workers = [.. Enumerable.Range(0, 4).Select(Person)] };
            var problem = new StaffProblem(new(line, new() { MaxOperations = 4 }));
            var breaker = new RingBreaker(new(problem, 4));

            // Shares that favour the quick, so that a wrong choice of link would show.
            double Share(PersonKind kind, int op) =>
                Math.Pow(kind.Times[op], -2) / problem.Kinds.Sum(other => Math.Pow(other.Times[op], -2));
            foreach (var kind in problem.Kinds)
                breaker.Add(kind, kind.Able.Select(op => (op, Share(kind, op))));

            var before = 1 / problem.Kinds.Max(kind => kind.Able.Sum(op => Share(kind, op) * kind.Times[op]));
            Assert.True(breaker.Lineup.Output() >= before * (1 - 1e-9), $"Seed {seed}");
        }
    }
}
