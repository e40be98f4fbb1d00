using System.Threading.RateLimiting;
using Microsoft.AspNetCore.RateLimiting;

namespace LocoPlanner.App;

/// <summary>
/// Stops a script that has run away, and guessing at many accounts at once.
/// The owner of a personal server is not limited.
/// </summary>
internal static class RateLimits
{
    public static void Configure(RateLimiterOptions options)
    {
        options.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(http =>
            http switch
            {
                _ when HttpMethods.IsPost(http.Request.Method)
                        && http.Request.Path.Value?.Trim('/').ToLowerInvariant()
                            is RoleCheck.SignInAddress
                                or FirstAccount.Address => Bucket(
                    $"guesses {http.Connection.RemoteIpAddress}",
                    atOnce: 60,
                    perSecond: 1
                ),
                _ when http.User.AccountId() is { } account => Bucket($"user {account}", atOnce: 2000, perSecond: 200),
                _ when http.User.Role() is null => Bucket(
                    $"stranger {http.Connection.RemoteIpAddress}",
                    atOnce: 600,
                    perSecond: 10
                ),
                _ => RateLimitPartition.GetNoLimiter("owner"),
            }
        );
        options.OnRejected = async (rejected, _) =>
        {
            rejected.HttpContext.Response.Headers.RetryAfter = "1";
            await rejected.HttpContext.RefuseAsync(429, Message.Of($"Too many requests. Try again in a moment."));
        };
    }

    private static RateLimitPartition<string> Bucket(string key, int atOnce, int perSecond) =>
        RateLimitPartition.GetTokenBucketLimiter(key, _ => new TokenBucketRateLimiterOptions
        {
            TokenLimit = atOnce,
            TokensPerPeriod = perSecond,
            ReplenishmentPeriod = TimeSpan.FromSeconds(1),
        });
}
