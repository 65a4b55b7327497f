using Taktwise.Methods;

namespace Taktwise.CpSat;

/// <summary>
/// The methods that use the CP-SAT solver of OR-Tools. Its native library is loaded only when a search needs it.
/// </summary>
public static class CpSatMethods
{
    /// <summary>
    /// CP-SAT alone, for every layout, rule and objective. It throws <see cref="LineException"/> for a line that it
    /// cannot model exactly, such as one to smooth with set-up times, stations of unequal speed or workers of unequal
    /// pace.
    /// </summary>
    public static Method CpSat { get; } = new CpSatMethod(asProver: false);

    /// <summary>The built-in engine, with CP-SAT beside it on small lines that the engine is slow to prove.</summary>
    public static Method Auto { get; } = new AutoMethod(new CpSatMethod(asProver: true));

    /// <summary>Every method that the command, the workbench and the HTTP API offer, the default first.</summary>
    internal static Method[] All => [Auto, CpSat, .. PublishedMethod.All];
}
