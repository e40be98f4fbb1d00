using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace LocoPlanner.App;

/// <summary>The OpenAPI document. Routes read their own bodies, so they say here what they take.</summary>
internal static class ApiDescription
{
    private const string Scheme = "token";

    public static void AddApiDescription(this IServiceCollection services) =>
        services
            .ConfigureHttpJsonOptions(json =>
            {
                json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
                json.SerializerOptions.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.CamelCase));
            })
            .AddOpenApi(options =>
                options
                    .AddDocumentTransformer(DescribeApi)
                    .AddOperationTransformer(DescribeRole)
                    .AddSchemaTransformer(DropMapping)
            );

    public static RouteHandlerBuilder Takes<T>(this RouteHandlerBuilder route) =>
        route
            .ProducesProblem(422)
            .AddOpenApiOperationTransformer(
                async (operation, context, cancellation) =>
                    operation.RequestBody = Body(
                        "application/json",
                        await context.GetOrCreateSchemaAsync(typeof(T), null, cancellation)
                    )
            );

    public static RouteHandlerBuilder TakesSettings(this RouteHandlerBuilder route) =>
        route.Takes(
            "application/json",
            new()
            {
                ["turnaroundMinutes"] = Field(JsonSchemaType.Integer, "Default 60."),
                ["windowHours"] = Field(JsonSchemaType.Integer | JsonSchemaType.Null, "Default 72; null is no window."),
                ["tow"] = Field(
                    JsonSchemaType.Integer | JsonSchemaType.Null,
                    "How many more locomotives a train may carry. Default 0; null is any number."
                ),
                ["timeZone"] = Field(JsonSchemaType.String | JsonSchemaType.Null, "Such as Europe/Budapest."),
                ["algorithm"] = Field(JsonSchemaType.String, "Default network-simplex."),
                ["start"] = Field(
                    JsonSchemaType.String | JsonSchemaType.Null,
                    "How one of the paper's algorithms begins."
                ),
                ["tieRule"] = Field(
                    JsonSchemaType.String | JsonSchemaType.Null,
                    "For the paper's primal algorithms: least-index (the default) or first-from-head."
                ),
                ["timeLimitSeconds"] = Field(JsonSchemaType.Integer, "For a choice of types. Default 30."),
                ["searchRounds"] = Field(
                    JsonSchemaType.Integer | JsonSchemaType.Null,
                    "Ends that search after so many rounds, to repeat a plan."
                ),
                ["locomotives"] = Field(
                    JsonSchemaType.Integer | JsonSchemaType.Null,
                    "The least light km with at most this many."
                ),
                ["robustPercent"] = Field(
                    JsonSchemaType.Number | JsonSchemaType.Null,
                    "The least knock-on of delays, for at most this much more light running."
                ),
                ["meanDelayMinutes"] = Field(JsonSchemaType.Integer, "How late a train is on average. Default 60."),
                ["shiftMinutes"] = Field(JsonSchemaType.Integer, "How much earlier or later an order may leave."),
                ["cycleDays"] = Field(
                    JsonSchemaType.Integer | JsonSchemaType.Null,
                    "The orders repeat with this period for ever."
                ),
                ["changeKm"] = Field(
                    JsonSchemaType.Number | JsonSchemaType.Null,
                    "The light km that a changed order is worth in re-plans of this plan. Default: fewest changes."
                ),
                ["lightBufferMinutes"] = Field(
                    JsonSchemaType.Integer | JsonSchemaType.Null,
                    "A light run leaves as late as still gives this much slack. Default: it leaves at once."
                ),
            }
        );

    /// <param name="field">The text field that goes with the files.</param>
    public static RouteHandlerBuilder TakesFiles(this RouteHandlerBuilder route, string field, string meaning) =>
        route.Takes(
            "multipart/form-data",
            new()
            {
                [field] = Field(JsonSchemaType.String, meaning),
                ["files"] = new OpenApiSchema
                {
                    Type = JsonSchemaType.Array,
                    Description = "The month's tables: its orders, network, fleet, services and the rest.",
                    Items = new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" },
                },
                ["column"] = new OpenApiSchema
                {
                    Type = JsonSchemaType.Array,
                    Items = Field(JsonSchemaType.String, "FIELD=HEADER, for a column that is not recognised."),
                },
                ["table"] = new OpenApiSchema
                {
                    Type = JsonSchemaType.Array,
                    Items = Field(JsonSchemaType.String, "TABLE=ROLE. The role none leaves a file or sheet out."),
                },
                ["from"] = Field(JsonSchemaType.String, "The first day whose departures are kept, as 2026-09-14."),
                ["to"] = Field(JsonSchemaType.String, "The last day whose departures are kept."),
                ["route"] = new OpenApiSchema
                {
                    Type = JsonSchemaType.Array,
                    Items = Field(JsonSchemaType.String, "A route of a GTFS feed, by id or name."),
                },
                ["hiddenRows"] = Field(JsonSchemaType.String, "use, the default, or leave-out."),
                ["linkTimes"] = Field(JsonSchemaType.String, "table, the default, or trains."),
                ["timeZone"] = Field(JsonSchemaType.String, "In which running times are counted in true minutes."),
                ["mode"] = Field(JsonSchemaType.String, "For a changed file: add, or replace."),
                ["dateOrder"] = Field(
                    JsonSchemaType.String,
                    "day-first or month-first, where the dates leave it open."
                ),
            }
        );

    public static RouteHandlerBuilder GivesFile(this RouteHandlerBuilder route, PlanFormat format) =>
        route.Produces<Stream>(200, PlanFile.ContentType(format));

    private static Task DescribeApi(OpenApiDocument document, OpenApiDocumentTransformerContext _, CancellationToken __)
    {
        document.Info = new()
        {
            Title = "LocoPlanner",
            Version = "1",
            Description = "Months of orders in, locomotive rosters out. A refusal is a problem details object.",
        };
        var token = new OpenApiSecurityScheme
        {
            Type = SecuritySchemeType.Http,
            Scheme = "bearer",
            Description = "From your account's page, or from locoplanner token add.",
        };
        document.Components ??= new();
        document.Components.SecuritySchemes = new Dictionary<string, IOpenApiSecurityScheme> { [Scheme] = token };
        document.Tags = null;
        document.Security = [new() { [new(Scheme, document)] = [] }];
        return Task.CompletedTask;
    }

    private static Task DescribeRole(
        OpenApiOperation operation,
        OpenApiOperationTransformerContext context,
        CancellationToken _
    )
    {
        var route = context.Description;
        var role = RouteAccess.NeededRole(route.ActionDescriptor.EndpointMetadata, route.HttpMethod!);
        operation.Tags = null;
        operation.Description = $"Needs the role {role.ToString().ToLowerInvariant()} or above.";
        return Task.CompletedTask;
    }

    /// <summary>The kinds of change are written in place, so a mapping to named schemas would lead nowhere.</summary>
    private static Task DropMapping(OpenApiSchema schema, OpenApiSchemaTransformerContext _, CancellationToken __)
    {
        schema.Discriminator = null;
        return Task.CompletedTask;
    }

    private static RouteHandlerBuilder Takes(
        this RouteHandlerBuilder route,
        string contentType,
        Dictionary<string, IOpenApiSchema> fields
    ) =>
        route
            .ProducesProblem(422)
            .AddOpenApiOperationTransformer(
                (operation, _, _) =>
                {
                    operation.RequestBody = Body(
                        contentType,
                        new OpenApiSchema { Type = JsonSchemaType.Object, Properties = fields }
                    );
                    return Task.CompletedTask;
                }
            );

    private static OpenApiSchema Field(JsonSchemaType type, string meaning) =>
        new() { Type = type, Description = meaning };

    private static OpenApiRequestBody Body(string contentType, OpenApiSchema schema) =>
        new() { Content = new Dictionary<string, OpenApiMediaType> { [contentType] = new() { Schema = schema } } };
}
