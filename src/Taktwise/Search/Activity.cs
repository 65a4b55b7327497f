namespace Taktwise.Search;

/// <summary>One kind of search, done a slice at a time so that any number of threads can share all the kinds.</summary>
internal abstract class Activity
{
    /// <summary>The steps in a slice: a few tenths of a millisecond.</summary>
    public const long Slice = 40_000;

    /// <summary>Its part of the effort, relative to the other activities' parts.</summary>
    public abstract double Share { get; }

    /// <summary>Whether several threads may be in <see cref="Work"/> at once.</summary>
    public virtual bool IsShared => false;

    /// <summary>Whether it is holding a thread of its own, for which the scheduler makes room.</summary>
    public virtual bool HoldsThread => false;

    /// <returns>The steps taken; 0 when there is nothing to do just now.</returns>
    public abstract long Work();
}
