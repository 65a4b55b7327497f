using Taktwise.Planning;

namespace Taktwise.Editing;

/// <summary>
/// Moves one worker by hand. Each move gives every task's place, or null where it cannot be made.
/// A station that is left short gets whoever suits it best among those who have none.
/// </summary>
internal sealed class CrewMover(Balance balance, string worker)
{
    private readonly Station? own = Crews.StationOf(balance, worker);
    private readonly bool isAbsent = balance.Line.Workers.Any(each => each.Id == worker && each.Absent);

    /// <summary>
    /// Fills a vacancy there, or else swaps with <paramref name="other"/>: by default, whoever is least missed.
    /// Someone pinned there is not sent to the bench, since the pin would call them back.
    /// </summary>
    public TaskPlace[]? To(Destination destination, string? other = null)
    {
        if (Other(destination) is not { } station)
            return null;
        var leaving = station.Workers.FirstOrDefault(each => each.Id == other)
            ?? (station.Workers.Count < station.Replicas ? null : Crews.LeastMissed(station));
        return own is null && leaving is { Absent: false } && leaving.Station == station.Position
            ? null
            : Moved(station, leaving);
    }

    /// <summary>Adds a replica to the station, where the line allows it one more.</summary>
    public TaskPlace[]? Join(Destination destination) =>
        Other(destination) is { Workers.Count: > 0 } station && Crews.HasRoom(balance.Line, station)
            ? Moved(station, null)
            : null;

    /// <summary>Null too if the station cannot spare the worker, who would only be called back.</summary>
    public TaskPlace[]? Off()
    {
        if (own is null)
            return null;
        var places = Crews.With(balance.Line, PlaceLists.Of(balance), own, Replaced(own, worker, null));
        return Crews.StationOf(new MoveJudge(balance).Measure(places), worker) is null ? places : null;
    }

    /// <summary>How <see cref="To"/>, or else <see cref="Join"/>, would fare at each station open to it.</summary>
    public Dictionary<Destination, Fit> Fits(bool joins, CancellationToken cancellation = default)
    {
        var judge = new MoveJudge(balance);
        Dictionary<Destination, Fit> fits = [];
        foreach (var destination in balance.Stations.Select(Destination.Of))
        {
            cancellation.ThrowIfCancellationRequested();
            if ((joins ? Join(destination) : To(destination)) is { } way)
                fits[destination] = judge.Judge(way, destination, judge.Broken).Fit;
            else if (!joins && Other(destination) is not null)
                fits[destination] = Fit.Breaks;
        }

        return fits;
    }

    private static string[] Replaced(Station station, string leaving, string? coming) =>
        [.. station.Workers.Select(each => each.Id == leaving ? coming : each.Id).OfType<string>().Distinct()];

    private Station? Other(Destination destination) =>
        isAbsent ? null : balance.Stations.FirstOrDefault(each => each != own && Destination.Of(each) == destination);

    private TaskPlace[] Moved(Station station, Worker? leaving)
    {
        var crew = leaving is null
            ? [.. station.Workers.Select(each => each.Id).Union([worker])]
            : Replaced(station, leaving.Id, worker);
        var places = Crews.With(balance.Line, PlaceLists.Of(balance), station, crew);
        var inReturn = leaving is { Absent: false } ? leaving.Id : null;
        return own is null ? places : Crews.With(balance.Line, places, own, Replaced(own, worker, inReturn));
    }
}
