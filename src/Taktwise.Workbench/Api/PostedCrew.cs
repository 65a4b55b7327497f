namespace Taktwise.Workbench.Api;

/// <summary>Reads who mans a station, from a place or from a station of a start.</summary>
internal static class PostedCrew
{
    /// <summary>The ids under <c>workers</c>. Where the line had faults, any id passes.</summary>
    public static List<string> Workers(Body station, Line? line)
    {
        List<string> crew = [];
        foreach (var posted in station["workers"]?.Items() ?? [])
        {
            if (posted.Text() is not { } id)
                continue;
            if (line?.Workers.Any(worker => worker.Id == id) == false)
                posted.Fail(
                    FaultCode.UnknownWorker,
                    $"The line has no worker {id:worker}. Remove them here, or add them to the line."
                );
            else if (line is not null && crew.Contains(id))
                posted.Fail(FaultCode.GivenTwice, $"Worker {id:worker} is listed twice. Keep one.");
            else
                crew.Add(id);
        }

        return crew;
    }

    public static int? Replicas(Body station) => station["replicas"]?.Whole(1, Limits.Replicas);
}
