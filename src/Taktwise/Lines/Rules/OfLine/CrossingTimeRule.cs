namespace Taktwise;

/// <summary>The time to walk from one leg of a U to the other.</summary>
internal sealed class CrossingTimeRule() : ChangeoverRule("crossingTime")
{
    public override string Title => "Time to cross between legs";

    public override string Help => "On a U line, counted twice at a station with tasks on both legs.";

    public override decimal? Of(Line owner) => owner.CrossingTime;

    public override Line With(Line owner, decimal? value) => owner with { CrossingTime = value };

    public override bool Applies(Line line) => line.Layout == Layout.U;

    protected override string ClauseText(decimal value) => $"crossing between the legs takes {Wording.Exact(value)}";
}
