using System.CommandLine;

namespace Taktwise.Cli.Options;

/// <summary>The options that change the line that a file describes.</summary>
internal sealed class LineOptions
{
    private readonly Flag cycle = new("--cycle", "TIME", "The cycle time: the longest that a station may need.");
    private readonly Flag available = new(
        "--available",
        "TIME",
        "The working time, such as 7.5h. The cycle time is this over the demand."
    );
    private readonly Flag demand = new("--demand", "UNITS", "The units wanted in the available time.");
    private readonly Flag operators = new("--operators", "N", "The most people that the line may use.", "--stations");
    private readonly Flag objective = new(
        "--objective",
        "operators|cycle|smooth",
        "What to minimise. Default: operators if there is a cycle time, else cycle."
    );
    private readonly Flag replicateAbove = new(
        "--replicate-above",
        "TIME",
        "Run a station in parallel copies when one of its tasks is longer than this."
    );
    private readonly Flag capacity = new(
        "--capacity",
        "every-model|average",
        "Whether each model, or only the mix, must fit the cycle time."
    );
    private readonly Flag confidence = new(
        "--confidence",
        "SHARE",
        "The probability, such as 95% or 0.95, with which each station must finish in time."
    );
    private readonly Flag timeUnit = new(
        "--time-unit",
        "UNIT",
        "The unit that the file's times are in, such as s, min or h."
    );
    private readonly LayoutOptions shape = new();

    public Option[] All =>
        [cycle, available, demand, operators, objective, .. shape.All, replicateAbove, capacity, confidence, timeUnit];

    /// <summary>The line with the options applied. <paramref name="note"/> is told whatever was assumed or worked out.</summary>
    public Line Apply(Line line, ParseResult args, Action<string> note)
    {
        var cycleTime = Duration.Read(cycle, args);
        var horizon = Duration.Read(available, args);
        var threshold = Duration.Read(replicateAbove, args);
        var units = demand.Positive(args);
        var people = operators.Whole(args);
        if (cycleTime is not null && (horizon is not null || units is not null))
            throw new UsageException("Give the cycle time one way: --cycle, or --available with --demand.");

        line = shape.Apply(line, args) with
        {
            TimeUnit = timeUnit.Text(args) ?? line.TimeUnit,
            Objective = objective.Choice<Objective>(args) ?? line.Objective,
            Capacity = capacity.Choice<CapacityRule>(args) ?? line.Capacity,
            Confidence = confidence.Share(args) ?? line.Confidence,
        };
        if (
            line.TimeUnit is null
            && (cycleTime?.HasUnit == true || horizon?.HasUnit == true || threshold?.HasUnit == true)
        )
        {
            note("The line names no time unit, so its times are taken as seconds. Give --time-unit if they are not.");
            line = line with { TimeUnit = "s" };
        }

        if (threshold is not null)
            line = line with
            {
                ReplicateAbove = AsDecimal(InUnitOf(line, threshold))
                    ?? throw replicateAbove.Refuse(args, $"a time that is an exact decimal in {line.TimeUnit}"),
            };

        var demandInFile = line.Demand ?? (line.Models.Count > 0 ? line.Models.Sum(model => model.Demand) : null);
        var horizonInFile = line.Horizon;
        if (cycleTime is not null || horizon is not null || people is not null)
            line = line with { CycleTime = null, Horizon = null, Demand = null, Operators = people };
        if (cycleTime is not null)
            return AsDecimal(InUnitOf(line, cycleTime)) is { } exact
                ? line with
                {
                    CycleTime = exact,
                }
                : WithHorizon(line, InUnitOf(line, cycleTime), 1);
        if (horizon is null && units is null)
            return line;

        line = WithHorizon(
            line,
            horizon is not null
                ? InUnitOf(line, horizon)
                : horizonInFile
                    ?? throw new UsageException(
                        "--demand needs the working time too: add --available, such as --available 7.5h."
                    ),
            units
                ?? (
                    demandInFile > 0
                        ? demandInFile.Value
                        : throw new UsageException(
                            "--available needs the units wanted too: add --demand, such as --demand 600."
                        )
                )
        );
        note(
            $"The available time over the demand gives a cycle time of {Wording.Time(line, line.CycleLimit!.Value.ToDecimal())}."
        );
        return line;
    }

    /// <summary>Explains an objective of the file's that the options have left without what it needs. The solver words other gaps.</summary>
    public void CheckGoal(Line line, ParseResult args)
    {
        var replacer = Array.Find([cycle, available, operators], flag => flag.Text(args) is not null);
        if (
            replacer is null
            || line.Objective is null
            || objective.Text(args) is not null
            || GoalValidator.Check(line).Count == 0
        )
            return;
        var (need, mend) =
            line.Goal == Objective.Operators
                ? ("a cycle time", "--cycle, or give --objective cycle")
                : ("a number of operators", "--operators, or give --objective operators");
        throw new UsageException(
            $"The file's objective, '{line.Goal.ToString().ToLowerInvariant()}', needs {need}, and {replacer.Name} drops any that the file gives. Add {mend}."
        );
    }

    public static Fraction InUnitOf(Line line, Duration time) =>
        !time.HasUnit ? time.Amount
        : TimeUnit.SecondsIn(line.TimeUnit) is { } seconds ? (Fraction)time.Amount / seconds
        : throw new UsageException(
            $"Times cannot be converted to the line's unit, '{line.TimeUnit}'. Give them as bare numbers in that unit, or give --time-unit s, min or h."
        );

    private static decimal? AsDecimal(Fraction time) => time.ToDecimal() == time ? time.ToDecimal() : null;

    /// <summary>A horizon with no exact decimal, such as 440 min in hours, is scaled up with its demand so that the quotient stays exact.</summary>
    public static Line WithHorizon(Line line, Fraction horizon, decimal units) =>
        AsDecimal(horizon) is { } exact
            ? line with
            {
                CycleTime = null,
                Horizon = exact,
                Demand = units,
            }
            : line with
            {
                CycleTime = null,
                Horizon = (decimal)horizon.Numerator,
                Demand = units * (decimal)horizon.Denominator,
            };
}
