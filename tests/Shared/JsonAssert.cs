using System.Text.Json.Nodes;

namespace LocoPlanner.Testing;

internal static class JsonAssert
{
    /// <summary>A later version may add properties, but neither drop nor change one.</summary>
    public static void Holds(JsonNode? then, JsonNode? now, string where)
    {
        if (then is JsonObject properties && now is JsonObject)
        {
            Assert.All(properties, property => Holds(property.Value, now[property.Key], $"{where}.{property.Key}"));
        }
        else if (then is JsonArray items && now is JsonArray others && items.Count == others.Count)
        {
            Assert.All(items.Index(), item => Holds(item.Item, others[item.Index], $"{where}[{item.Index}]"));
        }
        else
        {
            Assert.True(JsonNode.DeepEquals(then, now), $"{where} was {then} and is {now}.");
        }
    }
}
