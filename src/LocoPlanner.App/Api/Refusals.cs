namespace LocoPlanner.App;

/// <summary>Turns what the layers below refuse into problem details.</summary>
internal static class Refusals
{
    private static readonly string[] ProgramRoutes = ["/api", "/openapi", "/_blazor"];

    public static Message Outage { get; } = Message.Of($"The database does not answer. Try again in a moment.");

    public static async ValueTask<object?> AsProblemsAsync(
        EndpointFilterInvocationContext context,
        EndpointFilterDelegate next
    )
    {
        var wording = context.HttpContext.RequestServices.GetRequiredService<Wording>();
        try
        {
            return await next(context);
        }
        catch (BadInputException refusal)
        {
            return Unprocessable(refusal.Problems, wording);
        }
        catch (ConflictException conflict)
        {
            return Results.Problem(wording[conflict.Cause], statusCode: 409);
        }
        catch (NotFoundException missing)
        {
            return Results.Problem(wording[missing.Cause], statusCode: 404);
        }
        catch (DatabaseException unreadable)
        {
            return Results.Problem(unreadable.Message, statusCode: 500);
        }
        catch (Exception failure) when (Database.IsOutage(failure))
        {
            return Results.Problem(wording[Outage], statusCode: 503);
        }
    }

    /// <summary>
    /// For what is turned away before it reaches a route: problem details for a program, a sentence for a person.
    /// </summary>
    public static Task RefuseAsync(this HttpContext http, int status, Message cause)
    {
        string text = http.RequestServices.GetRequiredService<Wording>()[cause];
        return (
            http.Request.WantsAPage()
                ? Results.Text(text, statusCode: status)
                : Results.Problem(text, statusCode: status)
        ).ExecuteAsync(http);
    }

    public static bool WantsAPage(this HttpRequest request) =>
        HttpMethods.IsGet(request.Method) && !ProgramRoutes.Any(path => request.Path.StartsWithSegments(path));

    private static IResult Unprocessable(IReadOnlyList<Problem> problems, Wording wording) =>
        Results.Problem(
            wording[problems[0].ToMessage()],
            statusCode: 422,
            title: wording[$"The input was refused, and nothing was stored."],
            extensions:
            [
                new(
                    "errors",
                    problems.Select(problem => new
                    {
                        problem.File,
                        problem.Row,
                        problem.Column,
                        Message = wording[problem.Cause],
                    })
                ),
            ]
        );
}

internal sealed class NotFoundException(Message cause) : Exception(cause.ToString())
{
    public Message Cause { get; } = cause;
}
