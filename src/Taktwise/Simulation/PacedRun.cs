namespace Taktwise.Simulation;

/// <summary>
/// One run of a line on which all units move together. A post with r replicas has r beats for each unit.
/// </summary>
internal sealed class PacedRun(SimulatedLine floor, RandomDraws chance)
{
    public RunTotals Run(CancellationToken cancellation)
    {
        // A stage is reached this many beats after the launch.
        var offsets = new int[floor.Stages.Length + 1];
        foreach (var (k, stage) in floor.Stages.Index())
            offsets[k + 1] = offsets[k] + floor.Posts[stage.Post].Replicas;
        var length = offsets[^1];
        var models = new int[length];
        var launches = new double[length];
        var due = new double[length + 1];
        var jobs = Array.ConvertAll(floor.Posts, post => new StopWork(post.Sides));
        var attended = new double[floor.Stations];
        var finishes = new double[floor.Stations];
        var ends = Array.ConvertAll(floor.Posts, post => new double[post.Replicas * post.Sides]);
        var first = (long)length + floor.Options.WarmUp;
        var now = 0.0;
        var tally = new RunTotals(floor);
        for (long beat = 0; beat < first + floor.Options.Units; beat++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (beat == first)
                tally = new(floor);
            var slot = (int)(beat % length);
            tally.Flow[models[slot]] += now - launches[slot];
            tally.Made[models[slot]]++;
            models[slot] = chance.NextModel();
            launches[slot] = now;
            for (var p = 0; p < jobs.Length; p++)
            {
                var post = floor.Posts[p];
                var job = jobs[p];
                var replica = (int)(beat % post.Replicas);
                Array.Clear(attended, post.FirstStation, post.Sides);
                Array.Clear(finishes, post.FirstStation, post.Sides);
                foreach (var stage in post.Stages)
                {
                    for (var waited = 0.0; beat >= offsets[stage]; waited += job.Stay)
                    {
                        chance.Work(floor.Stages[stage], replica, models[(beat - offsets[stage]) % length], job);
                        for (var side = 0; side < post.Sides; side++)
                        {
                            var station = post.FirstStation + side;
                            tally.Busy[station] += job.Busy[side];
                            tally.Setup[station] += job.Setup[side];
                            tally.Walking[station] += job.Walking[side];
                            tally.Down[station] += job.Down;
                            tally.MachineWait[station] += floor.IsSided ? job.MachineWait[side] : 0;
                            attended[station] += job.Busy[side] + job.Down;
                            finishes[station] = Math.Max(
                                finishes[station],
                                Math.Max(attended[station], waited + job.Finish[side])
                            );
                        }

                        if (chance.Inspect(floor.Stages[stage]) < 0)
                            break;
                    }
                }

                for (var side = 0; side < post.Sides; side++)
                {
                    var station = post.FirstStation + side;
                    var deadline = (beat + post.Replicas) % due.Length;
                    tally.Held[station] += finishes[station];
                    tally.HeldInTurn[station][replica] += finishes[station];

                    // Work on the other leg of a U fills a wait, so this is known only after both.
                    tally.MachineWait[station] += floor.IsSided ? 0 : finishes[station] - attended[station];
                    tally.Overruns[station] += finishes[station] > post.Replicas * floor.Takt * (1 + 1e-12) ? 1 : 0;
                    ends[p][(replica * post.Sides) + side] = now + finishes[station];
                    due[deadline] = Math.Max(due[deadline], now + finishes[station]);
                }
            }

            var next = Math.Max(now + floor.Takt, due[(beat + 1) % due.Length]);
            for (var p = 0; p < ends.Length; p++)
            {
                for (var k = 0; k < ends[p].Length; k++)
                    tally.Blocked[floor.Posts[p].FirstStation + (k % floor.Posts[p].Sides)] += Math.Max(
                        0,
                        next - Math.Max(now + floor.Takt, ends[p][k])
                    );
            }

            tally.Span += next - now;
            tally.UnitTime += (next - now) * length;
            now = next;
        }

        return tally;
    }
}
