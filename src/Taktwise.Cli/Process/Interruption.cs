using System.Runtime.InteropServices;

namespace Taktwise.Cli;

/// <summary>
/// While it lives, Ctrl-C or a scheduler's SIGTERM stops the search instead of the process. Another, later, stops the
/// process.
/// </summary>
internal sealed class Interruption : IDisposable
{
    // Launchers such as `dotnet run` and `timeout` pass on a signal that the process has already had.
    private const long EchoMilliseconds = 500;

    private readonly CancellationTokenSource source;
    private readonly PosixSignalRegistration[] registrations;
    private long firstSignal;

    public Interruption(Terminal terminal)
    {
        source = CancellationTokenSource.CreateLinkedTokenSource(terminal.Interrupt);
        Token = source.Token;
        registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop),
        ];
    }

    public CancellationToken Token { get; }

    public void Dispose()
    {
        foreach (var registration in registrations)
            registration.Dispose();
        source.Dispose();
    }

    private void Stop(PosixSignalContext context)
    {
        Interlocked.CompareExchange(ref firstSignal, Environment.TickCount64, 0);
        context.Cancel = Environment.TickCount64 - firstSignal < EchoMilliseconds;
        try
        {
            source.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The search ended as the signal came.
        }
    }
}
