namespace Taktwise;

/// <summary>Turns a measured balance back into an assignment.</summary>
internal static class Assignments
{
    /// <summary>The balance's line must have the same tasks and sides as the index's.</summary>
    public static Assignment Of(LineIndex index, Balance balance)
    {
        var sides = index.Line.SideNames.ToList();
        AssignedTask Assigned(PlacedTask placed) => new(index.Indexes([placed.Task.Id])[0], placed.Leg ?? Leg.Front);
        AssignedStation Station(Station station) =>
            new(
                station.Position,
                station.Side is { } side ? sides.IndexOf(side) : 0,
                [.. station.Tasks.Select(Assigned)]
            )
            {
                Workers = [.. station.Workers.Select(worker => index.Workforce.IndexOf(worker.Id)).OfType<int>()],
                Replicas = station.Replicas,
            };
        return new([.. balance.Stations.Select(Station)]);
    }
}
