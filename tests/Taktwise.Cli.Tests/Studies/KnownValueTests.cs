using Taktwise.Cli.Studies;

namespace Taktwise.Cli.Tests.Studies;

public class KnownValueTests
{
    private const double None = double.PositiveInfinity;

    [Theory]
    [InlineData(8, 10, SolveStatus.Feasible, 9.0, 8, "better")]
    [InlineData(8, 10, SolveStatus.Optimal, 10.00001, 10.00001, "equal")]
    [InlineData(8, 10, SolveStatus.Feasible, 11.0, 9, "worse")]
    [InlineData(8, 10, SolveStatus.Unknown, null, 9, "worse")]
    [InlineData(8, 10, SolveStatus.Feasible, 7.0, 6, "contradicts")]
    [InlineData(8, 10, SolveStatus.Optimal, 11.0, 11, "contradicts")]
    [InlineData(8, 10, SolveStatus.Infeasible, null, 0, "contradicts")]
    [InlineData(None, None, SolveStatus.Infeasible, null, 0, "equal")]
    [InlineData(None, None, SolveStatus.Unknown, null, 3, "worse")]
    [InlineData(None, None, SolveStatus.Feasible, 5.0, 3, "contradicts")]
    public void A_result_is_placed_against_the_known_range(
        double lower,
        double upper,
        SolveStatus status,
        double? value,
        double bound,
        string verdict
    ) => Assert.Equal(verdict, new KnownValue(lower, upper).Compare(status, value, bound));
}
