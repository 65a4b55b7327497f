namespace Taktwise;

/// <summary>The side that a pinned worker stands on. It is blamed and relaxed with the pin.</summary>
internal sealed class PinnedSideRule() : TextRule<Worker>("side")
{
    public override string Name => "a worker's pinned side";

    public override string Help => "On a sided line, the side of the pinned position. Empty for any.";

    public override string? Of(Worker owner) => owner.Side;

    public override Worker With(Worker owner, string? value) => owner with { Side = value };

    public override void Validate(Validation check, Worker owner, int index)
    {
        var line = check.Line;
        if (owner.Side is not { } side)
            return;
        if (owner.Station is null)
        {
            check.WorkerFault(
                FaultCode.MissingValue,
                Key,
                index,
                $"Worker {owner.Id:worker} is pinned to a side but to no position. "
                    + $"Give the position too, or remove the side."
            );
        }
        else if (line.IsSided && !line.SideNames.Contains(side))
        {
            check.WorkerFault(
                FaultCode.UnknownSide,
                Key,
                index,
                $"Worker {owner.Id:worker} has the side \"{side:given}\", "
                    + $"but the line's sides are {Wording.List(line.SideNames)}.{check.Suggest(side, line.SideNames)}"
            );
        }
    }
}
