using Taktwise.Methods;
using Taktwise.Methods.EqualPiles;
using Taktwise.Methods.EquipmentAndSpeed;
using Taktwise.Methods.IncompatibleTasks;
using Taktwise.Methods.MixedModel;

namespace Taktwise;

/// <summary>
/// A method from the literature, with its paper's parameters as defaults. It runs on one thread.
/// Solving a line that has a layout, objective or rule which it does not handle throws a <see cref="LineException"/>
/// that names them.
/// </summary>
public sealed class PublishedMethod : Method
{
    internal PublishedMethod(
        string name,
        string summary,
        MethodScope scope,
        Action<PublishedRun> procedure,
        params Parameter[] parameters
    )
        : this(new Definition(name, summary, scope, procedure, parameters), [], null, null) { }

    private PublishedMethod(
        Definition definition,
        Dictionary<string, string> settings,
        Action<string>? steps,
        Action<TradeOff>? tradeOffs
    )
    {
        Definition = definition;
        Settings = settings;
        Steps = steps;
        TradeOffs = tradeOffs;
    }

    /// <summary>Every published method, with its defaults.</summary>
    public static IReadOnlyList<PublishedMethod> All { get; } =
    [.. RuleMethods.All, .. OutputMethods.All, .. PileMethods.All, .. ThesisMethods.All];

    /// <summary>The method's name, followed by the parameters that were set: <c>antbal ants=20</c>.</summary>
    public override string Name =>
        Definition.Name
        + string.Concat(
            Definition
                .Parameters.Where(each => Settings.ContainsKey(each.Name))
                .Select(each => $" {each.Name}={Settings[each.Name]}")
        );

    internal override bool TakesStart => false;

    internal override bool MayGiveUp => true;

    internal Definition Definition { get; }

    internal Dictionary<string, string> Settings { get; }

    /// <summary>Told each line of a priority rule's working.</summary>
    internal Action<string>? Steps { get; }

    internal Action<TradeOff>? TradeOffs { get; }

    /// <summary>The method of that name, such as <c>antbal</c>.</summary>
    /// <exception cref="ArgumentException">There is none. The message lists the names.</exception>
    public static PublishedMethod Named(string name) =>
        All.FirstOrDefault(method => method.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new ArgumentException(
            $"There is no published method '{name}'. They are: {string.Join(", ", All.Select(method => method.Name))}."
        );

    /// <summary>A copy with one parameter changed. Numbers have a point for decimals.</summary>
    /// <exception cref="ArgumentException">
    /// The parameter is unknown or the value is bad. The message lists what is allowed.
    /// </exception>
    public PublishedMethod With(string parameter, string value)
    {
        var found = Definition.Find(parameter)
            ?? throw new ArgumentException(
                Definition.Parameters.Length == 0
                    ? $"{Definition.Name} has no parameters, so '{parameter}' cannot be set."
                    : $"{Definition.Name} has no parameter '{parameter}'. "
                        + $"Its parameters are: "
                        + $"{string.Join(", ", Definition.Parameters.Select(each => each.Name))}."
            );
        var read = found.Read(value)
            ?? throw new ArgumentException(
                $"The parameter {found.Name} of {Definition.Name} takes {found.Wanted}, not '{value}'."
            );
        return new(Definition, new(Settings) { [found.Name] = read }, Steps, TradeOffs);
    }

    /// <summary>
    /// A copy that reports, when its search ends, each trade-off in order of preference. Only <c>multi-product-gga</c>
    /// has any.
    /// </summary>
    public PublishedMethod WithTradeOffs(Action<TradeOff> report) => new(Definition, Settings, Steps, report);

    internal PublishedMethod WithSteps(Action<string> steps) => new(Definition, Settings, steps, TradeOffs);

    /// <summary>Why the method cannot take this line, or null if it can.</summary>
    internal LineError? Refusal(Line line) =>
        Definition.Scope.Unhandled(line) is { Count: > 0 } unhandled
            ? new(
                FaultCode.UnsupportedRule,
                $"The method {Definition.Name:method} does not handle "
                    + $"{Wording.List(unhandled, "or"):rules}. {Remedies.UseAuto}"
            )
            : null;

    internal override void Search(Run run)
    {
        if (Refusal(run.Line) is { } refusal)
            throw new LineException([refusal]);

        // Meeting the bound ends the run, so it waits while the method's own secondary goals are wanted.
        var attempt = new PublishedRun(run, this);
        if (!run.Settings.Polish)
            run.RaiseBound(attempt.WorkBound());
        Definition.Procedure(attempt);
        run.RaiseBound(attempt.WorkBound());
    }
}
