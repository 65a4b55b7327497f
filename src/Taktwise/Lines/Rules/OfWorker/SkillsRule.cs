namespace Taktwise;

/// <summary>The skills that a worker has. One that no task calls for is harmless.</summary>
internal sealed class SkillsRule() : NamesRule<Worker>("skills")
{
    public override string Help => "The worker may do a task that calls for a skill only if it is listed here.";

    public override IReadOnlyList<string> Of(Worker owner) => owner.Skills;

    public override Worker With(Worker owner, IReadOnlyList<string> value) => owner with { Skills = value };

    public override void Validate(Validation check, Worker owner, int index)
    {
        if (owner.Skills.Any(string.IsNullOrWhiteSpace))
        {
            check.WorkerFault(
                FaultCode.MissingValue,
                Key,
                index,
                $"Worker {owner.Id:worker} has a skill with no name. Name it or remove it."
            );
        }
    }
}
