using LocoPlanner.Planning;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace LocoPlanner.Storage;

/// <summary>ASP.NET Core Identity within one transaction. Nothing is stored before <see cref="CommitAsync"/>.</summary>
internal sealed class AccountChange : IAsyncDisposable
{
    private static readonly IOptions<IdentityOptions> Rules = Options.Create(
        new IdentityOptions
        {
            Lockout =
            {
                MaxFailedAccessAttempts = AccountStore.MostGuesses,
                DefaultLockoutTimeSpan = TimeSpan.FromMinutes(AccountStore.LockoutMinutes),
            },
        }
    );

    private readonly PlannerContext db;

    public AccountChange(Database database)
    {
        db = database.Open();
        Users = new(
            new UserOnlyStore<AccountRow, PlannerContext, Guid>(db),
            Rules,
            Hasher,
            [],
            [],
            new UpperInvariantLookupNormalizer(),
            new(),
            null!,
            NullLogger<UserManager<AccountRow>>.Instance
        );
    }

    /// <summary>OWASP's number of rounds for PBKDF2 with SHA-512.</summary>
    public static PasswordHasher<AccountRow> Hasher { get; } =
        new(Options.Create(new PasswordHasherOptions { IterationCount = 210_000 }));

    public UserManager<AccountRow> Users { get; }

    /// <summary>
    /// For a change that depends on the other accounts, such as making the first one or keeping an admin.
    /// </summary>
    public async Task LockAllAsync()
    {
        await db.Database.BeginTransactionAsync();
        await db.Database.ExecuteSqlAsync($"LOCK TABLE accounts IN EXCLUSIVE MODE");
    }

    /// <summary>Guesses that arrive together wait here for each other, so that every one of them is counted.</summary>
    public async Task<AccountRow?> LockAsync(string name)
    {
        await db.Database.BeginTransactionAsync();
        string? normalized = Users.NormalizeName(name);
        var locked = db.Accounts.FromSql(
            $"SELECT * FROM accounts WHERE normalized_user_name = {normalized} FOR UPDATE"
        );
        return await locked.SingleOrDefaultAsync();
    }

    public static void Ensure(IdentityResult result)
    {
        if (!result.Succeeded)
        {
            throw new ConflictException(
                Message.Of($"The account could not be changed: {result.Errors.First().Description}")
            );
        }
    }

    public Task CommitAsync() => db.Database.CommitTransactionAsync();

    public async ValueTask DisposeAsync()
    {
        Users.Dispose();
        await db.DisposeAsync();
    }
}
