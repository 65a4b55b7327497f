namespace Taktwise.Planning;

/// <summary>
/// Climbs from where the products would like their equipment, then branches kind by kind. A kind that is not yet placed
/// counts as being everywhere, which bounds the output. A placement lists, for each kind, the indexes of its stations.
/// </summary>
internal sealed class Equipper
{
    /// <summary>The share of the time left that one placement may take.</summary>
    private const double TrialShare = 0.1;

    private readonly Line line;
    private readonly decimal period;
    private readonly Budget budget;
    private readonly string[] kinds;
    private readonly int[] pieces;
    private readonly int[] everywhere;
    private readonly Line[] products;
    private readonly Dictionary<string, Trial> tried = [];
    private Trial? best;

    public Equipper(Line line, IReadOnlyDictionary<string, int> stock, decimal period, Budget budget)
    {
        this.line = line;
        this.period = period;
        this.budget = budget;
        kinds = [.. stock.Keys.OrderBy(kind => stock[kind]).ThenBy(kind => kind, StringComparer.Ordinal)];
        pieces = Array.ConvertAll(kinds, kind => Math.Min(stock[kind], line.Stations.Count));
        everywhere = [.. Enumerable.Range(0, line.Stations.Count)];
        products =
        [
            .. line
                .Mix.Select(model => SingleModel.Of(line, model))
                .Select(product => Planner.WithHeadcount(product, Math.Max(1, Speeds(product).Length))),
        ];
    }

    public EquipResult Run()
    {
        var open = Try(Array.ConvertAll(kinds, _ => everywhere), 0.3);
        if (Array.Find(open.Results, result => result.Status == SolveStatus.Infeasible) is { } hopeless)
            return Failure(
                SolveStatus.Infeasible,
                $"Even with the whole stock at every station, a product has no balance. {hopeless.Reason}"
            );
        Climb(open, budget.Part(0.6));
        var ceiling = Math.Min(open.Ceiling, Branch(open, 0));
        if (best is null)
        {
            return ceiling < 0
                ? Failure(
                    SolveStatus.Infeasible,
                    "No placement of this stock lets every product be built. Add equipment."
                )
                : Failure(
                    SolveStatus.Unknown,
                    "The search stopped before it found a placement or proved that there is none. Give it more time."
                );
        }

        return new()
        {
            Status = ceiling <= best.Output ? SolveStatus.Optimal : SolveStatus.Feasible,
            Line = line with { Stations = Stations(best.Placement) },
            Period = period,
            Output = best.Output / line.Mix.Sum(model => (double)model.Demand),
            Products =
            [
                .. best.Results.Select(
                    (result, k) =>
                        new ProductOutput(
                            line.Mix[k],
                            result,
                            Units(result),
                            (double)period
                                * Speeds(products[k]).Sum()
                                / (double)WorkersWork.Least(products[k], products[k].Mix[0])
                        )
                ),
            ],
        };
    }

    private static IEnumerable<int[]> Choices(int stations, int count)
    {
        var choice = Enumerable.Range(0, count).ToArray();
        var k = count - 1;
        while (k >= 0)
        {
            yield return [.. choice];
            k = count - 1;
            while (k >= 0 && choice[k] == stations - count + k)
                k--;
            for (var next = Math.Max(k, 0); k >= 0 && next < count; next++)
                choice[next] = next == k ? choice[k] + 1 : choice[next - 1] + 1;
        }
    }

    /// <summary>The speeds of the most operators that can work, fastest first.</summary>
    private static double[] Speeds(Line product)
    {
        var each =
            Math.Max(1, product.SideNames.Count)
            * Enumerable.Range(0, product.Tasks.Count).Max(new LineIndex(product).MostReplicas);
        return
        [
            .. product
                .Stations.SelectMany(site => Enumerable.Repeat((double)site.Speed, each))
                .OrderDescending()
                .Take(product.Headcount ?? int.MaxValue),
        ];
    }

    private EquipResult Failure(SolveStatus status, string reason) =>
        new()
        {
            Status = status,
            Line = line,
            Period = period,
            Reason = reason,
        };

    private void Climb(Trial open, Budget time)
    {
        // Each kind in turn goes where the balances so far use it most, so that later kinds adapt to earlier ones.
        int[] Favourites(Trial trial, int k) =>
            [.. everywhere.OrderByDescending(station => Use(trial, kinds[k], station))];
        Trial? Settle(Trial trial, int k)
        {
            if (k == kinds.Length)
                return trial;
            var favourites = Favourites(trial, k);
            return Choices(favourites.Length, pieces[k])
                .TakeWhile(_ => !time.IsOver)
                .Select(choice =>
                    Try(With(trial.Placement, k, [.. choice.Select(rank => favourites[rank]).Order()]), TrialShare)
                )
                .Where(next => next.Output >= 0)
                .Select(next => Settle(next, k + 1))
                .FirstOrDefault(settled => settled is not null);
        }

        // Today's places, topped up or cut to the stock, are a safe start where the line has any.
        Try(
            [
                .. kinds.Select(
                    (kind, k) =>
                        Favourites(open, k)
                            .OrderBy(station => !line.Stations[station].Equipment.Contains(kind))
                            .Take(pieces[k])
                            .Order()
                            .ToArray()
                ),
            ],
            TrialShare
        );
        Settle(open, 0);
        var current = best ?? Try(Array.ConvertAll(pieces, count => everywhere[^count..]), TrialShare);
        var improved = true;
        while (improved && current.Output < open.Ceiling)
        {
            var placement = current.Placement;
            var steps =
                from k in Enumerable.Range(0, kinds.Length)
                from old in placement[k]
                from station in everywhere.Except(placement[k])
                orderby Math.Abs(station - old)
                select With(placement, k, [.. placement[k].Where(other => other != old).Append(station).Order()]);
            var better = steps
                .TakeWhile(_ => !time.IsOver)
                .Select(step => Try(step, TrialShare))
                .FirstOrDefault(trial => trial.Output > current.Output);
            improved = better is not null;
            current = better ?? current;
        }
    }

    /// <summary>Searches below a partial placement, and returns a proved limit on the output there.</summary>
    private double Branch(Trial trial, int kind)
    {
        if (kind == kinds.Length || trial.Ceiling <= (best?.Output ?? -1))
            return trial.Ceiling;
        var ceiling = -1.0;
        foreach (var choice in Choices(everywhere.Length, pieces[kind]))
        {
            if (budget.IsOver || trial.Ceiling <= best?.Output)
                return trial.Ceiling;
            ceiling = Math.Max(ceiling, Branch(Try(With(trial.Placement, kind, choice), TrialShare), kind + 1));
        }

        return ceiling;
    }

    private static int[][] With(int[][] placement, int kind, int[] stations) =>
        [.. placement.Select((old, k) => k == kind ? stations : old)];

    private double Use(Trial trial, string kind, int station) =>
        trial
            .Results.Select(
                (result, k) =>
                    (double)line.Mix[k].Demand
                    * (result.Found?.Stations ?? [])
                        .Where(each => each.Position == station + 1)
                        .SelectMany(each => each.Tasks)
                        .Where(placed => placed.Task.Needs.Contains(kind))
                        .Sum(placed => (double)placed.Task.LongestTime)
            )
            .Sum();

    private StationSite[] Stations(int[][] placement) =>
        [
            .. line.Stations.Select(
                (site, station) =>
                    site with
                    {
                        Equipment =
                        [
                            .. site.Equipment.Except(kinds),
                            .. kinds.Where((_, k) => placement[k].Contains(station)),
                        ],
                    }
            ),
        ];

    private double Units(SolveResult result) => (double)((Fraction)period / result.Balance.ExactCycleTime).Floor();

    private Trial Try(int[][] placement, double share)
    {
        var key = string.Join(';', placement.Select(stations => string.Join(',', stations)));
        if (tried.TryGetValue(key, out var known))
            return known;
        var sites = Stations(placement);
        var results = Array.ConvertAll(products, product =>
            budget.Solve(
                product with
                {
                    Stations = sites,
                },
                share / products.Length,
                polish: false,
                explain: tried.Count == 0
            )
        );
        double Weighted(Func<SolveResult, double> units) =>
            results
                .Select((result, k) => line.Mix[k].Demand == 0 ? 0 : (double)line.Mix[k].Demand * units(result))
                .Sum();
        var trial = tried[key] = new(
            placement,
            results,
            results.All(result => result.HasBalance) ? Weighted(Units) : -1,
            results.Any(result => result.Status == SolveStatus.Infeasible)
                ? -1
                : Weighted(result =>
                    result.Status == SolveStatus.Optimal
                        ? Units(result)
                        : Math.Floor((double)period / result.Bound * (1 + 1e-12))
                )
        );
        if (trial.Output > (best?.Output ?? -1) && placement.Select(stations => stations.Length).SequenceEqual(pieces))
            best = trial;
        return trial;
    }

    /// <summary>
    /// The output found and its proved limit, both as sums weighted by demand; -1 where there is no balance.
    /// </summary>
    private sealed record Trial(int[][] Placement, SolveResult[] Results, double Output, double Ceiling);
}
