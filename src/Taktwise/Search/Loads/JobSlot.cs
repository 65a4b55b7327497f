namespace Taktwise.Search;

/// <summary>A job with its leg or side, packed into one number because a search stores millions.</summary>
internal static class JobSlot
{
    private const int JobBits = 20;

    public static int Of(int job, int slot) => job | (slot << JobBits);

    public static int Job(int jobSlot) => jobSlot & ((1 << JobBits) - 1);

    public static int Slot(int jobSlot) => jobSlot >>> JobBits;
}
