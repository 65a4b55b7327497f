using Taktwise.Methods;

namespace Taktwise;

/// <summary>A way to balance a line.</summary>
public abstract class Method
{
    private protected Method() { }

    /// <summary>The built-in engine, which handles every layout, rule and objective.</summary>
    public static Method Auto { get; } = new AutoMethod(null);

    /// <summary>The name by which the command line and results know the method.</summary>
    public abstract string Name { get; }

    /// <summary>Whether it can go on from a balance that the user gives.</summary>
    internal virtual bool TakesStart => true;

    /// <summary>Whether it may end before the time limit with neither a balance nor a proof.</summary>
    internal virtual bool MayGiveUp => false;

    /// <summary>A method of your own. Every balance that it offers is checked against every rule of the line.</summary>
    /// <param name="name">The name by which results know it.</param>
    /// <param name="search">
    /// Called once for each solve of a valid line. The solve ends when it returns, and passes on what it throws.
    /// </param>
    public static Method Create(string name, Action<MethodRun> search)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(search);
        return new OwnMethod(name, search);
    }

    /// <summary>Searches until the run is over, offering it each better balance and bound.</summary>
    internal abstract void Search(Run run);

    /// <summary>
    /// Searches briefly for any balance, or a proof that there is none, to explain an infeasible line.
    /// </summary>
    internal virtual void FindAny(Run run) => Auto.FindAny(run);

    private sealed class OwnMethod(string name, Action<MethodRun> search) : Method
    {
        public override string Name => name;

        internal override bool MayGiveUp => true;

        internal override void Search(Run run)
        {
            try
            {
                search(new MethodRun(run));
            }
            catch (OperationCanceledException) when (run.IsOver)
            {
                // The usual way to heed a token.
            }
        }
    }
}
