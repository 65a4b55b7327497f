using System.Numerics;

namespace Taktwise.CpSat;

/// <summary>Workers present whom no rule tells apart, so that a model need only count them.</summary>
/// <param name="Members">Their indexes in <see cref="Line.Workers"/>.</param>
/// <param name="Can">Whether they may get each task.</param>
/// <param name="Exact">
/// Each task's whole time, and then a row for each load, times <see cref="Workforce.Scale"/>. 0 where they cannot.
/// </param>
/// <param name="Pin">The position at which they must stand, with its side if that is given.</param>
internal sealed record AlikeWorkers(int[] Members, bool[] Can, BigInteger[][] Exact, (int? Position, string? Side) Pin)
{
    public static AlikeWorkers[] Of(LineIndex index)
    {
        List<AlikeWorkers> kinds = [];
        foreach (var worker in index.Workforce.Present)
        {
            var alone = Alone(index, worker);
            if (kinds.FindIndex(alone.IsLike) is >= 0 and var same)
                kinds[same] = kinds[same] with { Members = [.. kinds[same].Members, worker] };
            else
                kinds.Add(alone);
        }

        return [.. kinds];
    }

    private static AlikeWorkers Alone(LineIndex index, int worker)
    {
        var staff = index.Workforce;
        bool[] can = [.. index.Line.Tasks.Select((_, task) => staff.Can(worker, task))];
        var exact = ScaledTimes.Rows(index, worker);
        foreach (var row in exact)
        {
            for (var task = 0; task < row.Length; task++)
                row[task] *= can[task] ? staff.Factor(worker, task) : 0;
        }

        var person = index.Line.Workers[worker];
        return new([worker], can, exact, (person.Station, index.Line.IsSided ? person.Side : null));
    }

    private bool IsLike(AlikeWorkers other) =>
        Pin == other.Pin
        && Can.SequenceEqual(other.Can)
        && Exact.Zip(other.Exact).All(rows => rows.First.SequenceEqual(rows.Second));
}
