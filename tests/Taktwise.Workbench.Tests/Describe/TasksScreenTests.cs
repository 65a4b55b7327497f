using Taktwise.Editing;
using Taktwise.Workbench.Tests.Browser;

namespace Taktwise.Workbench.Tests.Describe;

public class TasksScreenTests(Chromium chromium) : BrowserTest(chromium)
{
    [BrowserFact]
    public async Task Tasks_typed_at_full_speed_are_checked_in_place_undone_and_kept()
    {
        var id = await Open(
            new(
                new()
                {
                    Name = "Lamp",
                    TimeUnit = "s",
                    Tasks = [],
                }
            ),
            "tasks"
        );
        string[] Saved() =>
            [
                .. Store
                    .Load(id)
                    .Draft.Line.Tasks.Select(task =>
                        $"{task.Id}|{task.Name}|{Wording.Exact(task.Time.Longest)}|{string.Join(' ', task.After)}"
                    ),
            ];
        await Expect(Page.Locator(".sheet-input")).ToBeFocusedAsync();
        await Inspect("tasks-empty");

        await Keys(
            "A",
            "{Tab",
            "<b>Base</b>",
            "{Tab",
            "12,5",
            "{Enter",
            "B",
            "{Tab",
            "Arm",
            "{Tab",
            "8",
            "{Tab",
            "A",
            "{Tab",
            "C",
            "{Tab",
            "Shade",
            "{Tab",
            "soon",
            "{Tab",
            "Q",
            "{Enter",
            "{F8"
        );
        await Expect(Page.Locator(".tasks-faults")).ToHaveTextAsync("2 faults");
        await Expect(Page.Locator(".sheet [aria-invalid]")).ToHaveTextAsync(["soon", "Q"]);
        await Keys("{Control+Home", "{F8");
        await Expect(Page.Locator(".sheet-tip")).ToContainTextAsync("Not entered. Type a number");
        await Expect(Page.Locator(".sheet [data-column=name]").First).ToHaveTextAsync("<b>Base</b>");
        await Inspect("tasks-faults");
        await Keys("3", "{ArrowRight", "B", "{Control+Home", "Z", "{Enter", "{Alt+ArrowDown");
        await Expect(Page.Locator(".sheet [data-column=after]")).ToHaveTextAsync(["", "B", "Z", ""]);
        Assert.Equal(["Z|<b>Base</b>|12.5|", "C|Shade|3|B", "B|Arm|8|Z"], await Settled(Saved));

        await Keys("{Control+Delete");
        Assert.Equal(["Z|<b>Base</b>|12.5|", "C|Shade|3|Z"], await Settled(Saved));
        await Keys("{Control+z");
        await Expect(Page.Locator(".sheet-foot")).ToContainTextAsync("23.5");
        await Page.ReloadAsync();
        await Expect(Page.Locator(".sheet [data-column=id]")).ToHaveTextAsync(["Z", "C", "B", ""]);

        await Keys("{Control+ArrowDown");
        await Page.EvaluateAsync(
            "text => { const data = new DataTransfer(); data.setData('text/plain', text); "
                + "document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData: data })); }",
            string.Concat(Enumerable.Range(1, 3000).Select(k => $"T{k}\t\"Prüfe \"\"{k}\"\"\"\t2\tB\r\n"))
        );
        Assert.Equal("T3000|Prüfe \"3000\"|2|B", (await Settled(Saved))[^1]);
        Assert.InRange(await Page.Locator(".sheet-row").CountAsync(), 10, 60);
        await Page.GetByLabel("Filter tasks").FillAsync("t2999");
        await Page.Locator(".sheet [data-column='time:']").ClickAsync(new() { Force = true });
        await Keys("7", "{Enter");
        Assert.Equal("T2999|Prüfe \"2999\"|7|B", (await Settled(Saved))[^2]);

        await Open(Draft.Of(Example("pump-existing-line.json")), "tasks");
        await Page.GetByText("Columns", new() { Exact = true }).ClickAsync();
        await Page.GetByLabel("Category").CheckAsync();
        await Expect(Page.Locator(".sheet-head")).ToContainTextAsync("Category");
        await Inspect("tasks-columns");
    }

    /// <summary>A text that starts with a brace names a key.</summary>
    private async Task Keys(params string[] keys)
    {
        foreach (var key in keys)
            await (key[0] == '{' ? Page.Keyboard.PressAsync(key[1..]) : Page.Keyboard.TypeAsync(key));
    }

    private async Task<string[]> Settled(Func<string[]> saved)
    {
        await Expect(Page.Locator("#saved")).ToBeVisibleAsync();
        return saved();
    }
}
