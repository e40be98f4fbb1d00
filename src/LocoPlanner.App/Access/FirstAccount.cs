using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;

namespace LocoPlanner.App;

/// <summary>
/// Who may create the first account: the person at a personal server, or whoever can read the server's console.
/// </summary>
internal sealed class FirstAccount(IServer server, Terminal terminal)
{
    public const string Address = "first-account";

    private readonly string secret = RandomNumberGenerator.GetHexString(32, lowercase: true);
    private int told;

    public bool ListensBeyondThisMachine =>
        !server
            .Features.Get<IServerAddressesFeature>()!
            .Addresses.All(url => Origins.IsThisMachine(BindingAddress.Parse(url).Host));

    /// <summary>Once, and past the logs, which hold no secrets.</summary>
    public void TellSecret()
    {
        if (Interlocked.Exchange(ref told, 1) == 0)
        {
            terminal.Print($"There is no account yet. Create the first one at /{Address} with this secret: {secret}");
        }
    }

    public bool IsSecret(string typed) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(typed.Trim()), Encoding.UTF8.GetBytes(secret));
}
