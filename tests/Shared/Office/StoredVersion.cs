using System.Text.Json;
using System.Text.Json.Nodes;

namespace LocoPlanner.Testing;

/// <summary>What a version left beside its database in the folder Stored: the ways in, and what it answered.</summary>
internal sealed record StoredVersion(
    string Password,
    string Token,
    string PublishedRun,
    string QueuedRun,
    Dictionary<string, JsonNode> Answers
)
{
    /// <summary>The time from which the published run can be planned again.</summary>
    public const string ReplanFrom = "2026-09-14T12:00";

    public static string Folder { get; } = Checkout.PathOf("tests/LocoPlanner.App.Tests/Operations/Stored");

    /// <param name="file">A backup or a dump in the folder.</param>
    public static StoredVersion Beside(string file) =>
        JsonSerializer.Deserialize<StoredVersion>(File.ReadAllText(PathBeside(file)))!;

    public async Task AssertAnswersAsync(HttpClient script)
    {
        foreach (var (address, answer) in Answers)
        {
            JsonAssert.Holds(answer, await script.GetAsync(address).JsonAsync(), address);
        }
    }

    public void WriteBeside(string file) => File.WriteAllText(PathBeside(file), JsonSerializer.Serialize(this) + "\n");

    private static string PathBeside(string file) => Path.Combine(Folder, Path.ChangeExtension(file, "json"));
}
