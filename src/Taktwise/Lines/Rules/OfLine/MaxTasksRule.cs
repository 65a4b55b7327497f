namespace Taktwise;

/// <summary>The most tasks that one station may have.</summary>
internal sealed class MaxTasksRule() : LimitRule("maxTasks")
{
    public override string Title => "Tasks per station at most";

    public override string Help => "The most tasks at one station. Replicas do not raise it.";

    public override bool IsWhole => true;

    public override decimal? Of(Line owner) => owner.MaxTasks;

    public override Line With(Line owner, decimal? value) => owner with { MaxTasks = (int?)value };

    protected override string ClauseText(decimal value) => $"a station has at most {Wording.Count((int)value, "task")}";
}
