namespace Taktwise;

/// <summary>The time to take up a tool.</summary>
internal sealed class ToolChangeTimeRule() : ChangeoverRule("toolChangeTime")
{
    public override string Title => "Time to change tool";

    public override string Help => "Counted before each task that uses a tool which the one before it did not.";

    public override decimal? Of(Line owner) => owner.ToolChangeTime;

    public override Line With(Line owner, decimal? value) => owner with { ToolChangeTime = value };

    public override bool Applies(Line line) => line.Tasks.Any(task => task.Tools.Length > 0);

    protected override string ClauseText(decimal value) => $"changing tool takes {Wording.Exact(value)}";
}
