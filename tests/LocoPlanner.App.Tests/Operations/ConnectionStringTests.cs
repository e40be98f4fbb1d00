using LocoPlanner.Storage;
using Npgsql;

namespace LocoPlanner.App.Tests;

public class ConnectionStringTests
{
    [Theory]
    [InlineData("postgres://ann:p%40%2F+s@db:6432/my%20db", "Host=db;Port=6432;Database=my db;Username=ann;PWD=p@/+s")]
    [InlineData("postgresql://ann:a@b:c@[::1]/x", "Host=::1;Database=x;Username=ann;Password=a@b:c")]
    [InlineData("postgres://db?sslmode=verify-full&connect_timeout=5", "Host=db;SSL Mode=VerifyFull;Timeout=5")]
    [InlineData("postgres:///x?host=/run/postgresql", "Host=/run/postgresql;Database=x")]
    [InlineData("postgres://a:1,b/x", "Host=a:1,b;Database=x")]
    [InlineData(@"host=db dbname = 'my db' password='a;b \'c\\' ", @"Host=db;Database=my db;Password=""a;b 'c\""")]
    [InlineData("host=db sslmode=require sslrootcert=ca.pem", "Host=db;SSL Mode=VerifyCA;Root Certificate=ca.pem")]
    [InlineData("host=db sslrootcert=system", "Host=db;SSL Mode=VerifyFull")]
    [InlineData("host=db keepalives=1 target_session_attrs=read-write", "Host=db;TCP Keepalive=true")]
    [InlineData("host=db sslcert=c sslkey=k passfile=p", "Host=db;SSL Certificate=c;SSL Key=k;Passfile=p")]
    [InlineData("Server=db; User Id=ann; Password='a;b c=d'", "Host=db;Username=ann;Password='a;b c=d'")]
    public void Each_form_means_what_it_means_to_its_own_driver(string text, string meaning)
    {
        var expected = new NpgsqlConnectionStringBuilder(meaning);
        var settings = ConnectionSettings.Read(text);

        Assert.All(expected.Keys, key => Assert.Equal(expected[key], settings[key]));
    }

    [Theory]
    [InlineData("host=127.0.0.1 password=hunter sslmod=require", "“sslmod” is not known")]
    [InlineData("postgres://ann:hunter@127.0.0.1/x?colour=red", "“colour” is not known")]
    [InlineData("Host=127.0.0.1;Pasword=hunter", "“pasword” is not known")]
    [InlineData("host=127.0.0.1 sslmode=hunter", "“sslmode” cannot have")]
    [InlineData("postgres://ann:hunter", "“port” cannot have")]
    [InlineData("host=127.0.0.1 password=a hunter=b", "key after the password")]
    [InlineData("Host=127.0.0.1;Password=a;hunter=b", "key after the password")]
    [InlineData("host=127.0.0.1 password='hunter", "It looks like")]
    [InlineData("mysql://ann:hunter@127.0.0.1/x?a=b;", "It looks like")]
    [InlineData("postgres://ann:12/hunter@127.0.0.1/x", "%2F")]
    [InlineData("Host=127.0.0.1;Username=ann Password=hunter", "“username” runs on")]
    [InlineData("dbname=x password=hunter", "no host")]
    [InlineData("Host=127.0.0.1;Password=hunter;Maximum Pool Size=2", "Maximum Pool Size to 3")]
    public void A_refusal_names_the_fault_and_not_the_password(string text, string cause)
    {
        var refusal = Assert.Throws<DatabaseException>(() => ConnectionSettings.Read(text));

        Assert.Contains(cause, refusal.Message);
        Assert.DoesNotContain("hunter", refusal.ToString());
    }

    [Theory]
    [InlineData("serve --database host=127.0.0.1 password=hunter")]
    [InlineData("serve --databse postgres://ann:hunter@127.0.0.1/x")]
    [InlineData("token add ann --data postgres://ann:hunter@127.0.0.1/x")]
    public async Task A_misplaced_connection_string_is_refused_without_its_password(string command)
    {
        var result = await Invocation.OfAsync(command.Split(' '));

        Assert.Equal(2, result.ExitCode);
        Assert.DoesNotContain("hunter", result.Error);
    }
}
