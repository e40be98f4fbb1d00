using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.Extensions.DependencyInjection;

namespace LocoPlanner.App.Tests;

/// <summary>A test's own requests all come from loopback, so these are handed to the middleware directly.</summary>
public class BelievedProxyTests
{
    [Theory]
    [InlineData("172.17.0.1", "https")]
    [InlineData("::ffff:172.31.0.1", "https")]
    [InlineData("192.0.2.7", "http")]
    public async Task The_compose_file_believes_the_scheme_from_dockers_gateways_alone(string sender, string scheme)
    {
        string compose = await File.ReadAllTextAsync(Checkout.PathOf("docker-compose.yml"));
        string network = compose.Split("${LOCOPLANNER_PROXY:-")[1].Split('}')[0];
        var services = new ServiceCollection().AddLogging();
        services.AddAccessControl([System.Net.IPNetwork.Parse(network)]);
        await using var provider = services.BuildServiceProvider();
        RequestDelegate next = _ => Task.CompletedTask;
        var http = new DefaultHttpContext();
        (http.Connection.RemoteIpAddress, http.Request.Scheme) = (IPAddress.Parse(sender), "http");
        http.Request.Headers["X-Forwarded-For"] = "198.51.100.1";
        http.Request.Headers["X-Forwarded-Proto"] = "https";

        await ActivatorUtilities.CreateInstance<ForwardedHeadersMiddleware>(provider, next).Invoke(http);

        Assert.Equal(scheme, http.Request.Scheme);
    }
}
