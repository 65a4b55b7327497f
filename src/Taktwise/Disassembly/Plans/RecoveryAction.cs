namespace Taktwise.Disassembly;

/// <summary>What a continuation amounts to.</summary>
public enum RecoveryAction
{
    /// <summary>Nothing has failed.</summary>
    Continue,

    /// <summary>Do the failed task the destructive way.</summary>
    Destructive,

    /// <summary>Go on by another sequence.</summary>
    Switch,

    /// <summary>Give up what the failed task would have freed. Other steps may remain.</summary>
    Abandon,
}
