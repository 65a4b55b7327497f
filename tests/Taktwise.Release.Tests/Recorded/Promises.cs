namespace Taktwise.Release.Tests.Recorded;

/// <summary>A list of names that scripts rely on, one a row. It may grow and never shrink.</summary>
internal static class Promises
{
    /// <summary>With TAKTWISE_RECORD=1, it first adds what is new to the list.</summary>
    public static void AssertKept(string list, IReadOnlyList<string> today)
    {
        var path = Checkout.Here($"Recorded/{list}");
        if (Environment.GetEnvironmentVariable("TAKTWISE_RECORD") == "1")
            File.WriteAllText(
                path,
                string.Concat(
                    File.ReadAllLines(path).Union(today).Order(StringComparer.Ordinal).Select(row => row + "\n")
                )
            );
        var promised = File.ReadAllLines(path);
        var lost = promised.Except(today).ToList();

        Assert.NotEmpty(promised);
        Assert.True(lost.Count == 0, $"{list} promises what is gone:\n{string.Join('\n', lost)}");
    }
}
