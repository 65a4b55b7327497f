using System.Numerics;

namespace Taktwise;

/// <summary>
/// The work at one station, added up exactly. Sums are in billionths at speed 1, over all the replicas.
/// </summary>
internal sealed class Workload
{
    private readonly LineIndex index;

    public Workload(LineIndex index, AssignedStation assigned)
    {
        this.index = index;
        Assigned = assigned;
        var models = index.Weights.Length;
        var front = new Int128[models];
        var back = new Int128[models];
        foreach (var (task, leg) in assigned.Tasks)
        {
            var sums = leg == Leg.Back && index.Line.Layout == Layout.U ? back : front;
            for (var m = 0; m < models; m++)
                sums[m] += index.Busy[task][m];
            Replicas = Math.Max(Replicas, index.Replicas(task));
        }

        Front = Array.ConvertAll(front, sum => (BigInteger)sum);
        Back = Array.ConvertAll(back, sum => (BigInteger)sum);
        Speed = index.Site(assigned.Position)?.Speed ?? 1;
    }

    public AssignedStation Assigned { get; }

    public int Replicas { get; }

    public decimal Speed { get; }

    /// <summary>The busy time on each model: all of it, except on a U line.</summary>
    public BigInteger[] Front { get; }

    public BigInteger[] Back { get; }

    public string? Side => index.Line.IsSided ? index.Line.SideNames.ElementAtOrDefault(Assigned.Side) : null;

    public string Label => Wording.Station(Assigned.Position, Side, index.Line.NameOf(Assigned.Position));

    /// <summary>Each operator's demand-weighted load.</summary>
    public Fraction MeanLoad() =>
        PerOperator(index.Weighted(Front) + index.Weighted(Back), index.TotalWeight * LineIndex.Billion);

    /// <summary>Each operator's load on each model, rounded for display.</summary>
    public decimal[] ModelLoads()
    {
        var loads = new decimal[Front.Length];
        for (var model = 0; model < loads.Length; model++)
            loads[model] = Math.Round(
                (decimal)(Front[model] + Back[model]) / (Speed * Replicas * LineIndex.Billion),
                9
            );
        return loads;
    }

    /// <summary>
    /// The cycle time that a station of a straight or U line needs. The legs may hold different models at once.
    /// </summary>
    public Fraction Need()
    {
        var peak = index.Counted(Front) + index.Counted(Back);
        foreach (var (task, _) in Assigned.Tasks)
        {
            if (index.Line.Tasks[task].AttendedTime is not null)
                peak = BigInteger.Max(peak, index.Counted(index.Whole[task]));
        }

        return PerOperator(peak, index.Unit);
    }

    /// <summary>The same, while only one model is built.</summary>
    public Fraction Need(int model) =>
        PerOperator(
            BigInteger.Max(Front[model] + Back[model], Assigned.Tasks.Max(entry => index.Whole[entry.Task][model])),
            LineIndex.Billion
        );

    /// <summary>The time that an amount of work takes here, allowing for speed and replicas.</summary>
    public Fraction PerOperator(BigInteger work, BigInteger unit) =>
        Speed == 1 ? new(work, unit * Replicas) : new Fraction(work, unit * Replicas) / Speed;
}
