using System.CommandLine;

namespace LocoPlanner.App;

/// <summary>Accounts from the server's own machine, which also lets a locked-out admin back in.</summary>
internal static class AccountCommands
{
    public static Command User(Terminal terminal)
    {
        var role = new Option<string>("--role")
        {
            Required = true,
            Description = "What the user may do.",
        }.AcceptOnlyFromAmong("viewer", "planner", "admin");
        var add = Create(
            "add",
            "Adds a user, with a password from a prompt or standard input. The first one ends the personal mode.",
            async (parsed, name, open) =>
            {
                string password = terminal.AskPassword();
                AccountStore.Check(name, password);
                var account = await new AccountStore(await open()).AddAsync(
                    name,
                    password,
                    Enum.Parse<Role>(parsed.GetRequiredValue(role), ignoreCase: true)
                );
                terminal.Tell($"Added {account.Name} as {parsed.GetRequiredValue(role)}.");
            }
        );
        add.Add(role);

        var reset = Create(
            "password",
            "Gives a user a new password, from a prompt or standard input, and lifts a lock.",
            async (_, name, open) =>
            {
                string password = terminal.AskPassword();
                var accounts = new AccountStore(await open());
                await accounts.SetPasswordAsync((await EnabledAsync(accounts, name)).Id, password);
                terminal.Tell($"{name} has a new password.");
            }
        );
        return new("user", "Manages users.") { add, reset };
    }

    public static Command Token(Terminal terminal)
    {
        var label = new Option<string>("--label")
        {
            Description = "What the token is for.",
            DefaultValueFactory = _ => "Command line",
        };
        var add = Create("add", "Prints a token with the user's rights.", async (parsed, name, open) =>
        {
            var database = await open();
            var account = await EnabledAsync(new AccountStore(database), name);
            terminal.Print(await new TokenStore(database).AddAsync(account.Id, parsed.GetRequiredValue(label)));
        });
        add.Add(label);
        return new("token", "Manages API tokens.") { add };
    }

    /// <param name="act">
    /// Opens the database only once its input has passed, so that a refusal leaves nothing behind.
    /// </param>
    private static Command Create(
        string verb,
        string description,
        Func<ParseResult, string, Func<Task<Database>>, Task> act
    )
    {
        var name = new Argument<string>("NAME") { Description = "The user's name." };
        var command = new Command(verb, description) { name };
        var databases = new DatabaseOptions(command);
        command.SetAction(
            async (parsed, _) =>
            {
                Database? database = null;
                try
                {
                    await act(parsed, parsed.GetRequiredValue(name), async () =>
                        database = await databases.OpenAsync(parsed)
                    );
                    return ExitCode.Done;
                }
                finally
                {
                    await (database?.DisposeAsync() ?? default);
                }
            }
        );
        return command;
    }

    private static async Task<Account> EnabledAsync(AccountStore accounts, string name) =>
        await accounts.FindAsync(name) switch
        {
            null => throw new BadInputException(Message.Of($"There is no user named {name}.")),
            { IsDisabled: true } => throw new BadInputException(Message.Of($"{name} is disabled.")),
            var account => account,
        };
}
