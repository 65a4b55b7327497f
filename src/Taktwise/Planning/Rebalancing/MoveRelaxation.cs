using Taktwise.Search;

namespace Taktwise.Planning;

/// <summary>
/// A Lagrangian bound on the moves, as Fisher, Jaikumar and Van Wassenhove have it for generalised assignment. Each job
/// has a price for being done. Each station fills itself for the most profit, paying one for each job that is not its
/// own, and only the most profitable stations are manned. At any prices, their sum less those profits is a bound;
/// subgradient steps seek good ones. Precedence has prices too: a job cannot pass the station of a successor or
/// predecessor that stays.
/// </summary>
internal sealed class MoveRelaxation
{
    private const int MostJobs = 1000;
    private const int MostCells = 2000;
    private const int StepsBeforeHalving = 60;
    private const double NewestShare = 0.3;
    private const double Ambition = 1.1;
    private const double SmallestStep = 1e-3;

    // The sums are of a few thousand terms, each far below a million, so their rounding errors are well within this.
    private const double Rounding = 1e-5;

    private readonly MoveSearch search;
    private readonly Baseline today;
    private readonly Problem problem;
    private readonly Site[] sites;
    private readonly int[] homes;
    private readonly (int Mover, int Stayer, bool IsLater)[] conflicts;
    private readonly Knapsack knapsack = new();

    // The jobs' prices, then the conflicts'; and the direction in which they last moved.
    private readonly double[] prices;
    private readonly double[] direction;
    private readonly double[] gradient;

    // By job and site: the price of the conflicts that it would be in there, or whether it is there.
    private readonly double[,] tolls;
    private double best = double.MinValue;
    private double stepSize = 1;
    private int stalled;

    private MoveRelaxation(MoveSearch search)
    {
        this.search = search;
        today = search.Today;
        problem = today.Problem;
        var jobs = Enumerable.Range(0, problem.Count).ToArray();
        var places = jobs.Where(today.MayStay)
            .Select(job => (today.Home(job)!.Position, Side: today.HomeSides[job]))
            .Distinct()
            .Order()
            .ToList();
        homes = Array.ConvertAll(jobs, job =>
            today.MayStay(job) ? places.IndexOf((today.Home(job)!.Position, today.HomeSides[job])) : -1
        );

        // The last site stands for all the stations that have no job today: as fast as any, and open to every job.
        var others = today.HasFixedPositions ? (today.Positions.Length * today.Sides) - places.Count : problem.Count;
        sites =
        [
            .. places.Select((place, site) => SiteAt(place.Position, place.Side, site)),
            SiteAt(null, 0, places.Count) with
            {
                Copies = others,
            },
        ];
        conflicts = problem.IsU ? [] : [.. Conflicts()];
        prices = new double[problem.Count + conflicts.Length];
        direction = new double[prices.Length];
        gradient = new double[prices.Length];
        tolls = new double[problem.Count, sites.Length];
        foreach (var job in jobs)
            prices[job] = 0.5 + (problem.Jobs[job].Times.Largest() / problem.Loads.MeanTime);
    }

    /// <summary>Null where capacity does not bind, or the line is too long.</summary>
    public static MoveRelaxation? For(MoveSearch search) =>
        search.Cycle is null || search.Today.Problem.Count > MostJobs ? null : new(search);

    /// <summary>
    /// Improves the prices for about so many cells of the knapsacks' tables, unless they have settled.
    /// </summary>
    public void Run(long cells)
    {
        for (
            var end = knapsack.Cells + cells;
            knapsack.Cells < end && stepSize > SmallestStep && !search.IsDone && !search.Budget.IsOver;

        )
        {
            var value = Evaluate();
            search.RaiseBound((int)Math.Clamp(Math.Ceiling(value - Rounding), 0, problem.Count + 1));
            stalled = value > best ? 0 : stalled + 1;
            best = Math.Max(best, value);
            if (stalled == StepsBeforeHalving)
            {
                stepSize /= 2;
                stalled = 0;
            }

            Step(value);
        }
    }

    // A station is weighed on one model only, at its most replicas, and in coarser units where it is long.
    // All that lets more fit.
    private Site SiteAt(int? position, int side, int site)
    {
        var kinds = position is { } number
            ? [today.KindOf(number)]
            : Enumerable.Range(0, problem.Floor.Speeds.Length).ToArray();
        var capacity = kinds.Max(kind => problem.Capacities(kind, search.Cycle)[^1]);
        var unit = 1 + (capacity / MostCells);
        var jobs = Enumerable.Range(0, problem.Count).ToArray();
        var model = Enumerable
            .Range(0, problem.Models)
            .MaxBy(model =>
                jobs.Where(job => position is null || homes[job] == site).Sum(job => problem.Jobs[job].Times[model])
            );
        bool Admits(int job) =>
            today.IsPinned[job]
                ? homes[job] == site
                : position is null
                    || (
                        problem.Floor.Allowed[kinds[0]].Has(job)
                        && (problem.Jobs[job].Side < 0 || problem.Jobs[job].Side == side)
                    );
        var items = jobs.Where(job => Admits(job) && problem.Jobs[job].Span <= capacity)
            .Select(job => (job, (int)(problem.Jobs[job].Times[model] / unit)));
        return new(position, (int)(capacity / unit), [.. items], Copies: 1, Chosen: []);
    }

    private IEnumerable<(int Mover, int Stayer, bool IsLater)> Conflicts()
    {
        for (var job = 0; job < problem.Count; job++)
        {
            foreach (var next in problem.Order.Next[job])
            {
                if (homes[next] >= 0)
                    yield return (job, next, true);
                if (homes[job] >= 0)
                    yield return (next, job, false);
            }
        }
    }

    private bool Passes((int Mover, int Stayer, bool IsLater) conflict, int site) =>
        conflict.IsLater
            ? sites[site].Position > sites[homes[conflict.Stayer]].Position
            : sites[site].Position < sites[homes[conflict.Stayer]].Position;

    /// <summary>The bound at the present prices. It leaves their subgradient too.</summary>
    private double Evaluate()
    {
        var value = prices.Take(problem.Count).Sum() - prices.Skip(problem.Count).Sum();
        Array.Clear(tolls);
        foreach (var (index, conflict) in conflicts.Index().Where(entry => prices[problem.Count + entry.Index] > 0))
        {
            tolls[conflict.Stayer, homes[conflict.Stayer]] += prices[problem.Count + index];
            for (var site = 0; site < sites.Length; site++)
                tolls[conflict.Mover, site] += Passes(conflict, site) ? prices[problem.Count + index] : 0;
        }

        var profits = new double[sites.Length];
        for (var site = 0; site < sites.Length; site++)
        {
            foreach (var (job, weight) in sites[site].Items)
                knapsack.Add(job, weight, prices[job] - tolls[job, site] - (homes[job] == site ? 0 : 1));
            profits[site] = knapsack.Solve(sites[site].Capacity, sites[site].Chosen);
        }

        var sitesOf = Array.ConvertAll(homes, _ => new List<int>());
        Array.Fill(gradient, 1, 0, problem.Count);
        var operators = Math.Min(search.Operators, problem.Count);
        foreach (var site in Ranking.By(sites.Length, site => -profits[site]))
        {
            var manned = Math.Min(operators, sites[site].Copies);
            operators -= manned;
            value -= manned * profits[site];
            foreach (var job in manned > 0 ? sites[site].Chosen : [])
            {
                gradient[job] -= manned;
                sitesOf[job].Add(site);
            }
        }

        foreach (var (index, conflict) in conflicts.Index())
        {
            var stays = sitesOf[conflict.Stayer].Contains(homes[conflict.Stayer]) ? 1 : 0;
            gradient[problem.Count + index] = sitesOf[conflict.Mover].Count(site => Passes(conflict, site)) + stays - 1;
        }

        return value;
    }

    // Polyak's step towards a value a little above the best, along a mean of the recent subgradients, which zigzags
    // less.
    private void Step(double value)
    {
        double length = 0;
        for (var index = 0; index < prices.Length; index++)
        {
            direction[index] = (NewestShare * gradient[index]) + ((1 - NewestShare) * direction[index]);
            if (index >= problem.Count && prices[index] == 0)
                direction[index] = Math.Max(0, direction[index]);
            length += direction[index] * direction[index];
        }

        var aim = 1 + (Ambition * Math.Max(best, 0));
        var step = length == 0 ? 0 : stepSize * NewestShare * (aim - value) / length;
        stepSize = length == 0 ? 0 : stepSize;
        for (var index = 0; index < prices.Length; index++)
            prices[index] = Math.Clamp(prices[index] + (step * direction[index]), 0, problem.Count);
    }

    /// <summary>A station that has jobs today, or with no position all the others.</summary>
    private sealed record Site(
        int? Position,
        int Capacity,
        (int Job, int Weight)[] Items,
        int Copies,
        List<int> Chosen
    );
}
