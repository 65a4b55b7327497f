namespace Taktwise;

/// <summary>Where on the product a task is done. It binds only through <see cref="WalkingSpeedRule"/>.</summary>
internal sealed class CoordinateRule(bool isAlong) : NumberRule<WorkTask>(isAlong ? "x" : "y")
{
    public override string Title => Key;

    public override string Help =>
        $"How far {(isAlong ? "along" : "across")} the product the task is done, for walking. Empty is 0.";

    public override bool IsDescriptive => true;

    public override decimal? Of(WorkTask owner) => isAlong ? owner.X : owner.Y;

    public override WorkTask With(WorkTask owner, decimal? value) =>
        isAlong ? owner with { X = value } : owner with { Y = value };

    public override void Validate(Validation check, WorkTask owner, int index)
    {
        if (Of(owner) is { } place && Validation.NumberFault(Math.Abs(place)) is { } fault)
            check.Report(Key, $"The {Key} of task {owner.Id:task}", fault, index);
    }
}
