using LocoPlanner.Planning;
using Microsoft.EntityFrameworkCore;
using static LocoPlanner.Storage.AccountChange;

namespace LocoPlanner.Storage;

/// <summary>Users, their roles and their passwords.</summary>
public sealed class AccountStore(Database database)
{
    public const int LongestName = 64;
    public const int ShortestPassword = 10;
    public const int LongestPassword = 256;
    public const int MostGuesses = 5;
    public const int LockoutMinutes = 15;

    private volatile bool anySeen;

    /// <summary>False on a personal server. Once true it stays so.</summary>
    public async Task<bool> AnyAsync()
    {
        if (!anySeen)
        {
            await using var db = database.Open();
            if (await db.Accounts.AnyAsync())
            {
                anySeen = true;
            }
        }

        return anySeen;
    }

    public async Task<Account?> FindAsync(Guid id)
    {
        await using var db = database.Open();
        return (await db.Accounts.SingleOrDefaultAsync(row => row.Id == id))?.ToAccount();
    }

    /// <summary>Capitals make no difference to a name.</summary>
    public async Task<Account?> FindAsync(string name)
    {
        await using var change = new AccountChange(database);
        return IsName(name) ? (await change.Users.FindByNameAsync(name.Trim()))?.ToAccount() : null;
    }

    public async Task<List<Account>> ListAsync()
    {
        await using var db = database.Open();
        var rows = await db.Accounts.OrderBy(row => row.NormalizedUserName).ToListAsync();
        return rows.ConvertAll(row => row.ToAccount());
    }

    /// <exception cref="BadInputException">The name or the password will not do.</exception>
    public static void Check(string name, string password)
    {
        if (!IsName(name))
        {
            throw new BadInputException(
                Message.Of($"A name has at most {LongestName} letters, digits, spaces and the signs . - _ + @ '")
            );
        }

        bool fits = password.Length is >= ShortestPassword and <= LongestPassword;
        bool isName = password.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase);
        if (!fits || isName || password.Distinct().Count() < 4)
        {
            var advice = Message.Of(
                $"""
                Choose a password of {ShortestPassword} to {LongestPassword} characters
                that is neither the name nor a few characters repeated.
                """
            );
            throw new BadInputException(advice);
        }
    }

    /// <param name="onlyAsFirst">Refuses if any account exists.</param>
    /// <exception cref="BadInputException">The name is taken, or it or the password will not do.</exception>
    public async Task<Account> AddAsync(string name, string password, Role role, bool onlyAsFirst = false)
    {
        Check(name, password);
        await using var change = new AccountChange(database);
        await change.LockAllAsync();
        if (onlyAsFirst && await change.Users.Users.AnyAsync())
        {
            throw new BadInputException(Message.Of($"The first account has been created already."));
        }

        if (await change.Users.FindByNameAsync(name.Trim()) is { } taken)
        {
            throw new BadInputException(Message.Of($"There is a user named {taken.UserName} already."));
        }

        var row = new AccountRow
        {
            Id = Guid.CreateVersion7(),
            UserName = name.Trim(),
            Role = role,
        };
        Ensure(await change.Users.CreateAsync(row, password));
        await change.CommitAsync();
        return row.ToAccount();
    }

    /// <summary>
    /// Null for a wrong password and for an account that is unknown, disabled or locked, which a guesser must not tell
    /// apart.
    /// </summary>
    public async Task<Account?> SignInAsync(string name, string password)
    {
        await using var change = new AccountChange(database);
        var row = IsName(name) ? await change.LockAsync(name.Trim()) : null;
        if (row is null || row.IsDisabled || await change.Users.IsLockedOutAsync(row))
        {
            // Takes as long as a real check.
            Hasher.HashPassword(new(), password);
            return null;
        }

        bool right = await change.Users.CheckPasswordAsync(row, password);
        Ensure(await (right ? change.Users.ResetAccessFailedCountAsync(row) : change.Users.AccessFailedAsync(row)));
        await change.CommitAsync();
        return right ? row.ToAccount() : null;
    }

    /// <summary>Also lifts a lockout and ends the user's sessions.</summary>
    /// <exception cref="BadInputException">The password will not do.</exception>
    public Task SetPasswordAsync(Guid id, string password) => ChangeAsync(id, endSessions: true, row =>
        {
            Check(row.UserName!, password);
            (row.PasswordHash, row.LockoutEnd, row.AccessFailedCount) = (Hasher.HashPassword(row, password), null, 0);
        });

    /// <exception cref="ConflictException">No admin would be left.</exception>
    public Task SetRoleAsync(Guid id, Role role) => ChangeAsync(id, endSessions: false, row => row.Role = role);

    /// <exception cref="ConflictException">No admin would be left.</exception>
    public Task SetDisabledAsync(Guid id, bool disabled) =>
        ChangeAsync(id, endSessions: disabled, row => row.IsDisabled = disabled);

    public Task UnlockAsync(Guid id) =>
        ChangeAsync(id, endSessions: false, row => (row.LockoutEnd, row.AccessFailedCount) = (null, 0));

    public Task EndSessionsAsync(Guid id) => ChangeAsync(id, endSessions: true, _ => { });

    private static bool IsName(string name) =>
        name.Trim() is { Length: > 0 and <= LongestName } trimmed
        && trimmed.All(letter => char.IsLetterOrDigit(letter) || " .-_+@'".Contains(letter, StringComparison.Ordinal));

    private async Task ChangeAsync(Guid id, bool endSessions, Action<AccountRow> edit)
    {
        await using var change = new AccountChange(database);
        await change.LockAllAsync();
        var admins = change.Users.Users.Where(row => row.Role == Role.Admin && !row.IsDisabled);
        bool hadAdmin = await admins.AnyAsync();
        var account = await change.Users.Users.SingleAsync(row => row.Id == id);
        edit(account);
        var users = change.Users;
        Ensure(await (endSessions ? users.UpdateSecurityStampAsync(account) : users.UpdateAsync(account)));
        if (hadAdmin && !await admins.AnyAsync())
        {
            throw new ConflictException(
                Message.Of($"{account.UserName} is the only admin. Make another user an admin first.")
            );
        }

        await change.CommitAsync();
    }
}
