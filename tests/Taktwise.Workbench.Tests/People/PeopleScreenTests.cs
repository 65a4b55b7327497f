using Microsoft.Playwright;
using Taktwise.Editing;
using Taktwise.Workbench.Tests.Browser;

namespace Taktwise.Workbench.Tests.People;

public class PeopleScreenTests(Chromium chromium) : BrowserTest(chromium)
{
    private static readonly Line Lamp = new()
    {
        TimeUnit = "s",
        CycleTime = 10,
        Tasks = [new("a", 4) { Name = "Weld base", Skill = "weld" }, new("b", 4), new("c", 8)],
    };

    private ILocator Cover => Page.GetByLabel("Cover");

    [BrowserFact]
    public async Task People_are_listed_with_what_they_can_do_and_an_absence_shows_what_it_costs()
    {
        var id = await Open(new(Lamp) { Places = [new("a", 1), new("b", 1), new("c", 2)] }, "people");
        await Inspect("people-empty");
        await Submit("People to add", "Ana, <b>Ben</b>, Cy");
        await Expect(Cover).ToContainTextAsync("Nobody present can do task a.");
        await Page.GetByLabel("Ana has weld").CheckAsync();
        await Expect(Cover).ToContainTextAsync("Only Ana can do task a.");
        await Submit("Pace of Cy", "1,25");
        await Submit("Person 3", "Ana");
        await Expect(Page.Locator(".roster .fault")).ToContainTextAsync("There is already a person");
        await Submit("Cy is pinned to", "2001");
        await Expect(Page.Locator(".roster .fault")).ToContainTextAsync("positions run from 1 to");
        await Inspect("people-fault");
        await Button("Undo").ClickAsync();

        await Page.GetByLabel("Ana is here").UncheckAsync();
        await Expect(Cover).ToContainTextAsync("The balance still counts on Ana.");
        await Button("Everyone is here").ClickAsync();

        await Button("Tasks and times").ClickAsync();
        await Expect(Page.Locator(".sheet-input")).ToBeFocusedAsync();
        foreach (var key in "3 Enter Space Enter ArrowRight x Enter".Split(' '))
            await Page.Keyboard.PressAsync(key);
        await Expect(Page.Locator(".sheet-tip")).ToContainTextAsync("Not entered. Type yes, no, or a time");
        await Expect(Page.Locator(".sheet-body .sheet-number.open")).ToContainTextAsync("Weld base");
        await Inspect("people-matrix-fault");

        var workers = Store.Load(id).Draft.Line.Workers;
        Assert.Equal(["Ana", "<b>Ben</b>", "Cy"], workers.Select(worker => worker.Id));
        Assert.Equal(
            (3m, "b", false, 1.25m, null),
            (
                workers[0].Times["a"].Longest,
                workers[0].Cannot.Single(),
                workers[0].Absent,
                workers[2].Pace,
                workers[2].Station
            )
        );
    }

    [BrowserFact]
    public async Task A_person_is_dragged_or_keyed_to_a_station_pinned_and_found_there_after_a_reload()
    {
        var line = Lamp with
        {
            MaxReplicas = 2,
            Workers =
            [
                new("Ana") { Skills = ["weld"] },
                new("Ben"),
                new("Cy") { Pace = 0.5m },
                new("Di") { Absent = true },
            ],
        };
        var id = await Open(
            new(line) { Places = [new("a", 1) { Workers = ["Ana"] }, new("b", 1), new("c", 2) { Workers = ["Ben"] }] },
            "balance"
        );
        var bench = Page.GetByRole(AriaRole.Group, new() { Name = "Bench" });

        await Drag(Name("Ben", 2), Name("Ana", 1));
        await Expect(Page.Locator(".broken")).ToContainTextAsync("calls for weld, which Ben at station 1 lacks");
        await Page.Locator(".board").PressAsync("Shift+ArrowRight");
        await Expect(Name("Ben", 2)).ToHaveClassAsync("picked");
        await Page.Keyboard.PressAsync("p");
        await Expect(Name("Ben", 2).Locator(".pin")).ToBeVisibleAsync();

        await Drag(Button("Cy"), Name("Ben", 2));
        await Expect(Page.Locator(".task-panel .notice")).ToContainTextAsync("pinned to station 2");
        await Expect(Page.Locator(".board [data-position='2']")).ToHaveClassAsync("breaks");
        await Inspect("balance-person");
        await Drag(Button("Cy"), Page.Locator(".board [data-position='2'] .join.fits"));
        await Expect(Name("Cy", 2)).ToBeVisibleAsync();
        await Page.ReloadAsync();
        await Expect(Name("Cy", 2)).ToBeVisibleAsync();
        await Drag(Name("Cy", 2), bench);
        await Expect(bench.GetByRole(AriaRole.Button)).ToHaveTextAsync(["Cy", "Di"]);

        await Page.Locator(".board [data-task='c']").ClickAsync();
        await Button("One replica more").ClickAsync();
        await Expect(Name("Cy", 2)).ToBeVisibleAsync();
        await Inspect("balance-replicas");

        var draft = Store.Load(id).Draft;
        Assert.Equal(["Ben", "Cy"], draft.Places.Single(place => place.Task == "c").Workers);
        Assert.Equal(2, draft.Line.Workers[1].Station);
    }

    [BrowserFact]
    public async Task A_matrix_is_checked_and_corrected_before_the_line_takes_it()
    {
        var id = await Open(new(Lamp with { Workers = [new("Ana") { Skills = ["weld"], Pace = 2 }] }), "people");
        Task Choose(string text) =>
            Page.Locator("input[type=file]")
                .SetInputFilesAsync(
                    new FilePayload
                    {
                        Name = "skills.csv",
                        MimeType = "text/csv",
                        Buffer = System.Text.Encoding.UTF8.GetBytes(text),
                    }
                );

        await Choose("Worker,b,c\nAna,3,2\nBen,4,perhaps");
        await Expect(Page.GetByLabel("Faults")).ToContainTextAsync("perhaps");
        await Expect(Button("Take these people")).ToBeDisabledAsync();
        await Inspect("people-import-fault");
        await Choose("Worker,b,c\nAna,3,2\nBen,4,3");
        await Expect(Page.GetByText("perhaps")).ToHaveCountAsync(0);
        await Page.GetByLabel("Matrix cells").SelectOptionAsync("Levels");
        await Page.GetByLabel("Able from level").SelectOptionAsync("3");
        await Expect(Page.Locator(".verdict")).ToContainTextAsync("It adds Ben. It changes Ana.");
        await Inspect("people-import");
        await Button("Take these people").ClickAsync();
        await Expect(Cover).ToContainTextAsync("Only Ben can do task c.");

        var ana = Store.Load(id).Draft.Line.Workers[0];
        Assert.Equal((2m, "weld", "c"), (ana.Pace, ana.Skills.Single(), ana.Cannot.Single()));
    }

    private static Task Drag(ILocator from, ILocator to) => from.DragToAsync(to, new() { Force = true });

    private ILocator Name(string worker, int position) =>
        Page.Locator($".board [data-position='{position}'] [data-worker='{worker}']");
}
