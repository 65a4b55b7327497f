using Taktwise.Editing;
using Taktwise.Web.Components;

namespace Taktwise.Workbench.Balancing;

/// <summary>
/// Marks on a drawn yamazumi the picked task, its neighbours in precedence, the pins, and where the task may go.
/// </summary>
internal static class BoardMarks
{
    public static string Style(Fit fit) =>
        fit switch
        {
            Fit.Fits => "fits",
            Fit.Overloads => "overloads",
            _ => "breaks",
        };

    public static Figure Add(Figure figure, Hand? hand, IReadOnlyList<string> pinned)
    {
        var pins = pinned.ToHashSet();
        var picked = hand?.Work;
        HashSet<string> linked = picked is null
            ? []
            :
            [
                .. picked.After,
                .. hand!.View!.Line.Tasks.Where(task => task.After.Contains(picked.Id)).Select(task => task.Id),
            ];
        foreach (
            var station in figure
                .Panels.SelectMany(panel => panel.Sketch.Marks)
                .OfType<Sketch>()
                .Where(group => group.Station is not null)
        )
        {
            var destination = Destination.Of(station.Station!.Station);
            station.Style =
                hand is not null
                && hand.Station?.Station != station.Station.Station
                && hand.Hints.TryGetValue(destination, out var fit)
                    ? Style(fit)
                    : null;
            foreach (var block in station.Marks.OfType<Sketch>().Where(group => group.Task is not null))
            {
                var box = (Box)block.Marks[0];
                block.Style =
                    block.Task == picked?.Id ? "picked"
                    : linked.Contains(block.Task!) ? "linked"
                    : null;
                if (block.Style is not null)
                    block.Box(box.X + 1, box.Y + 1, box.Width - 2, Math.Max(1, box.Height - 2), "ring");
                if (pins.Contains(block.Task!) && Math.Min(13, Math.Max(6, box.Height)) is var size)
                    block.Path($"M{box.X + box.Width - size} {box.Y}h{size}v{size}z", "pin");
            }
        }

        return figure;
    }
}
