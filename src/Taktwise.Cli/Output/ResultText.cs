using Taktwise.Planning;

namespace Taktwise.Cli.Output;

/// <summary>A result for people: the line, its stations, the metrics, and last whether it is proved.</summary>
internal static class ResultText
{
    /// <summary>Beyond this, laying out a wrapped table would outlast the time limit.</summary>
    private const int MostRichStations = 200;
    private const int NarrowestRichScreen = 50;
    private const int PlainBarWidth = 20;

    public static void Write(SolveResult result, Terminal terminal)
    {
        var writer = terminal.Out;
        WriteSentence(Title(result.Line), terminal, bold: true);
        writer.WriteLine();
        if (result.HasBalance)
        {
            WriteStations(result.Balance, terminal);
            writer.WriteLine();
            WriteOverloads(result.Balance, writer);
            PlainTable.Write(writer, [.. Metrics(result).Select(metric => new[] { metric.Name, Terminal.Printable(metric.Value) })], _ => false);
            writer.WriteLine();
        }

        WriteSentence(Wording.Verdict(result), terminal, bold: true);
        if (result is { Status: SolveStatus.Infeasible, Reason: { } reason })
            WriteSentence(reason, terminal, bold: false);
        if (NoBalanceWording.WaysOut(result.WaysOut) is { } ways)
        {
            writer.WriteLine();
            WriteSentence(ways, terminal, bold: true);
        }

        if (result.Nearest is { } nearest)
            WriteNearest(nearest, terminal);
    }

    private static void WriteNearest(Balance nearest, Terminal terminal)
    {
        terminal.Out.WriteLine();
        WriteSentence(NoBalanceWording.Nearest(nearest), terminal, bold: true);
        foreach (var rule in NoBalanceWording.BrokenRules(nearest))
            WriteSentence($"- {rule}", terminal, bold: false);
        terminal.Out.WriteLine();
        WriteStations(nearest, terminal);
    }

    private static void WriteStations(Balance balance, Terminal terminal)
    {
        var stations = new StationTable(balance);
        if (terminal.RichWidth is >= NarrowestRichScreen and var width && stations.Stations.Count <= MostRichStations)
            RichText.WriteStations(stations, terminal.Out, width);
        else
            WritePlain(stations, terminal.Out);
    }

    private static void WriteSentence(string text, Terminal terminal, bool bold)
    {
        if (terminal.RichWidth is { } width)
            RichText.WriteSentence(Terminal.Printable(text), bold, terminal.Out, width);
        else
            terminal.Out.WriteLine(Terminal.Printable(text));
    }

    private static string Title(Line line)
    {
        string?[] facts =
        [
            Wording.Count(line.Tasks.Count, "task"),
            line.Models.Count > 1 ? Wording.Count(line.Models.Count, "model") : null,
            line.Layout switch { Layout.U => "U line", Layout.TwoSided => "two-sided line", Layout.MultiSided => "multi-sided line", _ => "straight line" },
            line.CycleLimit is { } cycle ? $"cycle time {Wording.Time(line, cycle.ToDecimal())}" : null,
            line.Operators is { } people ? $"at most {Wording.Count(people, "operator")}" : null,
        ];
        return (line.Name is null ? "" : $"{line.Name}: ") + string.Join(", ", facts.OfType<string>());
    }

    public static void WritePlain(StationTable stations, TextWriter writer)
    {
        var numbers = stations.NumberHeadings.Length;
        List<string[]> rows = [["Station", .. stations.NumberHeadings, stations.BarHeading, .. stations.TaskHeadings]];
        foreach (var station in stations.Stations)
        {
            var (load, peak, idle) = stations.Bar(station, PlainBarWidth);
            string[] lead = [StationTable.Label(station), .. stations.Numbers(station), new string('#', load) + new string('+', peak) + new string('.', idle)];
            foreach (var tasks in stations.TaskRows(station))
            {
                rows.Add([.. lead, .. tasks]);
                Array.Fill(lead, "");
            }
        }

        PlainTable.Write(writer, rows, column => column >= 1 && column <= numbers);
    }

    private static void WriteOverloads(Balance balance, TextWriter writer)
    {
        if (balance.Overloads.Count == 0)
            return;
        writer.WriteLine("Over the cycle time for single models:");
        foreach (var station in balance.Overloads.GroupBy(overload => overload.Station))
        {
            var excesses = station.Select(overload => $"{overload.Model} by {Time(balance.Line, (double)overload.Excess)}");
            writer.WriteLine(Terminal.Printable($"  station {StationTable.Label(station.Key)}: {string.Join(", ", excesses)}"));
        }

        writer.WriteLine();
    }

    private static IEnumerable<(string Name, string Value)> Metrics(SolveResult result)
    {
        var (line, balance, metrics) = (result.Line, result.Balance, result.Balance.Metrics);
        yield return ("Operators", balance.Operators + (metrics.Positions == balance.Operators ? "" : $" at {Wording.Count(metrics.Positions, "position")}"));
        yield return ("Achieved cycle time", $"{Wording.Time(line, balance.CycleTime)}, set by station {StationTable.Label(metrics.Bottleneck)}");
        if (metrics.OutputPerHour is { } output)
            yield return ("Output per hour", Figures.Short(output));
        yield return ("Line efficiency", $"{Figures.Percent(metrics.LineEfficiency)} (balance delay {Figures.Percent(metrics.BalanceDelay)})");
        yield return ("Idle time per cycle", Time(line, metrics.IdleTime));
        yield return ("Smoothness index", Figures.Short(metrics.SmoothnessIndex));
        yield return ("Equal-piles index", Figures.Short(metrics.EqualPilesIndex));
        if (line.Models.Count > 1)
        {
            yield return ("Weighted efficiency (WE)", Figures.Percent(metrics.WeightedEfficiency));
            yield return ("Balance between (Bb)", Figures.Short(metrics.BalanceBetween));
            yield return ("Balance within (Bw)", Figures.Short(metrics.BalanceWithin));
        }

        if (line.PreferTogether.Count > 0)
            yield return ("Preferences met", $"{metrics.PreferencesMet} of {line.PreferTogether.Count}");
        yield return ("Search time", $"{Figures.Seconds(result.Elapsed.TotalSeconds)} ({result.Method})");
    }

    private static string Time(Line line, double time) => $"{Figures.Short(time)} {line.TimeUnit}".TrimEnd();
}
