using System.Text.RegularExpressions;
using Npgsql;
using static LocoPlanner.Storage.ConnectionText;

namespace LocoPlanner.Storage;

/// <summary>Turns a connection string into Npgsql's settings. A refusal names the key, and never a value.</summary>
internal static partial class ConnectionSettings
{
    /// <summary>A change of the schema holds its lock on one, checks on another, and migrates on a third.</summary>
    private const int SmallestPool = 3;

    /// <summary>Those of libpq's keys that Npgsql knows by another name.</summary>
    private static readonly Dictionary<string, string> NpgsqlKeys = new(StringComparer.OrdinalIgnoreCase)
    {
        ["dbname"] = "Database",
        ["user"] = "Username",
        ["connect_timeout"] = "Timeout",
        ["application_name"] = "Application Name",
        ["fallback_application_name"] = "Application Name",
        ["client_encoding"] = "Client Encoding",
        ["sslcert"] = "SSL Certificate",
        ["sslrootcert"] = "Root Certificate",
        ["channel_binding"] = "Channel Binding",
        ["gssencmode"] = "GSS Encryption Mode",
        ["krbsrvname"] = "Kerberos Service Name",
        ["target_session_attrs"] = "Target Session Attributes",
        ["keepalives"] = "TCP Keepalive",
        ["keepalives_idle"] = "TCP Keepalive Time",
        ["keepalives_interval"] = "TCP Keepalive Interval",
    };

    /// <exception cref="DatabaseException">It is malformed, or a key or a value is wrong.</exception>
    public static NpgsqlConnectionStringBuilder Read(string text)
    {
        // Several processes must fit in the 100 connections that a server allows by default, and few have Kerberos
        // installed.
        var settings = new NpgsqlConnectionStringBuilder
        {
            MaxPoolSize = 24,
            Timeout = 30,
            GssEncryptionMode = GssEncryptionMode.Disable,
            ApplicationName = "LocoPlanner",
        };
        var given = Split(text).FindAll(setting => setting.Value.Length > 0);
        string[] ports = [];
        string previous = "";
        foreach (var (key, value) in given)
        {
            if (!settings.ContainsKey(NpgsqlKeys.GetValueOrDefault(key, key)))
            {
                throw Unknown(key, followsPassword: PasswordKey().IsMatch(previous));
            }

            if (key == "port" && value.Contains(','))
            {
                ports = value.Split(',');
            }
            else
            {
                Set(settings, key, value);
            }

            previous = key;
        }

        PlaceHosts(settings, ports);
        if (given.Exists(setting => setting.Key == "sslrootcert"))
        {
            VerifyAsLibpq(settings);
        }

        if (settings.Pooling && settings.MaxPoolSize < SmallestPool)
        {
            throw new DatabaseException(
                $"LocoPlanner needs {SmallestPool} connections at once. "
                    + $"Set Maximum Pool Size to {SmallestPool} or more, or leave it out."
            );
        }

        return settings;
    }

    private static void Set(NpgsqlConnectionStringBuilder settings, string key, string value)
    {
        // The server would repeat such a name in its refusal.
        if (!PasswordKey().IsMatch(key) && HeldPassword().IsMatch(value))
        {
            throw Unreadable($"The value of “{key}” runs on into other settings. Check what separates them.");
        }

        try
        {
            settings[NpgsqlKeys.GetValueOrDefault(key, key)] = (key.ToLowerInvariant(), value) switch
            {
                ("sslmode" or "ssl mode", _) => value.Replace("-", "", StringComparison.Ordinal),
                ("keepalives", "0" or "1") => value == "1",
                _ => value,
            };
        }
        catch (ArgumentException)
        {
            throw Unreadable($"The key “{key}” cannot have that value.");
        }
    }

    /// <summary>
    /// What follows an unquoted password may be its rest, so it is named only if it begins as our keys do.
    /// </summary>
    private static DatabaseException Unknown(string key, bool followsPassword) =>
        !PlainKey().IsMatch(key) ? Malformed()
        : followsPassword && !FamiliarKey().IsMatch(key)
            ? Unreadable("The key after the password is not known. Quote a password that has a space or a semicolon.")
        : Unreadable($"The key “{key}” is not known.");

    /// <summary>Where libpq lists the ports apart, Npgsql wants each beside its host.</summary>
    private static void PlaceHosts(NpgsqlConnectionStringBuilder settings, string[] ports)
    {
        string[] hosts = settings.Host?.Split(',') ?? throw Unreadable("It names no host.");
        if (ports.Length > 0)
        {
            if (ports.Length != hosts.Length || !ports.All(port => port.Length == 0 || ushort.TryParse(port, out _)))
            {
                throw Unreadable("The key “port” needs one number, or one for each host.");
            }

            var bracketed = hosts.Select(host => host.Contains(':') ? $"[{host}]" : host);
            settings.Host = string.Join(',', bracketed.Zip(ports, (host, port) => $"{host}:{port}".TrimEnd(':')));
        }

        // Npgsql refuses to choose among one.
        if (hosts.Length == 1)
        {
            settings.Remove("Target Session Attributes");
        }
    }

    /// <summary>For libpq, naming a root certificate asks for a check that Npgsql would leave out.</summary>
    private static void VerifyAsLibpq(NpgsqlConnectionStringBuilder settings)
    {
        if (settings.RootCertificate == "system")
        {
            (settings.RootCertificate, settings.SslMode) = (null, SslMode.VerifyFull);
        }
        else if (settings.SslMode == SslMode.Require)
        {
            settings.SslMode = SslMode.VerifyCA;
        }
    }

    [GeneratedRegex("^((ssl ?)?password|pwd|psw)$", RegexOptions.IgnoreCase)]
    private static partial Regex PasswordKey();

    [GeneratedRegex(@"(password|pwd|psw)\s*=|://.*@", RegexOptions.IgnoreCase)]
    private static partial Regex HeldPassword();

    [GeneratedRegex("^[A-Za-z_ -]{1,40}$")]
    private static partial Regex PlainKey();

    [GeneratedRegex("^(ssl|gss|host|port|user|db|data|conn|time|max|min|pool|appl|keep)", RegexOptions.IgnoreCase)]
    private static partial Regex FamiliarKey();
}
