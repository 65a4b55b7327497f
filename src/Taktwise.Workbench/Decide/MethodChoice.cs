using Taktwise.CpSat;
using Taktwise.Methods;

namespace Taktwise.Workbench.Decide;

/// <summary>A method on the form: whether it is ticked, and the parameters typed for it.</summary>
internal sealed class MethodChoice(Method method, string summary)
{
    public string Name => method.Name;

    public string Summary => summary;

    /// <summary>As on the command line, CP-SAT alone runs only when asked for.</summary>
    public bool IsTicked { get; set; } = method != CpSatMethods.CpSat;

    public Parameter[] Parameters => (method as PublishedMethod)?.Definition.Parameters ?? [];

    public Dictionary<Parameter, string> Typed { get; } = [];

    public static MethodChoice[] All() =>
        [
            new(CpSatMethods.Auto, "The built-in engine, and the default"),
            new(CpSatMethods.CpSat, "The OR-Tools constraint solver alone"),
            .. PublishedMethod.All.Select(each => new MethodChoice(each, each.Definition.Summary)),
        ];

    /// <summary>What the line has and the method lacks; null if it can take the line.</summary>
    public string? Unhandled(Line line) =>
        method is PublishedMethod published && published.Definition.Scope.Unhandled(line) is { Count: > 0 } names
            ? Wording.List(names, "or")
        : method == CpSatMethods.CpSat && line.Confidence is not null ? "confidence"
        : null;

    public string? Fault(Parameter parameter) =>
        Setting(parameter) is { } text && parameter.Read(text) is null ? $"Type {parameter.Wanted}." : null;

    public Method ToMethod() =>
        Parameters
            .Where(each => Setting(each) is not null)
            .Aggregate(method, (sofar, each) => ((PublishedMethod)sofar).With(each.Name, Setting(each)!));

    private string? Setting(Parameter parameter) =>
        Typed.GetValueOrDefault(parameter)?.Trim() is { Length: > 0 } text ? text : null;
}
