using Taktwise.Search;
using static Taktwise.Tests.Evaluation.Plans;

namespace Taktwise.Tests.Search.Bounds;

/// <summary>Brute force shows that a bound is sound. These show that each is also as strong as its method.</summary>
public class PlainBoundsTests
{
    [Theory]
    [InlineData("a=6 b=6 c=6 d=5", 10, 3.5)]
    [InlineData("a=7 b=7 c=7 d=7 e=7", 20, 2.5)]
    [InlineData("a=6 b=6 c=6 d=6 e=6 f=6 g=6", 23, 7.0 / 3)]
    [InlineData("a=93 b=93 c=8 d=8 e=8 f=1", 100, 2.25)]
    public void The_dual_feasible_functions_see_what_cannot_share_a_station(string tasks, int cycle, double operators)
    {
        var best = StandardPackingBounds.Best(TrialOf(tasks, cycle, keepTimes: true));

        Assert.Equal(operators, best[0].Operators, 1e-9);
    }

    [Fact]
    public void No_choice_of_times_that_fits_a_station_outweighs_a_dual_feasible_function()
    {
        for (var cycle = 2; cycle <= 40; cycle++)
        {
            var trial = TrialOf(
                string.Join(' ', Enumerable.Range(1, cycle).Select(time => $"t{time}={time}")),
                cycle,
                keepTimes: true
            );
            foreach (var bound in StandardPackingBounds.All(trial))
            {
                // The heaviest load of each length, with any number of jobs of one time.
                var heaviest = new long[cycle + 1];
                foreach (var (job, time) in trial.Times.Index())
                {
                    for (var room = time; room <= cycle; room++)
                        heaviest[room] = Math.Max(heaviest[room], heaviest[room - time] + bound.Weights[job]);
                }

                Assert.Equal(bound.PerOperator, heaviest[cycle]);
            }
        }
    }

    [Theory]
    [InlineData("a=1 b=4 c=5 d=12", 12, new long[] { 0, 2, 3, 6 }, 6)]
    [InlineData("a=1 b=3 c=4 d=7", 9, new long[] { 0, 3, 4, 9 }, 9)]
    public void Fekete_and_Schepers_thirds_and_Martello_and_Toths_thresholds_are_among_the_bounds(
        string tasks,
        int cycle,
        long[] weights,
        long full
    )
    {
        var trial = TrialOf(tasks, cycle, keepTimes: true);

        Assert.Contains(StandardPackingBounds.All(trial), bound =>
            bound.PerOperator == full && weights.SequenceEqual(trial.Problem.JobOf.Select(job => bound.Weights[job]))
        );
    }

    [Fact]
    public void An_apart_group_and_a_limit_each_bound_the_operators()
    {
        var line = LineOf("a=1 b=1 c=1 d=1");
        var kilos = new Dictionary<string, decimal> { ["kg"] = 2 };
        var heavy = line with
        {
            Limits = kilos,
            Tasks = [.. line.Tasks.Select(task => task with { Quantities = kilos })],
        };

        Assert.Equal(
            3,
            TrialOf(
                    line with
                    {
                        Apart =
                        [
                            ["a", "d"],
                            ["b", "d"],
                            ["a", "b", "c"],
                        ],
                    },
                    10
                )
                .Bound()
        );
        Assert.Equal(4, TrialOf(heavy, 10).Bound());
    }

    [Theory]
    [InlineData("a=7 b=2 c=4 d=5", Layout.Straight, new long[] { 8, 2, 4, 6 })]
    [InlineData("a=7 b=4<a c=3<b", Layout.Straight, new long[] { 10, 4, 3 })]
    [InlineData("a=7 b=4<a c=3<b", Layout.U, new long[] { 7, 4, 3 })]
    public void A_long_job_is_raised_by_the_room_that_nothing_can_fill(string tasks, Layout layout, long[] raised)
    {
        var trial = TrialOf(LineOf(tasks) with { Layout = layout }, 10);

        Assert.Equal(raised, trial.Problem.JobOf.Select(job => trial.Times[job]));
    }

    [Theory]
    [InlineData("b=2<a c=1<b", 7)]
    [InlineData("b=4<a c=3<b", 10)]
    [InlineData("b=4<a c=3 d=4<c", 7)]
    public void Only_the_work_between_two_jobs_keeps_them_apart_also_past_the_first_word(string others, int raised)
    {
        var before = string.Join(' ', Enumerable.Range(0, 70).Select(k => k == 0 ? "t0=10" : $"t{k}=10<t{k - 1}"));
        var line = LineOf($"{before} a=7<t69 {others}");
        var problem = new ProblemCompiler(line with { CycleTime = 10 }).Exact(null);
        var times = Array.ConvertAll(problem.Jobs, job => job.Times[0]);

        RaisedTimes.Raise(problem, times, 10);

        Assert.Equal(raised, times[problem.JobOf[70]]);
    }

    [Fact]
    public void In_a_chain_the_tails_are_the_stations_of_filling_from_the_far_end()
    {
        var trial = TrialOf("a=4 b=4<a c=7<b d=4<c e=6<d f=1<e", 10, keepTimes: true);

        Assert.Equal([4, 4, 3, 2, 1, 1], trial.Problem.JobOf.Select(job => trial.Direction(false).StationsNeeded[job]));
        Assert.Equal(4, HeadsAndTails.Bound(trial.Direction(false), trial.Direction(true)));
    }

    [Fact]
    public void Jobs_that_wait_for_one_station_and_hold_back_another_need_their_own_between_them()
    {
        var trial = TrialOf("a=8 b=4<a c=4<a d=4<a e=8<b,c,d", 10, keepTimes: true);

        Assert.Equal(4, HeadsAndTails.Bound(trial.Direction(false), trial.Direction(true)));
    }

    [Fact]
    public void A_job_yields_to_one_that_is_no_shorter_and_holds_back_all_that_it_does()
    {
        var trial = TrialOf("a=3 b=4 c=5 d=4 e=2<a,b,d", 20, keepTimes: true);
        var problem = trial.Problem;
        string Id(int job) => problem.Line.Tasks[problem.Jobs[job].Tasks[0]].Id;

        var betters = problem.JobOf.Select(job =>
            string.Concat(trial.Direction(false).Betters[job].Select(Id).Order())
        );

        // Of the twins b and d, exactly one yields.
        Assert.Equal(["bd", "", "", "b", "c"], betters);
    }

    [Fact]
    public void Subset_sums_agree_with_a_plain_set_across_words_and_vectors()
    {
        const int Most = 1000;
        var random = new Random(1);
        for (var round = 0; round < 20; round++)
        {
            var row = new ulong[SubsetSums.Stride(Most)];
            row[SubsetSums.Margin] = 1;
            HashSet<long> sums = [0];
            foreach (
                var time in new long[] { 64 * random.Next(3), random.Next(64), random.Next(400), random.Next(1500) }
            )
            {
                var next = new ulong[row.Length];
                SubsetSums.Combine(next, row, row, time);
                row = next;
                sums.UnionWith([.. sums.Select(sum => sum + time)]);
            }

            for (var least = 0; least <= Most; least++)
            {
                var most = Math.Min(Most, least + random.Next(least % 2 * 150));
                Assert.Equal(sums.Any(sum => sum >= least && sum <= most), SubsetSums.HasAny(row, 0, least, most));
            }
        }
    }

    private static Trial TrialOf(string tasks, int cycle, bool keepTimes) => TrialOf(LineOf(tasks), cycle, keepTimes);

    private static Trial TrialOf(Line line, int cycle, bool keepTimes = false)
    {
        var problem = new ProblemCompiler(line with { CycleTime = cycle }).Exact(null);
        return new(problem, cycle / problem.Tick, keepTimes);
    }
}
