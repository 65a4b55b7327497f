namespace Taktwise.Search;

/// <summary>The built-in engine.</summary>
/// <param name="prover">Runs beside the engine on small lines whose rules the engine is slow to prove.</param>
internal sealed class AutoMethod(Method? prover) : Method
{
    public override string Name => "auto";

    internal override void Search(Run run) => prover?.Search(run);
}
