using Google.OrTools.Sat;

namespace Taktwise.CpSat;

/// <summary>When each task of a sided line starts and ends within the cycle, in ticks at speed 1.</summary>
internal sealed class TimetableModel
{
    private readonly CpModel sat;
    private readonly ScaledTimes ticks;
    private readonly long longest;

    public TimetableModel(CpModel sat, ModelScope scope, List<StationVariables> posts)
    {
        this.sat = sat;
        ticks = scope.Ticks;
        longest = scope.Capacity(ticks.Fastest, ticks.Least);
        Starts = Array.ConvertAll(ticks.Least.Whole, whole => sat.NewIntVar(0, Math.Max(0, longest - whole), ""));
        var wholes = Durations(times => times.Whole, posts);
        Busy = Durations(times => times.Busy[0], posts);
        Finishes = [.. Starts.Zip(wholes, (start, whole) => start + whole)];
        LinearExpr[] released =
        [
            .. Starts.Select((start, task) => Busy[task] is IntVar ? Released(task) : start + Busy[task]),
        ];
        foreach (var post in posts)
        {
            scope.Token.ThrowIfCancellationRequested();
            sat.AddNoOverlap(
                post.Choices.ConvertAll(choice =>
                    sat.NewOptionalIntervalVar(
                        Starts[choice.Task],
                        Busy[choice.Task],
                        released[choice.Task],
                        choice.Taken,
                        ""
                    )
                )
            );
            foreach (var choice in post.Choices)
                sat.Add(Finishes[choice.Task] <= post.Peaks[0].Ticks).OnlyEnforceIf(choice.Taken);
        }
    }

    public IntVar[] Starts { get; }

    /// <summary>How long each task keeps its operator.</summary>
    public LinearExpr[] Busy { get; }

    public LinearExpr[] Finishes { get; }

    /// <summary>Makes each task wait for the changeover to it, and each side for the one to the next unit.</summary>
    public void AddChangeovers(OrderModel orders)
    {
        var perStep = ticks.Least.PerStep;
        foreach (var (from, to, steps, holds) in orders.Arcs)
            sat.Add(Starts[from] + Busy[from] + (steps * perStep) <= Starts[to]).OnlyEnforceIf(holds);
        foreach (var (last, steps, holds) in orders.Returns)
        {
            var ready = Starts[last.Task] + Busy[last.Task] + (steps * perStep);
            sat.Add(ready <= last.Post.Peaks[0].Ticks).OnlyEnforceIf(holds);
        }
    }

    /// <summary>Each task's time as done by the worker of its station.</summary>
    private LinearExpr[] Durations(Func<TaskTicks, long[]> row, List<StationVariables> posts)
    {
        LinearExpr[] durations =
        [
            .. row(ticks.Least)
                .Select(
                    (least, task) =>
                        ticks.OfKinds.Select(times => row(times)[task]).Where(time => time > least).ToList()
                            is [_, ..] longer
                            ? sat.NewIntVarFromDomain(Google.OrTools.Util.Domain.FromValues([least, .. longer]), "")
                            : LinearExpr.Constant(least)
                ),
        ];
        foreach (var post in posts)
        {
            foreach (var choice in post.Choices.Where(choice => durations[choice.Task] is IntVar))
            {
                foreach (var (times, here) in post.Crew)
                    sat.Add(durations[choice.Task] == row(times)[choice.Task]).OnlyEnforceIf([choice.Taken, here]);
            }
        }

        return durations;
    }

    // An interval's end may have only one variable in it.
    private IntVar Released(int task)
    {
        var end = sat.NewIntVar(0, Math.Max(0, longest), "");
        sat.Add(end == Starts[task] + Busy[task]);
        return end;
    }
}
