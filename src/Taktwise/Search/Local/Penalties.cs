using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Taktwise.Search;

/// <summary>
/// What it costs a search that stations are overloaded or break rules, in average jobs. As in Morris's breakout method,
/// a weight rises while its station stays at fault, so that a stubborn breach comes to outweigh whatever holds it in
/// place.
/// </summary>
internal sealed class Penalties
{
    // The weights of an overload and of a breach, and how they change at each review.
    private const double LeastTimeWeight = 1.3;
    private const double LeastRuleWeight = 3;
    private const double MostWeight = 300;
    private const double Growth = 0.3;
    private const double Decay = 0.93;

    // Each model's overload has a weight too, which rises and sinks slowly.
    private const double ModelGrowth = 0.1;
    private const double ModelDecay = 0.992;

    // What a load above the even one costs though it fits.
    // Past one job's excess it rises no steeper, or long jobs could not move.
    private const double PerExcess = 0.7;
    private const double PerSquaredExcess = 0.75;
    private const double PerSquaredModelExcess = 0.6;
    private const double PerSquaredLoad = 0.025;

    private const double PerClosingJob = 5;
    private const double LeastSlack = 0.08;
    private const double MostSlack = 0.33;
    private const double OverloadFeePerSlack = 0.6;
    private const double LooseCycle = 1.15;

    private readonly Allocation allocation;
    private readonly bool[] isClosed;
    private readonly int levels;
    private readonly double perTick;

    // By station and replica level.
    private readonly long[] capacities;
    private readonly double[] evenLoads;

    // By station.
    private readonly double[] timeWeights;
    private readonly double[] ruleWeights;

    // By station and entry of byModel, which is empty with one model.
    private readonly Vector<double>[] modelWeights;
    private readonly Vector<double>[] byModel;

    // What any overload costs beyond its size, so that few stations have one.
    private double overloadFee;

    public Penalties(Allocation allocation, bool[] isClosed)
    {
        this.allocation = allocation;
        this.isClosed = isClosed;
        var problem = allocation.Problem;
        levels = problem.ReplicaLevels.Length;
        perTick = 1 / allocation.Table.MeanTime;
        capacities = new long[allocation.Stations.Length * levels];
        evenLoads = new double[capacities.Length];
        timeWeights = new double[allocation.Stations.Length];
        ruleWeights = new double[allocation.Stations.Length];
        byModel = new Vector<double>[problem.Models == 1 ? 0 : allocation.Table.Blocks * (problem.IsU ? 2 : 1)];
        modelWeights = new Vector<double>[allocation.Stations.Length * byModel.Length];
        Array.Fill(timeWeights, LeastTimeWeight);
        Array.Fill(ruleWeights, LeastRuleWeight);
    }

    /// <summary>How much uneven loads cost even where they fit. It passes work on towards stations with room.</summary>
    public double Levelling { get; set; } = 1;

    /// <summary>
    /// The idle time that a station may have, in average jobs and within limits: how finely a search must pack.
    /// </summary>
    public double Slack { get; private set; }

    /// <param name="cycle">The cycle time to fit, in ticks; null for any.</param>
    /// <param name="evenLoad">What each operator would need if the work were shared perfectly.</param>
    public void Aim(Fraction? cycle, double evenLoad)
    {
        var problem = allocation.Problem;
        var limit = cycle?.ToDouble() ?? double.MaxValue;
        Slack = Math.Clamp((limit - evenLoad) * perTick, LeastSlack, MostSlack);
        overloadFee = OverloadFeePerSlack * Slack;

        // Near the limit, loads count as even up to half way there, which leaves the search more freedom.
        if (limit < LooseCycle * evenLoad)
            evenLoad += Math.Max(0, limit - evenLoad) / 2;
        var byKind = new long[]?[problem.Floor.Speeds.Length];
        for (var station = 0; station < allocation.Stations.Length; station++)
        {
            var kind = allocation.Stations[station].Kind;
            var own = byKind[kind] ??= problem.Capacities(kind, cycle);
            for (var level = 0; level < levels; level++)
            {
                capacities[(station * levels) + level] = own[level];
                evenLoads[(station * levels) + level] =
                    evenLoad * problem.Floor.Paces[kind] * problem.ReplicaLevels[level];
            }
        }
    }

    public long Capacity(int station) => capacities[Entry(station)];

    public bool IsAtFault(int station) => allocation.Need(station) > Capacity(station) || Breaches(station) > 0;

    /// <summary>How much a station has been at fault of late.</summary>
    public double Weight(int station) => timeWeights[station] + ruleWeights[station];

    /// <summary>The cost of a station's busy time after some relocations.</summary>
    public double OfLoads(int station, ReadOnlySpan<Relocation> relocations)
    {
        var cost = OfTime(station, allocation.Stations[station].PeakAfter(relocations, station, byModel));
        if (byModel.Length == 0)
            return cost;
        var even = new Vector<double>(evenLoads[Entry(station)]);
        var capacity = new Vector<double>(Capacity(station));
        var fee = new Vector<double>(overloadFee / perTick);
        var squares = Vector<double>.Zero;
        var overloads = Vector<double>.Zero;
        for (var entry = 0; entry < byModel.Length; entry++)
        {
            var above = Vector.MaxNative(byModel[entry] - even, default);
            squares += above * above;
            var over = byModel[entry] - capacity;
            var charged = Vector.ConditionalSelect(Vector.GreaterThan(over, default), over + fee, default);
            overloads += modelWeights[(station * byModel.Length) + entry] * charged;
        }

        return cost + (perTick * Vector.Sum((squares * (Levelling * PerSquaredModelExcess * perTick)) + overloads));
    }

    /// <summary>The cost of a station's own breaches.</summary>
    public double OfRules(int station) => ruleWeights[station] * OwnBreaches(station);

    /// <summary>What a position costs beyond its stations' busy times: waits, margins and breaches.</summary>
    public double OfPosition(int position, out bool isAtFault)
    {
        double cost = 0;
        isAtFault = false;
        for (var station = position * allocation.Sides; station < (position + 1) * allocation.Sides; station++)
        {
            var need = allocation.Need(station);
            var breaches = Breaches(station);
            cost += OfTime(station, need) - OfTime(station, allocation.Stations[station].Peak);
            cost += ruleWeights[station] * breaches;
            isAtFault |= breaches > 0 || need > Capacity(station);
        }

        return cost;
    }

    /// <summary>By how much each model's load on one leg of a station passes what would be even there.</summary>
    public void Excess(in Place place, Span<float> excess)
    {
        var even = evenLoads[Entry(place.Station)];
        excess[0] = (float)(allocation.Stations[place.Station].PeakAfter([], -1, byModel) - even);
        var loads = MemoryMarshal.Cast<Vector<double>, double>(byModel.AsSpan());
        var first = place.Leg * allocation.Table.Blocks * Vector<double>.Count;
        for (var model = 0; model < excess.Length && byModel.Length > 0; model++)
            excess[model] = (float)(loads[first + model] - even);
    }

    /// <summary>Lets all weights sink, and raises those of what is at fault.</summary>
    /// <param name="atFault">Gets the stations at fault.</param>
    public void Reweigh(List<int> atFault)
    {
        atFault.Clear();
        for (var station = 0; station < timeWeights.Length; station++)
        {
            if (IsAtFault(station))
                atFault.Add(station);
            timeWeights[station] = Math.Max(LeastTimeWeight, timeWeights[station] * Decay);
            ruleWeights[station] = Math.Max(LeastRuleWeight, ruleWeights[station] * Decay);
        }

        for (var entry = 0; entry < modelWeights.Length; entry++)
            modelWeights[entry] *= ModelDecay;
        foreach (var station in atFault)
        {
            // Where many stations are overloaded none is stubborn, so they share the growth.
            if (allocation.Need(station) > Capacity(station))
                timeWeights[station] = Math.Min(MostWeight, timeWeights[station] * (1 + (Growth / atFault.Count)));
            if (Breaches(station) > 0)
                ruleWeights[station] = Math.Min(MostWeight, ruleWeights[station] * (1 + Growth));
            RaiseModelWeights(station);
        }
    }

    private void RaiseModelWeights(int station)
    {
        allocation.Stations[station].PeakAfter([], -1, byModel);
        for (var entry = 0; entry < byModel.Length; entry++)
        {
            var isOver = Vector.GreaterThan(byModel[entry], new Vector<double>(Capacity(station)));
            modelWeights[(station * byModel.Length) + entry] += Vector.ConditionalSelect(
                isOver,
                new Vector<double>(ModelGrowth),
                default
            );
        }
    }

    private int Entry(int station) => levels == 1 ? station : (station * levels) + allocation.Stations[station].Level;

    // It never falls as the need rises, so the cost of the busy time alone is a lower limit.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double OfTime(int station, long need)
    {
        var entry = Entry(station);
        var load = need * perTick;
        var above = double.MaxNative(0, load - (evenLoads[entry] * perTick));
        var unevenness =
            (above * (PerExcess + (PerSquaredExcess * double.MinNative(above, 1)))) + (PerSquaredLoad * load * load);
        var overload = need - capacities[entry];
        return (Levelling * unevenness)
            + (overload > 0 ? timeWeights[station] * (overloadFee + (overload * perTick)) : 0);
    }

    private double Breaches(int station)
    {
        var unsynchronised = allocation.Sequencer?.Breaches[station / allocation.Sides] ?? 0;
        return OwnBreaches(station) + (allocation.Stations[station].Count > 0 ? unsynchronised : 0);
    }

    // In a station that is to close, each job is a breach, and the longer the graver.
    private double OwnBreaches(int station)
    {
        var load = allocation.Stations[station];
        var closing = isClosed[station] ? PerClosingJob * (load.Count + (load.Work * perTick)) : 0;
        return load.Breaches + load.MissingMates + closing;
    }
}
