using System.Numerics;
using System.Runtime.CompilerServices;

namespace Taktwise.Search;

/// <summary>
/// Draws the changes that the local searches try: a shift of one job, a swap with one or two others, and a move of a
/// whole station. A job takes its together and synchronous mates along, and pushes on the jobs that it would overtake.
/// </summary>
internal sealed class Neighbourhood(Allocation allocation, Change change, SplitMix random)
{
    private const int NearStages = 3;
    private const int MostPushed = 16;

    // Of a hundred destinations: beyond the job's range, near its place, and across the U. The rest are anywhere in its
    // range.
    private const int PushShare = 5;
    private const int NearShare = 45;
    private const int AcrossShare = 5;

    // Of a hundred shifts: those that are swaps; and of those, with a second job going, a second coming, and any
    // partner.
    private const int SwapShare = 97;
    private const int SecondGoingShare = 20;
    private const int SecondComingShare = 32;
    private const int AnyPartnerShare = 12;

    private readonly Job[] jobs = allocation.Problem.Jobs;
    private readonly Precedence order = allocation.Problem.Order;
    private readonly Place[] places = allocation.Places;
    private readonly StationLoad[] stations = allocation.Stations;
    private readonly LoadTable table = allocation.Table;
    private readonly Vector<double>[] wanted = new Vector<double>[allocation.Table.Blocks];
    private readonly bool isU = allocation.Problem.IsU;
    private readonly int lastStage = allocation.Stages - 1;
    private int mostJobs;

    /// <summary>The jobs that must stay at their stations.</summary>
    public bool[] IsPinned { get; set; } = new bool[allocation.Problem.Count];

    /// <summary>The stations that may take no job in.</summary>
    public bool[] IsClosed { get; } = new bool[allocation.Stations.Length];

    /// <summary>Whether jobs may only change legs and sides, and keep their positions.</summary>
    public bool KeepsPositions { get; set; }

    /// <summary>
    /// Fills the change with a move of this job to a random place. If it returns false, undo the change.
    /// </summary>
    public bool Propose(int job)
    {
        var from = places[job];
        var (first, last) = change.Range(job);
        var kind = random.Below(100);
        if (jobs[job].Together.Length > 0 && stations[from.Station].MissingMates > 0 && kind % 2 == 0)
        {
            var mate = places[jobs[job].Together[random.Below(jobs[job].Together.Length)]];
            return Propose(job, NearestLeg(mate, first, last));
        }

        var isPush = kind < PushShare;
        int stage;
        if (KeepsPositions)
            stage = allocation.StageOf(from.Position, isU ? 1 - from.Leg : 0);
        else if (isPush)
            stage = random.Below(2) == 0 ? first - 1 - random.Below(NearStages) : last + 1 + random.Below(NearStages);
        else if (kind < PushShare + NearShare)
            stage = Between(Math.Max(first, from.Stage - NearStages), Math.Min(last, from.Stage + NearStages));
        else if (kind < PushShare + NearShare + AcrossShare && isU)
            stage = allocation.Stages - 1 - from.Stage + Between(-1, 1);
        else
            stage = Between(first, last);
        if (stage < 0 || stage >= allocation.Stages)
            return false;
        var side =
            allocation.Sides == 1 ? 0
            : jobs[job].Side >= 0 ? jobs[job].Side
            : random.Below(allocation.Sides);
        return Propose(job, allocation.PlaceAt(stage, side));
    }

    /// <summary>A random place near the job that it can take without pushing another.</summary>
    public Place Destination(int job)
    {
        var (first, last) = change.Range(job);
        var from = places[job].Stage;
        var stage = Between(Math.Max(first, from - NearStages), Math.Min(last, from + NearStages));
        return allocation.PlaceAt(stage, allocation.Sides == 1 ? 0 : random.Below(allocation.Sides));
    }

    /// <summary>
    /// Fills the change with a move of the job to this place, and perhaps of others the opposite way.
    /// </summary>
    public bool Propose(int job, in Place to)
    {
        var from = places[job];

        // Staying put is a change too where it gives the job another turn.
        if (from == to)
            return allocation.Sequencer is { } sequencer && sequencer.Waits[from.Position] && change.Add(job, to);
        mostJobs = KeepsPositions ? Change.MostJobs : MostPushed;
        if (!Shift(job, to))
            return false;
        var source = stations[from.Station];
        var target = stations[to.Station];
        if (target.Count == 0 || from.Station == to.Station || random.Below(100) >= SwapShare)
            return true;
        if (random.Below(100) < SecondGoingShare && !TryAlso(source, to))
            return false;
        if (random.Below(100) < SecondComingShare && !TryAlso(target, from))
            return false;
        var partner =
            random.Below(100) < AnyPartnerShare ? target.Jobs[random.Below(target.Count)] : BestPartner(from, to);
        return partner < 0 || SendBack(partner, from);
    }

    /// <summary>Fills the change with a move of all the station's jobs to a vacant station nearby.</summary>
    public bool ProposeVacancy(int station)
    {
        var position = (station / allocation.Sides) + Between(-NearStages, NearStages);
        if (position < 0 || position >= allocation.Positions.Length || stations[station].Count == 0)
            return false;
        var side = random.Below(allocation.Sides);
        if (stations[(position * allocation.Sides) + side].Count > 0)
            return false;
        mostJobs = Change.MostJobs;
        foreach (var job in stations[station].Jobs)
        {
            var to = allocation.PlaceAt(allocation.StageOf(position, places[job].Leg), side);
            if (!change.Has(job) && !Shift(job, to))
                return false;
        }

        return true;
    }

    /// <summary>Adds to the change that two stations trade all their jobs, if precedence allows that.</summary>
    public bool ProposeTrade(int one, int other)
    {
        if (!SendAll(one, other) || !SendAll(other, one))
            return false;
        foreach (ref readonly var relocation in change.Relocations)
        {
            var (first, last) = allocation.Range(relocation.Job);
            if (relocation.To.Stage < first || relocation.To.Stage > last)
                return false;
        }

        return true;
    }

    /// <summary>Adds to the change that a station gives another about so much work, as far as precedence allows.</summary>
    public bool ProposeHandover(int from, int to, double work)
    {
        int[] given = [.. stations[from].Jobs];
        Array.Sort(given, (a, b) => to > from ? b - a : a - b);
        mostJobs = Change.MostJobs;
        foreach (var job in given)
        {
            var place = allocation.PlaceAt(allocation.StageOf(to / allocation.Sides, places[job].Leg), 0);
            if (change.Has(job) || table.Work[job] > 2 * work)
                continue;
            if (!Shift(job, place))
                return false;
            work -= table.Work[job];
        }

        return true;
    }

    /// <summary>Adds to the change that a job goes to a manned station, if it can without taking another along.</summary>
    public bool TryShiftAlone(int job, in Place to)
    {
        var (first, last) = allocation.Range(job);
        var isOpen = !IsClosed[to.Station] && stations[to.Station].Count > 0 && stations[to.Station].Allows(job);
        return isOpen
            && !IsPinned[job]
            && jobs[job].IsLoose
            && to.Stage >= first
            && to.Stage <= last
            && change.Add(job, to);
    }

    private bool SendAll(int from, int to)
    {
        var (position, side) = Math.DivRem(to, allocation.Sides);
        foreach (var job in stations[from].Jobs)
        {
            var place = allocation.PlaceAt(allocation.StageOf(position, places[job].Leg), side);
            if (!Admits(job, places[job], place) || !change.Add(job, place))
                return false;
        }

        return true;
    }

    private int Between(int first, int last) => first + random.Below(last - first + 1);

    // Sends a random job of a station to a place, if it can go there alone.
    private bool TryAlso(StationLoad station, in Place to)
    {
        var job = station.Jobs[random.Below(station.Count)];
        return !CanGo(job, to) || SendBack(job, to);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CanGo(int job, in Place to)
    {
        var (first, last) = change.Range(job);
        var other = isU ? lastStage - to.Stage : to.Stage;
        var isInRange = (to.Stage >= first & to.Stage <= last) | (other >= first & other <= last);
        return isInRange && stations[to.Station].Allows(job) && !change.Has(job);
    }

    // The job whose going back leaves the two stations most alike on all models; -1 if that is best done by none.
    private int BestPartner(in Place from, in Place to)
    {
        var blocks = table.Blocks;
        var source = stations[from.Station];
        var target = stations[to.Station];
        double least = 0;
        for (var block = 0; block < blocks; block++)
        {
            var times = (target.Busy(block) - source.Busy(block)) * 0.5;
            foreach (ref readonly var relocation in change.Relocations)
            {
                var sign =
                    (relocation.To.Station == to.Station ? 1 : 0) - (relocation.From.Station == to.Station ? 1 : 0);
                times += table.Times[(relocation.Job * blocks) + block] * sign;
            }

            wanted[block] = times;
            least += Vector.Dot(times, times);
        }

        var best = -1;
        var all = table.Times;
        var goal = wanted.AsSpan();
        foreach (var job in target.Jobs)
        {
            var own = all.AsSpan(job * blocks, goal.Length);
            var squares = Vector<double>.Zero;
            for (var block = 0; block < goal.Length; block++)
            {
                var miss = own[block] - goal[block];
                squares += miss * miss;
            }

            var distance = Vector.Sum(squares);
            if (distance < least && CanGo(job, from))
            {
                best = job;
                least = distance;
            }
        }

        return best;
    }

    private bool SendBack(int job, in Place vacated)
    {
        var (first, last) = change.Range(job);
        var to = NearestLeg(vacated, first, last);
        return ((to.Stage >= first && to.Stage <= last) || random.Below(100) < PushShare) && Shift(job, to);
    }

    // The place, or on a U the other leg of its station if that is nearer to these stages.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Place NearestLeg(in Place place, int first, int last)
    {
        if (!isU)
            return place;
        var other = allocation.StageOf(place.Position, 1 - place.Leg);
        var isNearer =
            Math.Max(0, Math.Max(first - other, other - last))
            < Math.Max(0, Math.Max(first - place.Stage, place.Stage - last));
        return isNearer ? allocation.PlaceAt(other, 0) : place;
    }

    private bool Shift(int job, in Place to)
    {
        var from = places[job];
        if (from == to || change.Relocations.Length >= mostJobs || !Admits(job, from, to) || !change.Add(job, to))
            return false;
        foreach (var mate in jobs[job].Together)
        {
            if (places[mate].Station != to.Station && !Shift(mate, places[mate].Leg == from.Leg ? to : OtherLeg(to)))
                return false;
        }

        foreach (var mate in jobs[job].Synchronous)
        {
            if (
                places[mate].Position != to.Position
                && !Shift(mate, allocation.PlaceAt(to.Stage, allocation.SideOf(places[mate])))
            )
                return false;
        }

        foreach (var other in to.Stage < from.Stage ? order.Previous[job] : order.Next[job])
        {
            var isOvertaken = to.Stage < from.Stage ? places[other].Stage > to.Stage : places[other].Stage < to.Stage;
            if (isOvertaken && !Push(other, to.Stage, to.Stage < from.Stage ? -1 : 1))
                return false;
        }

        return true;
    }

    private Place OtherLeg(in Place place) => allocation.PlaceAt(allocation.StageOf(place.Position, 1 - place.Leg), 0);

    // Moves a job to the first manned station that allows it, from a stage on in one direction.
    private bool Push(int job, int stage, int direction)
    {
        var from = places[job];
        var side = allocation.SideOf(from);
        if (KeepsPositions)
        {
            var to = OtherLeg(from);
            return (to.Stage - stage) * direction >= 0 && Shift(job, to);
        }

        for (
            var tried = 0;
            tried <= 2 * NearStages && stage >= 0 && stage < allocation.Stages;
            tried++, stage += direction
        )
        {
            var to = allocation.PlaceAt(stage, side);
            if (Admits(job, from, to) && (stations[to.Station].Count > 0 || change.Stations.Contains(to.Station)))
                return Shift(job, to);
        }

        return false;
    }

    // A job that is misplaced already may go anywhere, for it may have no proper place at all.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Admits(int job, in Place from, in Place to) =>
        from.Station == to.Station
            ? !(KeepsPositions && IsPinned[job])
            : (
                !IsPinned[job]
                && !IsClosed[to.Station]
                && (stations[to.Station].Allows(job) || !stations[from.Station].Allows(job))
            );
}
