namespace Taktwise.Cli.Studies;

/// <summary>The range in which a case's optimum is known to lie. Infinity stands for a case with no balance.</summary>
internal sealed record KnownValue(double? Lower, double? Upper)
{
    public const string Better = "better",
        Equal = "equal",
        Worse = "worse",
        Contradicts = "contradicts";

    // Published tables round their values.
    private const double Tolerance = 1e-4;

    /// <summary>How a result stands against the best known, or nothing where that is not known.</summary>
    public string Compare(SolveStatus status, double? value, double bound)
    {
        if (status == SolveStatus.Infeasible)
        {
            value = double.PositiveInfinity;
            bound = double.PositiveInfinity;
        }
        return value < Lower - Tolerance || bound > Upper + Tolerance ? Contradicts
            : Upper is null ? ""
            : value < Upper - Tolerance ? Better
            : value <= Upper + Tolerance ? Equal
            : Worse;
    }
}
