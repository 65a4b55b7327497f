using Taktwise.Planning;

namespace Taktwise.CpSat.Staffing;

/// <summary>What a lineup without rings makes, and the shares with which it does.</summary>
internal static class LineupShares
{
    private const double Nothing = 1e-11;

    /// <summary>0 if an operation has nobody.</summary>
    public static double Output(this Lineup lineup) =>
        lineup.IsCovered ? Groups(lineup).Min(tree => tree.MostOutput()) : 0;

    /// <summary>Shares that load the people of each group evenly. Links that then carry nothing are dropped.</summary>
    public static Duty[] Duties(this Lineup lineup)
    {
        lineup = lineup.Copy();
        List<(int Person, int Op, double Share)> shares;
        do
        {
            shares = [.. Groups(lineup).SelectMany(tree => tree.Shares(tree.MostOutput()))];
            foreach (var (person, op, _) in shares.Where(each => each.Share < Nothing))
                lineup.Take(person, op);
        } while (shares.Exists(each => each.Share < Nothing));

        // Each kind's workers are taken in the order of the line's list.
        return
        [
            .. shares
                .GroupBy(each => each.Person, each => (lineup.Problem.Tasks[each.Op], each.Share))
                .GroupBy(own => lineup.People[own.Key])
                .SelectMany(same =>
                    same.Select((own, k) => new Duty(same.Key.Workers.Count > 0 ? same.Key.Workers[k] : null, [.. own]))
                ),
        ];
    }

    private static IEnumerable<ShareTree> Groups(Lineup lineup)
    {
        var tree = new ShareTree(lineup);
        for (var op = 0; op < lineup.Problem.Count; op++)
        {
            if (!tree.IsWalked(op))
                yield return tree.Walk(op) ? tree : throw new InvalidOperationException("The shares form a ring.");
        }
    }
}
