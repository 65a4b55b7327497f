using Taktwise.Search;

namespace Taktwise;

/// <summary>A way to balance a line.</summary>
public abstract class Method
{
    private protected Method()
    {
    }

    /// <summary>The built-in engine, which handles every layout, rule and objective.</summary>
    public static Method Auto { get; } = new AutoMethod(null);

    /// <summary>The name by which the command line and results know the method.</summary>
    public abstract string Name { get; }

    /// <summary>Searches until the run is over, offering it each better balance and bound.</summary>
    internal abstract void Search(Run run);

    /// <summary>Searches briefly for any balance, or a proof that there is none, to explain an infeasible line.</summary>
    internal virtual void FindAny(Run run) => Auto.FindAny(run);
}
