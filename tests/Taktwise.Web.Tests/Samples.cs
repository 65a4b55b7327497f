using System.Globalization;
using System.Xml.Linq;

namespace Taktwise.Web.Tests;

/// <summary>Lines and balances to draw, and ways to read the drawings.</summary>
internal static class Samples
{
    /// <summary>A line whose tasks each follow up to two of the <paramref name="reach"/> before them.</summary>
    public static Line RandomLine(int tasks, Layout layout = Layout.Straight, int reach = 12)
    {
        var random = new Random(tasks);
        return new()
        {
            Layout = layout,
            Sides = layout == Layout.MultiSided ? ["left", "right", "roof"] : [],
            CycleTime = 60.5m,
            TimeUnit = "s",
            Tasks =
            [
                .. Enumerable
                    .Range(1, tasks)
                    .Select(task => new WorkTask($"T{task}", random.Next(20, 240) / 10m)
                    {
                        After =
                        [
                            .. Enumerable
                                .Range(0, random.Next(1, 3))
                                .Select(_ => task - random.Next(1, reach + 1))
                                .Where(before => before > 0)
                                .Distinct()
                                .Select(before => $"T{before}"),
                        ],
                    }),
            ],
        };
    }

    /// <summary>
    /// Fills one position after another, taking the tasks in the order listed, and from both ends on a U line.
    /// </summary>
    public static SolveResult Greedy(Line line)
    {
        List<AssignedStation> stations = [];
        var cycle = line.CycleLimit.Value.ToDecimal();
        for (int position = 1, first = 0, last = line.Tasks.Count - 1; first <= last; position++)
        {
            List<AssignedTask> tasks = [];
            var load = 0m;
            while (first <= last)
            {
                var back =
                    line.Layout == Layout.U && tasks.Count % 2 == 1 && load + line.Tasks[last].Time.Longest <= cycle;
                load += line.Tasks[back ? last : first].Time.Longest;
                if (load > cycle && tasks.Count > 0)
                    break;
                tasks.Add(back ? new(last--, Leg.Back) : new(first++));
            }

            stations.AddRange(
                tasks
                    .GroupBy(task => task.Task % Math.Max(1, line.SideNames.Count))
                    .OrderBy(side => side.Key)
                    .Select(side => new AssignedStation(position, side.Key, [.. side.OrderBy(task => task.Task)]))
            );
        }

        return Result(line, [.. stations]);
    }

    public static AssignedStation At(int position, params int[] tasks) =>
        new(position, 0, [.. tasks.Select(task => new AssignedTask(task))]);

    public static SolveResult Result(Line line, params AssignedStation[] stations)
    {
        var balance = Evaluator.Evaluate(line, new(stations));
        return new()
        {
            Line = line,
            Status = SolveStatus.Feasible,
            Found = balance,
            Value = balance.Operators,
            Bound = 1,
            Method = "greedy",
        };
    }

    public static XElement Svg(this SolveResult result, Chart chart) => XElement.Parse(Report.ToSvg(result, chart));

    /// <summary>The page's body is XML too, which spares the tests a browser.</summary>
    public static XElement Page(this SolveResult result)
    {
        var html = Report.ToHtml(result);
        return XElement.Parse(
            html[html.IndexOf("<body>", StringComparison.Ordinal)..html.IndexOf("</html>", StringComparison.Ordinal)]
        );
    }

    public static IEnumerable<XElement> All(this XElement root, string name) =>
        root.Descendants().Where(element => element.Name.LocalName == name);

    public static IEnumerable<XElement> Styled(this XElement root, string style) =>
        root.Descendants().Where(element => element.Attribute("class")?.Value.Split(' ').Contains(style) == true);

    public static XElement Section(this XElement page, string id) =>
        page.All("section").Single(section => section.Attribute("id").Value == id);

    public static XElement Task(this XElement root, string id) =>
        root.All("g").Single(group => group.Attribute("data-task")?.Value == id);

    public static List<string> Texts(this XElement root, string name = "text") =>
        [.. root.All(name).Select(text => text.Value.Trim())];

    public static double Number(this XElement element, string attribute) =>
        double.Parse(element.Attribute(attribute).Value, CultureInfo.InvariantCulture);

    public static XElement Box(this XElement root, string task) => root.Task(task).All("rect").First();
}
