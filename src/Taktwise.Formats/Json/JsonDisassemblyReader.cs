using System.Text.Json;
using Taktwise.Disassembly;

namespace Taktwise.Formats.Json;

/// <summary>
/// Brings back a result that <see cref="JsonDisassemblyWriter"/> wrote for this very line, so that it can decide on
/// failures again.
/// </summary>
internal static class JsonDisassemblyReader
{
    public static DisassemblyResult Read(Line line, string json)
    {
        using var document = JsonDocument.Parse(json);
        var root = document.RootElement;
        var problem = new DisassemblyProblem(
            line,
            new()
            {
                Goal = Enum.Parse<DisassemblyGoal>(root.GetProperty("objective").GetString()!, ignoreCase: true),
                HardCycle = root.GetProperty("hardCycle").GetBoolean(),
            }
        );
        return new(problem)
        {
            Status = Enum.Parse<SolveStatus>(root.GetProperty("status").GetString()!, ignoreCase: true),
            Plans = [.. root.GetProperty("plans").EnumerateArray().Select(plan => Plan(problem, plan))],
            IsRankingProved = root.GetProperty("rankingProved").GetBoolean(),
            Bound = root.TryGetProperty("bound", out var bound) ? bound.GetDouble() : null,
            Expected = !root.TryGetProperty("expected", out var mean)
                ? null
                : new()
                {
                    Imbalance = mean.GetProperty("imbalance").GetDouble(),
                    Profit = mean.GetProperty("profit").GetDouble(),
                    Coverage = mean.GetProperty("coverage").GetDouble(),
                },
        };
    }

    private static DisassemblyPlan Plan(DisassemblyProblem problem, JsonElement plan)
    {
        var row = plan.TryGetProperty("sequence", out var sequence) ? sequence.GetInt32() - 1 : 0;
        var ways = problem.Rows[row].SelectMany(each => each).ToDictionary(way => (way.Work.Id, way.Destructive));
        return PlanJudge.Measure(
            problem,
            Situation.Start,
            row,
            [
                .. plan.GetProperty("steps")
                    .EnumerateArray()
                    .Select(step => new DisassemblyStep(
                        ways[
                            (step.GetProperty("task").GetString()!, step.GetProperty("way").ValueEquals("destructive"))
                        ],
                        step.GetProperty("station").GetInt32()
                    )),
            ]
        );
    }
}
