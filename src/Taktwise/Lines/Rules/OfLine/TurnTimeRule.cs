namespace Taktwise;

/// <summary>The time to turn or lift the product.</summary>
internal sealed class TurnTimeRule() : ChangeoverRule("turnTime")
{
    public override string Title => "Time to turn the product";

    public override string Help => "Counted between two tasks that need the product in different orientations.";

    public override decimal? Of(Line owner) => owner.TurnTime;

    public override Line With(Line owner, decimal? value) => owner with { TurnTime = value };

    public override bool Applies(Line line) => line.Tasks.Any(task => task.Orientation is not null);

    protected override string ClauseText(decimal value) => $"turning the product takes {Wording.Exact(value)}";
}
