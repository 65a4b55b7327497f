namespace Taktwise.Search;

/// <summary>Solves the packing relaxation of the next target's trial, and teaches the goal the scale that comes of it.</summary>
internal sealed class Relaxing(Goal goal) : Activity
{
    private const int MostJobsOneByOne = 400;

    private Trial? trial;
    private Relaxation? relaxation;
    private bool isBySize;
    private double taught;

    public override double Share => goal.Problem.IsPlain ? 0.3 : 1;

    public override long Work()
    {
        if (relaxation is null)
        {
            var next = goal.Next.Trial;
            if (next == trial || next.IsHopeless)
                return 0;
            trial = next;
            Begin(bySize: trial.Problem.Count > MostJobsOneByOne);
            return 0;
        }

        var before = relaxation.Steps;
        relaxation.Advance(Slice);
        var steps = relaxation.Steps - before;

        // Each scale slows every search a little, so an unfinished one is passed on only when it gains an operator.
        if (relaxation.Best is { } scale && scale.Operators > taught && (relaxation.IsFinished || scale.Operators > trial!.Scales.Bound + 1e-6))
        {
            taught = scale.Operators;
            goal.Learn(trial!, scale);
        }

        if (relaxation.HasGivenUp && !isBySize)
            Begin(bySize: true);
        else if (relaxation.IsFinished)
            relaxation = null;
        return steps;
    }

    private void Begin(bool bySize)
    {
        (isBySize, taught) = (bySize, 0);
        relaxation = !bySize ? new Relaxation(trial!, new StationPricer(trial!))
            : trial!.Problem.ReplicaLevels.Length == 1 ? new Relaxation(trial, new SizePricer(trial))
            : null;
    }
}
