using Taktwise.Planning;
using Taktwise.Simulation;

namespace Taktwise.Formats.Tests.Plans;

public sealed class SavedCrewsTests : IDisposable
{
    private static readonly Line Line = new()
    {
        MaxReplicas = 2,
        Tasks = [new("a", 4)],
        Workers = [new("Ana"), new("Ben")],
    };

    private readonly string path = Path.GetTempFileName();

    public void Dispose() => File.Delete(path);

    [Fact]
    public void A_start_that_names_a_stranger_is_refused_at_its_row()
    {
        File.WriteAllText(
            path,
            "{\"stations\": [\n" + """{"position": 1, "workers": ["Zoe"], "tasks": [{"id": "a"}]}]}"""
        );

        var fault = Assert.Single(Assert.Throws<LineException>(() => PlanFile.ReadStart(path, Line)).Errors);

        Assert.Equal([2], fault.Rows);
        Assert.Contains("worker \"Zoe\", whom the line lacks", fault.Message);
        Assert.Single(PlanFile.ReadStart(path, Line with { Workers = [] }));
    }

    [Fact]
    public void Replicas_are_read_as_any_whole_number_within_the_limit()
    {
        int? Read(string replicas)
        {
            File.WriteAllText(
                path,
                $$"""{"stations": [{"position": 1, "replicas": {{replicas}}, "tasks": [{"id": "a"}]}]}"""
            );
            return PlanFile.ReadPlaces(path)[0].Replicas;
        }

        Assert.Equal(2, Read("2.0"));
        Assert.Throws<LineException>(() => Read("2000000000"));
    }

    [Fact]
    public void A_simulation_names_each_stations_workers()
    {
        var balance = Planner.Measure(Line, [new("a", 1) { Workers = ["Ben", "Ana"] }]);

        var json = PlanFile.ToJson(Simulator.Run(balance, new() { Units = 10, Replications = 2 }));

        Assert.Contains("\"workers\": [\"Ben\", \"Ana\"], \"busy\"", json);
    }
}
