using System.Text;
using Taktwise.Cli.Output;

namespace Taktwise.Cli;

/// <summary>The streams that a command talks through, so that tests can run it in process.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, Func<Stream> openInput)
{
    /// <summary>For results only.</summary>
    public TextWriter Out => output;

    /// <summary>For notes, progress and errors.</summary>
    public TextWriter Error => error;

    /// <summary>The width of the screen, where results may use colour and drawing characters.</summary>
    public int? RichWidth { get; init; }

    /// <summary>Whether a line of progress may be redrawn in place.</summary>
    public bool ShowsProgress { get; init; }

    /// <summary>Acts as Ctrl-C does.</summary>
    public CancellationToken Interrupt { get; init; }

    public static Terminal OfThisProcess()
    {
        var plain =
            !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            || Environment.GetEnvironmentVariable("TERM") == "dumb";
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
            Console.OutputEncoding = utf8;

        // The console's streams drop what is written to a closed pipe, so `| head` needs no care.
        var output = new StreamWriter(new ForgivingStream(Console.OpenStandardOutput()), utf8, 1 << 14);
        var error = new StreamWriter(new ForgivingStream(Console.OpenStandardError()), utf8) { AutoFlush = true };
        return new(output, error, Console.OpenStandardInput)
        {
            RichWidth =
                plain || Console.IsOutputRedirected ? null
                : Console.WindowWidth is > 0 and var width ? width
                : 80,
            ShowsProgress = !plain && !Console.IsErrorRedirected,
        };
    }

    /// <summary>Users' text without the control characters that would move the cursor or restyle the screen.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl)
            ? string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character))
            : text;

    public Stream OpenInput() => openInput();

    /// <summary>Sends what is left of the results, and throws if any of them could not be written.</summary>
    public void Finish()
    {
        Out.Flush();
        if (Out is StreamWriter { BaseStream: ForgivingStream { Failure: { } failure } })
            throw new IOException(
                $"Standard output could not be written ({failure.Message.TrimEnd('.')}). "
                    + $"Make room there, or name a file with --output."
            );
    }

    public void Note(string text)
    {
        foreach (var row in text.Split('\n'))
            Error.WriteLine(Printable(row.TrimEnd('\r')));
    }

    public void Warn(string text) => Note($"warning: {text}");

    public void Complain(Exception exception)
    {
        switch (exception)
        {
            case AggregateException { InnerException: { } cause }:
                Complain(cause);
                break;
            case LineException faults:
                foreach (var fault in faults.Errors)
                    Note($"error: {fault.ToString(FlagWording.Instance)}");
                break;
            case UsageException or IOException or UnauthorizedAccessException:
                Note($"error: {exception.Message}");
                break;
            case OutOfMemoryException:
                Note("error: The memory ran out. Give a lower --memory-limit.");
                break;
            default:
                Note(
                    $"error: Taktwise itself failed; please report this with the file and the command. "
                        + $"{exception.GetType().Name}: {exception.Message}"
                );
                break;
        }
    }
}
