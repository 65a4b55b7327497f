namespace Taktwise.Methods;

/// <summary>What a published method is, apart from the user's settings.</summary>
internal sealed record Definition(
    string Name,
    string Summary,
    MethodScope Scope,
    Action<PublishedRun> Procedure,
    Parameter[] Parameters
)
{
    public Parameter? Find(string name) =>
        Array.Find(Parameters, each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
