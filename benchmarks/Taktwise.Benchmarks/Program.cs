using BenchmarkDotNet.Running;
using Taktwise.Benchmarks.Scale;

if (args is ["scale", var executable])
    return ScaleBenchmark.Run(Path.GetFullPath(executable));
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args);
return 0;
