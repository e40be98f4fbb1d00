using System.Security.Cryptography;
using System.Text;
using LocoPlanner.Planning;
using Microsoft.EntityFrameworkCore;

namespace LocoPlanner.Storage;

/// <summary>API tokens. Each is 256 random bits, so a plain hash is as hard to undo as the token is to guess.</summary>
public sealed class TokenStore(Database database)
{
    public const int LongestLabel = 80;

    /// <summary>Returns the token's text, which cannot be had again.</summary>
    /// <exception cref="BadInputException">The label is empty, too long or holds control characters.</exception>
    public async Task<string> AddAsync(Guid accountId, string label)
    {
        if (label.Trim().Length is 0 or > LongestLabel || label.Any(char.IsControl))
        {
            throw new BadInputException(
                Message.Of($"Say what the token is for in at most {LongestLabel} characters, on one line.")
            );
        }

        string text = "lp_" + RandomNumberGenerator.GetHexString(64, lowercase: true);
        await using var db = database.Open();
        db.Add(
            new ApiToken
            {
                AccountId = accountId,
                Label = label.Trim(),
                Hash = HashOf(text),
            }
        );
        await db.SaveChangesAsync();
        return text;
    }

    /// <summary>Null if the token is unknown or revoked.</summary>
    public async Task<ApiToken?> FindAsync(string text)
    {
        byte[] hash = HashOf(text);
        await using var db = database.Open();
        return await db.ApiTokens.SingleOrDefaultAsync(row => row.Hash == hash && row.RevokedAt == null);
    }

    /// <summary>Those that have not been revoked, the newest first.</summary>
    /// <param name="accountId">Null for everybody's.</param>
    public async Task<List<ApiToken>> ListAsync(Guid? accountId)
    {
        await using var db = database.Open();
        return await db
            .ApiTokens.Where(row => row.RevokedAt == null && (accountId == null || row.AccountId == accountId))
            .OrderByDescending(row => row.CreatedAt)
            .ToListAsync();
    }

    public async Task RevokeAsync(Guid id)
    {
        await using var db = database.Open();
        await db
            .ApiTokens.Where(row => row.Id == id && row.RevokedAt == null)
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.RevokedAt, DateTimeOffset.UtcNow));
    }

    private static byte[] HashOf(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));
}
