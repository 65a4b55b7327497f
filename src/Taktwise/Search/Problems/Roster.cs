using System.Numerics;

namespace Taktwise.Search;

/// <summary>
/// Who can man the stations, for the searches over crews: named workers, or, on a line with chosen replicas or set-up
/// times, as many operators alike as it could take.
/// </summary>
internal sealed class Roster
{
    // Leaves room for many stations' sums within a double's whole numbers.
    private const long MostCommonTicks = 1L << 44;

    public Roster(WorkerKind[] kinds, bool isNamed)
    {
        Kinds = kinds;
        IsNamed = isNamed;
        Workers = [.. kinds.SelectMany(kind => kind.Members).Order()];
        KindOf = new int[Workers.DefaultIfEmpty().Max() + 1];
        for (var kind = 0; kind < kinds.Length; kind++)
            Array.ForEach(kinds[kind].Members, worker => KindOf[worker] = kind);
        Unit = CommonUnit(kinds.Select(kind => kind.Tick));
        Longest = kinds.Select(kind => kind.Tick * kind.TotalSpan).DefaultIfEmpty().Max();
    }

    public WorkerKind[] Kinds { get; }

    public bool IsNamed { get; }

    /// <summary>Those present.</summary>
    public int[] Workers { get; }

    /// <summary>By worker.</summary>
    public int[] KindOf { get; }

    /// <summary>Every time of every worker is a multiple of this. With many paces it is far too fine to count in.</summary>
    public Fraction Unit { get; }

    /// <summary>The time in which anyone could do all the jobs, at speed 1.</summary>
    public Fraction Longest { get; }

    /// <summary>The largest amount of which each of these is a multiple.</summary>
    public static Fraction CommonUnit(IEnumerable<Fraction> amounts)
    {
        Fraction unit = 0L;
        foreach (var amount in amounts)
        {
            var divisor = BigInteger.GreatestCommonDivisor(
                unit.Numerator * amount.Denominator,
                amount.Numerator * unit.Denominator
            );
            unit = new(divisor, unit.Denominator * amount.Denominator);
        }

        return unit > 0L ? unit : 1L;
    }

    /// <summary>
    /// One tick for the standard times and all the workers', in which annealing counts.
    /// Where none fits them all, their times are rounded down to it, and nothing may be proved in it.
    /// </summary>
    public Fraction CommonTick(Fraction standardTick, long standardSpan)
    {
        var exact = CommonUnit([Unit, standardTick]);
        var finest = Fraction.Max(Longest, standardTick * standardSpan) / MostCommonTicks;
        return IsNamed ? Fraction.Max(exact, finest) : standardTick;
    }
}
