using System.Globalization;

namespace Taktwise.Methods.Construction;

/// <summary>A priority rule's working, step by step, as a student would write it down.</summary>
internal static class Walkthrough
{
    /// <summary>Builds with the rule once more and tells each step. <paramref name="shown"/> are the weights in the line's unit.</summary>
    public static void Tell(Attempt attempt, Filler filler, double[] weights, double[] shown)
    {
        if (attempt.Method.Steps is not { } say)
            return;
        var shop = attempt.Shop;
        say("Weights (the highest goes first; of equals, the first in the file):");
        foreach (var job in shop.Each(job => job).OrderByDescending(job => weights[job]))
            say($"  {shop.Label(job)}: time {Text(shop.Units(shop.Longest[job]))}, weight {Text(shown[job])}");
        var station = -1;
        var built = filler.Build(candidates =>
        {
            var room = filler.Sites is { } sites ? sites.Cycle * sites.Speeds[filler.Position] : shop.Cycle;
            if (station != filler.Station)
                say($"Station {filler.Position + 1}, with {Text(shop.Units(room))} to fill:");
            station = filler.Station;
            var chosen = Filler.Heaviest(candidates, weights);
            var listed = candidates.ToArray().Order().OrderByDescending(job => weights[job]).Select(job => $"{shop.Label(job)} ({Text(shown[job])})");
            say($"  candidates {string.Join(", ", listed)}; choose {shop.Label(chosen)}; time left {Text(shop.Units(room - filler.Load - shop.Longest[chosen]))}");
            return chosen;
        });
        say(built ? "Every task is placed." : "No station can take any of the tasks that are left.");
    }

    public static string Text(double number) => double.IsInfinity(number) ? "infinite" : (Math.Round(number, 4) + 0.0).ToString("0.####", CultureInfo.InvariantCulture);
}
