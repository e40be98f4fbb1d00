using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.DependencyInjection;

namespace LocoPlanner.Storage;

public static class StorageServices
{
    /// <summary>The caller keeps the database, and disposes of it after the services.</summary>
    public static IServiceCollection AddStorage(this IServiceCollection services, Database database)
    {
        services.AddSingleton(database).AddSingleton<SharedCache>().AddScoped(_ => database.Open());
        services
            .AddSingleton<MonthStore>()
            .AddSingleton<NetworkStore>()
            .AddSingleton<UploadStore>()
            .AddSingleton<RunStore>()
            .AddSingleton<RunLedger>();
        return services.AddSingleton<AccountStore>().AddSingleton<TokenStore>();
    }

    /// <summary>Cookies and forms then survive a restart, and pass between web processes.</summary>
    public static void KeepKeysInDatabase(this IServiceCollection services) =>
        services.AddDataProtection().SetApplicationName("LocoPlanner").PersistKeysToDbContext<PlannerContext>();

    /// <summary>
    /// Web processes that start together on a new database would each make a key, and might not know the other's for a
    /// day.
    /// </summary>
    public static Task AgreeOnKeysAsync(this Database database, IServiceProvider services) =>
        database.ChangeSchemaAsync(_ => Task.FromResult(services.GetDataProtector("first use").Protect("")));
}
