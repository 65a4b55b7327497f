namespace Taktwise.Methods.Construction;

/// <summary>Each job's station, from 0. On a sided line a seat is position times sides, plus side.</summary>
/// <param name="Seats">By job.</param>
/// <param name="Order">The jobs in working order, where that matters.</param>
/// <param name="Back">The jobs on the back leg of a U line.</param>
internal sealed record Plan(int[] Seats, int[]? Order = null, bool[]? Back = null)
{
    public Assignment ToAssignment(MethodProblem problem)
    {
        var sides = Math.Max(1, problem.Line.SideNames.Count);
        var keepsGaps = problem.Line.IsSided || problem.Line.Stations.Count > 0;
        return new([
            .. (Order ?? problem.Order)
                .GroupBy(job => Seats[job])
                .OrderBy(station => station.Key)
                .Select(
                    (station, k) =>
                        new AssignedStation(
                            (keepsGaps ? station.Key / sides : k) + 1,
                            station.Key % sides,
                            [
                                .. station
                                    .OrderBy(IsBack)
                                    .SelectMany(
                                        job => problem.Tasks[job],
                                        (job, task) => new AssignedTask(task, IsBack(job) ? Leg.Back : Leg.Front)
                                    ),
                            ]
                        )
                ),
        ]);
    }

    private bool IsBack(int job) => Back?[job] == true;
}
