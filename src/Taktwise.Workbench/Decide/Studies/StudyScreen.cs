using Microsoft.AspNetCore.Components;
using Taktwise.CpSat;
using Taktwise.Editing;
using Taktwise.Workbench.Balancing;
using Taktwise.Workbench.Controls;
using Taktwise.Workbench.Shell;
using Taktwise.Workbench.Storage;

namespace Taktwise.Workbench.Decide;

/// <summary>A screen that asks one question of the scenario, off the tab's thread, and records the answer.</summary>
public abstract class StudyScreen : DeskComponent
{
    private static readonly TimeSpan Frame = TimeSpan.FromMilliseconds(250);

    private CancellationTokenSource? stop;
    private bool left;

    [Inject]
    internal Notebook Notebook { get; set; } = null!;

    internal Notebook.Note Note { get; private set; } = null!;

    /// <summary>The latest answer. There is none while the next is sought.</summary>
    internal Finding? Finding => IsRunning ? null : Note.Finding;

    internal bool IsRunning => stop is not null;

    internal bool IsStale => Finding?.Fits(Desk.Draft) == false;

    internal TimeSpan Elapsed { get; private set; }

    /// <summary>How far the work is, from 0 to 1.</summary>
    internal double Share { get; private set; }

    /// <summary>Why the last thing asked for did not happen.</summary>
    internal string? Refusal { get; set; }

    public override void Dispose()
    {
        left = true;
        Stop();
        base.Dispose();
        GC.SuppressFinalize(this);
    }

    internal static SolveOptions Search(decimal? seconds) =>
        new()
        {
            TimeLimit = TimeSpan.FromSeconds((double)seconds!),
            Threads = LiveSolve.Threads,
            Method = CpSatMethods.Auto,
        };

    internal void Stop() => stop?.Cancel();

    internal Task Run(object form, TimeSpan limit, Func<CancellationToken, Finding> work) =>
        Run(form, () => Elapsed / limit, work);

    /// <summary>The work must touch nothing of the screen or the desk, which the user may go on changing.</summary>
    internal async Task Run(object form, Func<double> share, Func<CancellationToken, Finding> work)
    {
        if (IsRunning || left)
            return;
        using var own = new CancellationTokenSource();
        var started = TimeProvider.System.GetTimestamp();
        stop = own;
        Refusal = null;
        Note.Form = form;
        try
        {
            var working = Task.Factory.StartNew(
                () => work(own.Token),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
            do
            {
                Elapsed = TimeProvider.System.GetElapsedTime(started);
                Share = Math.Clamp(share(), 0, 1);
                StateHasChanged();
            } while (await Task.WhenAny(working, Task.Delay(Frame)) != working);

            var found = await working;
            if (left)
                return;
            Note.Finding = found with { WasStopped = own.IsCancellationRequested };
            Desk.Record(
                new(found.Briefing.Kind, found.Briefing.Verdict, found.Proposed ?? found.Asked, found.Json, found.Html)
            );
        }
        catch (OperationCanceledException)
        {
            Refusal = "Stopped before there was an answer.";
        }
        catch (LineException refusal)
        {
            Refusal = ControlWording.Of(refusal);
        }
        catch (StoreException failure)
        {
            Refusal = $"This answer could not be added to Runs. {failure.Message}";
        }
        finally
        {
            stop = null;
            StateHasChanged();
        }
    }

    /// <summary>Keeps a draft as a further scenario, and shows its balance.</summary>
    internal void Keep(string name, Draft draft) => Refusal = Branching.Open(this, name, draft, "balance");

    protected override void OnInitialized()
    {
        base.OnInitialized();
        Note = Notebook.For(Desk.ScenarioId, GetType());
    }
}
