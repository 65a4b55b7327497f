namespace Taktwise;

/// <summary>How fast operators walk between their tasks' places.</summary>
internal sealed class WalkingSpeedRule() : ChangeoverRule("walkingSpeed")
{
    public override string Title => "Walking speed";

    public override string Help => "The distance walked in one time unit, in the unit of the tasks' x and y.";

    public override decimal? Of(Line owner) => owner.WalkingSpeed;

    public override Line With(Line owner, decimal? value) => owner with { WalkingSpeed = value };

    public override bool Applies(Line line) => line.Tasks.Any(task => task.X is not null || task.Y is not null);

    public override RuleField Field(Line line) => new(Title, Help) { Placeholder = "none" };

    public override void Validate(Validation check)
    {
        base.Validate(check);
        var line = check.Line;
        var farthest = line
            .Tasks.Select(task => Math.Max(Math.Abs(task.X ?? 0), Math.Abs(task.Y ?? 0)))
            .DefaultIfEmpty()
            .Max();
        if (line.WalkingSpeed is > 0 and <= Limits.Time and var speed && farthest > Limits.Time / 4 * speed)
            check.Fault(
                FaultCode.OutOfRange,
                Key,
                $"At this walking speed a walk would take too long. Check its unit."
            );
    }

    protected override string Words(Line line, decimal value) =>
        $"{Wording.Exact(value)} in 1 {line.TimeUnit ?? "time unit"}";

    protected override string ClauseText(decimal value) => $"operators walk at a speed of {Wording.Exact(value)}";
}
