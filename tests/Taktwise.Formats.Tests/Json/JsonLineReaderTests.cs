using System.Text.Json;
using Taktwise.Formats.Json;

namespace Taktwise.Formats.Tests.Json;

public class JsonLineReaderTests
{
    [Theory]
    [InlineData(
        """{"cycleTime": 5, "horizon": 9, "demand": 1, "tasks": [{"id": "A", "time": 1}]}""",
        "both set the cycle time"
    )]
    [InlineData(
        "{\"tasks\": [{\"id\": \"A\", \"time\": 1,\n\"time\": 2}]}",
        "rows 1, 2: The key \"time\" is given twice"
    )]
    [InlineData("""{"tasks": [{"id": "A", "time": 1, "predecessors": []}]}""", "Did you mean \"after\"?")]
    [InlineData("""{"layout": "twosided", "tasks": [{"id": "A", "time": 1}]}""", "Did you mean \"two-sided\"?")]
    [InlineData("""{"tasks": [{"id": "A", "time": "1"}]}""", "a number without quotes")]
    [InlineData("""{"tasks": [{"id": "A", "time": 1e99}]}""", "too large")]
    [InlineData("""{"tasks": [{"id": "A"}]}""", "Task A has no \"time\"")]
    [InlineData("""{"operators": 2.5, "tasks": [{"id": "A", "time": 1}]}""", "whole number")]
    [InlineData("""{"together": ["A", "B"], "tasks": [{"id": "A", "time": 1}]}""", "lists of ids")]
    [InlineData("{\"tasks\": [\n{\"id\": \"A\" \"time\": 1}]}", "row 2: This is not valid JSON")]
    [InlineData(
        "{\"tasks\": [\n{\"id\": \"A\", \"time\": 1,\n\"after\": [\"Q\"]}]}",
        "row 3: Task A comes after \"Q\""
    )]
    [InlineData("""{"status": "optimal", "stations": []}""", "This is a result")]
    [InlineData("[]", "A line file is an object")]
    public void A_fault_is_named_with_its_row(string json, string expected) =>
        Assert.Contains(expected, Files.Refusal(json, name: "t.json"));

    [Fact]
    public void Decimals_are_exact_and_comments_numeric_ids_and_a_schema_key_are_allowed() =>
        Assert.Equal(
            "1:123456789.123456789 2:0.3<1",
            Files
                .Import(
                    """{"$schema": "x", /* note */ "name": null, "tasks": [{"id": 1, "time": 123456789.123456789}, {"id": "2", "time": 3e-1, "after": [1]},]}"""
                )
                .Brief()
        );

    [Fact]
    public void The_schema_has_the_keys_and_words_that_the_reader_has()
    {
        using var schema = JsonDocument.Parse(
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "line.schema.json"))
        );
        JsonElement At(string path) =>
            path.Split('/').Aggregate(schema.RootElement, (element, key) => element.GetProperty(key));
        IEnumerable<string> Keys(string path) => At(path).EnumerateObject().Select(property => property.Name);
        IEnumerable<string?> Words(string path) => At(path + "/enum").EnumerateArray().Select(word => word.GetString());

        Assert.Equal(JsonLineReader.LineKeys, Keys("properties"));
        Assert.Equal(JsonLineReader.TaskKeys, Keys("$defs/task/properties"));
        Assert.Equal(JsonLineReader.ModelKeys, Keys("$defs/model/properties"));
        Assert.Equal(JsonLineReader.StationKeys, Keys("$defs/station/properties"));
        Assert.Equal(JsonProduct.Keys, Keys("$defs/disassembly/properties"));
        Assert.Equal(JsonProduct.TaskKeys, Keys("$defs/disassemblyTask/properties"));
        Assert.Equal(JsonProduct.WayKeys, Keys("$defs/destructiveWay/properties"));
        Assert.Equal(JsonProduct.PartKeys, Keys("$defs/part/properties"));
        Assert.Equal(JsonProduct.SequenceKeys, Keys("$defs/sequence/properties"));
        Assert.Equal(Keywords.Layouts, Words("properties/layout"));
        Assert.Equal(Keywords.Objectives, Words("properties/objective"));
        Assert.Equal(Keywords.Capacities, Words("properties/capacity"));
        Assert.Equal(Keywords.Categories, Words("$defs/task/properties/category"));
    }

    [Fact]
    public void Every_property_of_a_line_and_a_task_has_a_key()
    {
        static IEnumerable<string> Keys(Type type) =>
            type.GetProperties().Select(property => JsonNamingPolicy.CamelCase.ConvertName(property.Name));

        Assert.Equal(
            Keys(typeof(Line)).Select(key => key == "secondaryGoals" ? "goals" : key).Order(),
            JsonLineReader.LineKeys.Skip(2).Order()
        );
        Assert.Equal(Keys(typeof(WorkTask)).Order(), JsonLineReader.TaskKeys.Order());
    }
}
