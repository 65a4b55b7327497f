using Taktwise.Methods;

namespace Taktwise.Tests.Methods;

public class ComparisonTests
{
    [Fact]
    public void No_method_is_given_a_start()
    {
        var comparison = new Comparison(new() { CycleTime = 10, Tasks = [new("a", 4) { CurrentStation = 1 }] });
        var method = new Watcher();

        comparison.Add(new() { Method = method }, default);

        Assert.Empty(method.Start);
    }

    private sealed class Watcher : Method
    {
        public override string Name => "watcher";

        public IReadOnlyList<Taktwise.Planning.TaskPlace> Start { get; private set; }

        internal override void Search(Run run) => Start = run.Options.Start;
    }
}
