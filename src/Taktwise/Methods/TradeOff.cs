namespace Taktwise;

/// <summary>A balance that no other one found beats in both of Rekiek's measures.</summary>
public sealed class TradeOff
{
    internal TradeOff(Balance balance, double imbalance, double modelSpread, double netFlow)
    {
        Balance = balance;
        Imbalance = imbalance;
        ModelSpread = modelSpread;
        NetFlow = netFlow;
    }

    /// <summary>The balance, checked against every rule.</summary>
    public Balance Balance { get; }

    /// <summary>The equal-piles index of the stations' loads, with every model counted alike.</summary>
    public double Imbalance { get; }

    /// <summary>The mean over the stations of the standard deviation of the models' loads.</summary>
    public double ModelSpread { get; }

    /// <summary>The PROMETHEE II net flow under the weights that were set, from -1 to 1. Higher is preferred.</summary>
    public double NetFlow { get; }
}
