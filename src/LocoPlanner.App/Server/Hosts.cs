namespace LocoPlanner.App;

/// <summary>What the web server and the worker have in common.</summary>
internal static class Hosts
{
    /// <exception cref="BadInputException">The address is taken or malformed.</exception>
    public static async Task StartOrRefuseAsync(this IHost host)
    {
        // Bulk copies, Hangfire's calls and solves each hold a pool thread.
        // Pages and a run's heartbeat must not wait for the pool to grow.
        ThreadPool.GetMinThreads(out int threads, out int ports);
        ThreadPool.SetMinThreads(threads + 16, ports);
        try
        {
            await host.StartAsync();
        }
        catch (Exception failure)
            when (failure
                    is IOException
                        or FormatException
                        or InvalidOperationException
                        or ArgumentException
                        or System.Net.Sockets.SocketException
            )
        {
            throw new BadInputException(
                Message.Of($"LocoPlanner cannot listen there; choose another address with --urls. {failure.Message}")
            );
        }
    }

    public static RouteHandlerBuilder MapHealth(this IEndpointRouteBuilder routes, Database database) =>
        routes.MapGet("/health", async (CancellationToken cancellation) =>
            await database.IsReadyAsync(cancellation)
                ? Results.Text("ok")
                : Results.Text("The database does not answer.", statusCode: 503)
        );
}
