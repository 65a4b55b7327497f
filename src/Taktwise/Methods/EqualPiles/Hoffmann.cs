namespace Taktwise.Methods.EqualPiles;

/// <summary>
/// Lists the loads that a station could take, in the order of the jobs, and takes the first of the fullest.
/// </summary>
internal sealed class Hoffmann
{
    private readonly PublishedRun attempt;
    private readonly bool reversed;
    private readonly int[][] after;
    private readonly int[] waits;
    private readonly List<int> left;

    public Hoffmann(PublishedRun attempt)
    {
        var problem = attempt.Problem;
        this.attempt = attempt;
        reversed = attempt.Word("direction") == "reverse";
        left = [.. problem.Order];
        after = reversed ? problem.Before : problem.After;
        waits = problem.Each(job => (reversed ? problem.After : problem.Before)[job].Length);
        if (reversed)
            left.Reverse();
    }

    public void Search()
    {
        var seats = attempt.Problem.Each(_ => -1);
        for (var station = 0; left.Count > 0; station++)
        {
            var load = Fullest();
            if (load.Count == 0)
                return;
            foreach (var job in load)
            {
                seats[job] = reversed ? seats.Length - station : station;
                Release(job, -1);
            }

            left.RemoveAll(job => seats[job] >= 0);
        }

        attempt.Offer(new(seats));
    }

    private List<int> Fullest()
    {
        var times = attempt.Problem.Longest;
        var capacity = attempt.Problem.Capacity[0];
        var budget = attempt.Whole("loads");
        var path = new Stack<int>();
        var best = new List<int>();
        var load = 0L;
        var most = -1L;
        var next = 0;
        while (true)
        {
            var extended = false;
            for (; next < left.Count; next++)
            {
                var job = left[next];
                if (waits[job] > 0 || load + times[job] > capacity)
                    continue;
                path.Push(next);
                load = load + times[job];
                extended = true;
                Release(job, -1);
            }

            if (extended && load > most)
            {
                most = load;
                best = [.. path.Select(place => left[place])];
            }
            if (
                path.Count == 0
                || most == capacity
                || path.Count == left.Count
                || (extended && --budget == 0)
                || attempt.IsOver
            )
                break;
            next = path.Pop();
            load -= times[left[next]];
            Release(left[next++], 1);
        }

        foreach (var place in path)
            Release(left[place], 1);
        return best;
    }

    private void Release(int job, int change)
    {
        foreach (var other in after[job])
            waits[other] += change;
    }
}
