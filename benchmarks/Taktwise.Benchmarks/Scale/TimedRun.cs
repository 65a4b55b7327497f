using System.Diagnostics;
using System.Globalization;

namespace Taktwise.Benchmarks.Scale;

/// <summary>One whole process, as GNU time measures it.</summary>
internal sealed record TimedRun(int Status, double Seconds, double CpuSeconds, double Megabytes, string Error)
{
    public static TimedRun Of(string executable, string folder, string arguments)
    {
        var figures = Path.Join(folder, "figures.txt");
        using var process = Process.Start(
            new ProcessStartInfo(
                "/usr/bin/time",
                ["-q", "-o", figures, "-f", "%e %U %S %M", executable, .. arguments.Split(' ')]
            )
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        var error = process.StandardError.ReadToEndAsync();
        process.StandardOutput.BaseStream.CopyTo(Stream.Null);
        process.WaitForExit();
        var numbers = Array.ConvertAll(File.ReadAllText(figures).Split(' '), text =>
            double.Parse(text, CultureInfo.InvariantCulture)
        );
        return new(process.ExitCode, numbers[0], numbers[1] + numbers[2], numbers[3] / 1024, error.Result);
    }
}
