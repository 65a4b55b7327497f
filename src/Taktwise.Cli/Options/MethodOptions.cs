using System.CommandLine;
using Taktwise.CpSat;

namespace Taktwise.Cli.Options;

/// <summary>Turns method names, and the parameters given with <c>--set</c>, into methods.</summary>
internal sealed class MethodOptions
{
    public static IEnumerable<string> Names => CpSatMethods.All.Select(method => method.Name);

    public RepeatableFlag Set { get; } =
        new("--set", "NAME=VALUE", "Change a published method's parameter. See: taktwise methods METHOD.");

    /// <summary>The method of that name; <c>auto</c> for none.</summary>
    public static Method Named(string? name) => name is null ? CpSatMethods.Auto : Find(name);

    /// <summary>Each setting goes to the methods that have its parameter, and at least one must.</summary>
    public Method[] Apply(IEnumerable<Method> chosen, ParseResult args)
    {
        Method[] methods = [.. chosen.DistinctBy(method => method.Name)];
        foreach (var setting in Set.All(args))
        {
            if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var value])
                throw new UsageException($"--set takes a name and a value, such as ants=20, not '{setting}'.");
            var known = methods
                .OfType<PublishedMethod>()
                .SelectMany(method => method.Definition.Parameters, (_, parameter) => parameter.Name)
                .Distinct()
                .ToList();
            if (!known.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                var whose = methods is [var only]
                    ? (only as PublishedMethod)?.Definition.Name ?? only.Name
                    : "these methods";
                throw new UsageException(
                    $"There is no parameter '{name}' for {whose}. "
                        + (
                            known.Count > 0
                                ? $"The parameters are: {string.Join(", ", known)}."
                                : "--set is for the published methods; see: taktwise methods"
                        )
                );
            }

            methods = Array.ConvertAll(methods, method =>
                method is PublishedMethod published && published.Definition.Find(name) is not null
                    ? With(published, name, value)
                    : method
            );
        }

        return methods;
    }

    private static Method Find(string name) =>
        Array.Find(CpSatMethods.All, method => method.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new UsageException(
            $"There is no method '{name}'.{Spelling.Suggest(name, Names)} The methods are: {string.Join(", ", Names)}."
        );

    private static PublishedMethod With(PublishedMethod method, string name, string value)
    {
        try
        {
            return method.With(name, value);
        }
        catch (ArgumentException exception)
        {
            throw new UsageException(exception.Message);
        }
    }
}
