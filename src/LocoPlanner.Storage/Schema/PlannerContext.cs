using LocoPlanner.Planning;
using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Npgsql;

namespace LocoPlanner.Storage;

internal sealed class PlannerContext(DbContextOptions<PlannerContext> options)
    : DbContext(options),
        IDataProtectionKeyContext
{
    public DbSet<StoredMonth> Months => Set<StoredMonth>();

    public DbSet<Revision> Revisions => Set<Revision>();

    public DbSet<RevisionDetails> RevisionDetails => Set<RevisionDetails>();

    public DbSet<OrderRow> Orders => Set<OrderRow>();

    public DbSet<StoredNetwork> Networks => Set<StoredNetwork>();

    public DbSet<Run> Runs => Set<Run>();

    public DbSet<RunResult> RunResults => Set<RunResult>();

    public DbSet<Publication> Publications => Set<Publication>();

    public DbSet<Upload> Uploads => Set<Upload>();

    public DbSet<UploadedFile> UploadedFiles => Set<UploadedFile>();

    public DbSet<ColumnChoice> ColumnChoices => Set<ColumnChoice>();

    public DbSet<AccountRow> Accounts => Set<AccountRow>();

    public DbSet<ApiToken> ApiTokens => Set<ApiToken>();

    public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();

    public static DbContextOptionsBuilder<PlannerContext> Configure(
        DbContextOptionsBuilder<PlannerContext> options,
        NpgsqlDataSource source
    ) =>
        options
            .UseNpgsql(source, postgres => postgres.MigrationsAssembly("LocoPlanner.Migrations"))
            .UseSnakeCaseNamingConvention()
            .UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking);

    protected override void ConfigureConventions(ModelConfigurationBuilder conventions)
    {
        AsJson<Message>();
        AsJson<WallTime>();
        AsJson<PlanSettings>();
        AsJson<PlanSummary>();
        AsJson<PlanProgress>();
        conventions.Properties<Enum>().HaveConversion<string>();
        conventions.Properties<DateTime>().HaveColumnType("timestamp without time zone");

        void AsJson<T>() => conventions.Properties<T>().HaveConversion<JsonColumn<T>>().HaveColumnType("json");
    }

    protected override void OnModelCreating(ModelBuilder model)
    {
        model.Entity<Revision>(revision =>
        {
            revision.HasOne<StoredMonth>().WithMany().HasForeignKey(row => row.MonthId);

            // Of two planners who edit the same revision, only one can store the next.
            revision.HasIndex(row => new { row.MonthId, row.Number }).IsUnique();
        });
        model.Entity<RevisionDetails>(details =>
        {
            details.HasKey(row => row.RevisionId);
            details.HasOne<Revision>().WithOne().HasForeignKey<RevisionDetails>(row => row.RevisionId);
            details
                .HasOne<StoredNetwork>()
                .WithMany()
                .HasForeignKey(row => row.NetworkId)
                .OnDelete(DeleteBehavior.Restrict);
        });
        model.Entity<OrderRow>(order =>
        {
            order.HasKey(row => new { row.RevisionId, row.Position });
            order.HasOne<Revision>().WithMany().HasForeignKey(row => row.RevisionId);
        });
        model.Entity<Run>(run =>
        {
            run.HasOne<StoredMonth>().WithMany().HasForeignKey(row => row.MonthId);
            run.HasOne(row => row.Revision).WithMany().HasForeignKey(row => row.RevisionId);
            run.HasIndex(row => row.Status);
        });
        model.Entity<RunResult>(result =>
        {
            result.HasKey(row => row.RunId);
            result.HasOne<Run>().WithOne().HasForeignKey<RunResult>(row => row.RunId);
        });
        model.Entity<Publication>(publication =>
        {
            publication.HasKey(row => new { row.MonthId, row.Number });
            publication.HasOne<StoredMonth>().WithMany().HasForeignKey(row => row.MonthId);
            publication.HasOne<Run>().WithMany().HasForeignKey(row => row.RunId);
        });
        model.Entity<Upload>().HasMany(row => row.Files).WithOne().HasForeignKey(row => row.UploadId);
        model.Entity<UploadedFile>().HasKey(row => new { row.UploadId, row.Position });
        model.Entity<ColumnChoice>().HasKey(row => row.Header);
        model.Entity<AccountRow>().HasIndex(row => row.NormalizedUserName).IsUnique();
        model.Entity<ApiToken>(token =>
        {
            token.HasOne<AccountRow>().WithMany().HasForeignKey(row => row.AccountId);
            token.HasIndex(row => row.Hash).IsUnique();
        });
    }

    private sealed class JsonColumn<T>()
        : ValueConverter<T, string>(value => StoredJson.Write(value), json => StoredJson.Read<T>(json));
}
