using Microsoft.Playwright;
using Taktwise.Editing;
using Taktwise.Workbench.Tests.Browser;

namespace Taktwise.Workbench.Tests.Describe;

public class PrecedenceScreenTests(Chromium chromium) : BrowserTest(chromium)
{
    private ILocator News => Page.Locator(".diagram-news");

    [BrowserFact]
    public async Task Arcs_are_cut_and_drawn_by_mouse_and_keyboard_and_a_loop_is_refused()
    {
        var id = await Open(
            new(new() { Tasks = [.. "ABCD".Select(task => new WorkTask($"{task}", 5) { Name = $"<i>{task}</i>" })] }),
            "precedence"
        );
        string[] Arcs() =>
            [
                .. Store
                    .Load(id)
                    .Draft.Line.Tasks.SelectMany(task => task.After.Select(other => other + task.Id))
                    .Order(),
            ];
        await Expect(Page.Locator(".diagram[data-ready]")).ToBeVisibleAsync();
        await Expect(Node("A")).ToContainTextAsync("<i>A</i>");
        await Inspect("precedence-empty");
        await Button("Start from the row order").ClickAsync();
        await Expect(Page.Locator(".diagram-strength")).ToContainTextAsync("100%");

        await Page.Locator("[data-from=B][data-to=C] .tip").ClickAsync();
        await Expect(News).ToContainTextAsync("Every other order is kept");
        Assert.Equal(["AB", "AC", "BD", "CD"], Arcs());
        await Button("Cut outright instead").ClickAsync();
        await Expect(News).ToContainTextAsync("Cut outright:");
        Assert.Equal(["AB", "CD"], Arcs());

        await Node("D").DragToAsync(Node("A"));
        await Expect(News).ToContainTextAsync("Task A now comes after task D");
        await Node("B").DragToAsync(Node("C"));
        await Expect(News).ToContainTextAsync("loop: B → C → D → A → B");
        Assert.Equal(["AB", "CD", "DA"], Arcs());

        await Enter("Find a task", "A");
        await Button("Cut D → A").PressAsync("Enter");
        await Enter("Add a later task", "D, C");
        await Button("Remove 1 redundant arc").ClickAsync();
        await Expect(News).ToContainTextAsync("No order has changed");
        Assert.Equal(["AB", "AC", "CD"], Arcs());

        await Open(Draft.Of(Example("desk-fan.json")), "precedence");
        await Enter("Find a task", "wire switch");
        await Expect(Page.Locator(".diagram-task.before")).ToHaveCountAsync(3);
        await Inspect("precedence");
    }

    [BrowserFact]
    public async Task A_task_among_300_is_found_and_drawn_with_its_neighbours()
    {
        var tasks = Enumerable
            .Range(1, 300)
            .Select(k => new WorkTask($"{k}", 5)
            {
                Name = $"Fit part {k}",
                After = [.. new[] { k - 4, k - 5 - (k % 7) }.Where(other => other > 0).Select(other => $"{other}")],
            });
        await Open(new(new() { Tasks = [.. tasks] }), "precedence");

        await Enter("Find a task", "250");
        await Expect(Node("250")).ToBeInViewportAsync();
        await Inspect("precedence-300");
        await Page.GetByLabel("Draw only its neighbours").CheckAsync();
        await Expect(Node("1")).ToHaveCountAsync(0);
        await Expect(Node("246")).ToBeVisibleAsync();

        await Open(new(new() { Tasks = [new("A", 1) { After = ["A"] }] }), "precedence");
        await Expect(Page.Locator(".empty")).ToContainTextAsync("comes after itself");
        await Inspect("precedence-faults");
    }

    private ILocator Node(string id) => Page.Locator($".diagram-task[data-task='{id}']");

    private async Task Enter(string label, string text)
    {
        await Page.GetByLabel(label).FillAsync(text);
        await Page.Keyboard.PressAsync("Enter");
    }
}
