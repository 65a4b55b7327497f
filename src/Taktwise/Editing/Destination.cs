using Taktwise.Planning;

namespace Taktwise.Editing;

/// <summary>A station that a task can be put at, manned or not.</summary>
internal readonly record struct Destination(int Position, string? Side)
{
    public static Destination Of(Station station) => new(station.Position, station.Side);

    public static Destination Of(TaskPlace place) => new(place.Position, place.Side);

    /// <summary>
    /// The balance's stations, and vacant ones: every listed position, or else those next to a manned one.
    /// </summary>
    public static Station[] All(Balance balance)
    {
        var line = balance.Line;
        var manned = balance.Stations.ToDictionary(Of);
        var used = manned.Keys.Select(destination => destination.Position).ToList();
        var offered =
            line.Stations.Count > 0
                ? Enumerable.Range(1, line.Stations.Count)
                : used.SelectMany(position => new[] { Math.Max(1, position - 1), position + 1 });
        IEnumerable<string?> sides = line.IsSided ? line.SideNames : [null!];
        return
        [
            .. from position in used.Union(offered).Order()
            from side in sides
            select manned.GetValueOrDefault(new(position, side))
                ?? new Station
                {
                    Position = position,
                    Side = side,
                    Name = line.NameOf(position),
                    Replicas = 1,
                },
        ];
    }

    public string Label(Line line) => Wording.Station(Position, Side, line.NameOf(Position));
}
