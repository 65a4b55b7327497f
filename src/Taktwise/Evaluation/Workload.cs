using System.Numerics;

namespace Taktwise;

/// <summary>The work at one station, added up exactly for each of its operators.</summary>
internal sealed class Workload
{
    private readonly LineIndex index;

    public Workload(LineIndex index, AssignedStation assigned)
    {
        this.index = index;
        Assigned = assigned;
        foreach (var (task, _) in assigned.Tasks)
            CalledFor = Math.Max(CalledFor, index.Replicas(task));
        var chosen = index.Line.MaxReplicas is null ? 1 : assigned.Replicas;
        Replicas = Math.Max(CalledFor, index.Line.Workers.Count > 0 ? assigned.Workers.Count : chosen);
        Speed = index.Site(assigned.Position)?.Speed ?? 1;
        Crew = new OperatorLoad[Math.Max(1, assigned.Workers.Count)];
        for (var k = 0; k < Crew.Length; k++)
            Crew[k] = new(index, assigned.Tasks, assigned.Workers.Count > 0 ? assigned.Workers[k] : Workforce.Anyone);
        Slowest = Crew.Length == 1 ? Crew[0] : Crew.MaxBy(member => member.Peak())!;
    }

    public AssignedStation Assigned { get; }

    /// <summary>The replicas that its longest task calls for.</summary>
    public int CalledFor { get; }

    public int Replicas { get; }

    public decimal Speed { get; }

    /// <summary>One for each of its workers; where it has none, one that stands for all its operators.</summary>
    public OperatorLoad[] Crew { get; }

    /// <summary>Replicas take turns, so this one sets the station's time.</summary>
    public OperatorLoad Slowest { get; }

    public string? Side => index.Line.IsSided ? index.Line.SideNames.ElementAtOrDefault(Assigned.Side) : null;

    public string Label => Wording.Station(Assigned.Position, Side, index.Line.NameOf(Assigned.Position));

    /// <summary>An operator's demand-weighted load.</summary>
    public Fraction MeanLoad(OperatorLoad member) =>
        PerOperator(member.Weighted(), index.TotalWeight * LineIndex.Billion);

    /// <summary>The slowest operator's load on each model, rounded for display.</summary>
    public decimal[] ModelLoads()
    {
        var loads = new decimal[Slowest.Front.Length];
        var scale = index.Workforce.Scale;
        for (var model = 0; model < loads.Length; model++)
        {
            var work = Slowest.Front[model] + Slowest.Back[model];
            loads[model] = scale.IsOne
                ? Math.Round((decimal)work / (Speed * Replicas * LineIndex.Billion), 9)
                : PerOperator(work, LineIndex.Billion).ToDecimal();
        }

        return loads;
    }

    /// <summary>The cycle time that a station of a straight or U line needs.</summary>
    public Fraction Need() => PerOperator(Slowest.Peak(), index.Unit);

    /// <summary>The same, while only one model is built.</summary>
    public Fraction Need(int model) => PerOperator(Crew.Max(member => member.Peak(model)), LineIndex.Billion);

    /// <summary>The time that a sum of an <see cref="OperatorLoad"/> takes here, allowing for speed and replicas.</summary>
    public Fraction PerOperator(BigInteger work, BigInteger unit)
    {
        var time = new Fraction(work, unit * Replicas * index.Workforce.Scale);
        return Speed == 1 ? time : time / Speed;
    }
}
