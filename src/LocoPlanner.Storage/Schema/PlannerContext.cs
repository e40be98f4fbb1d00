using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Npgsql;

namespace LocoPlanner.Storage;

internal sealed class PlannerContext : DbContext, IDataProtectionKeyContext
{
    /// <remarks>
    /// EF Core says nothing if the server is lost while it releases a savepoint. The next statement then fails on a
    /// closed connection, which is not known for an outage. No transaction here goes on after a failure.
    /// </remarks>
    public PlannerContext(DbContextOptions<PlannerContext> options)
        : base(options) => Database.AutoSavepointsEnabled = false;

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
        conventions.Properties<Enum>().HaveConversion<string>();
        conventions.Properties<DateTime>().HaveColumnType("timestamp without time zone");
    }

    protected override void OnModelCreating(ModelBuilder model)
    {
        model.Entity<Revision>(revision =>
        {
            AsDocument(revision.Property(row => row.Description), ValueShapes.Sentence);
            revision.HasOne<StoredMonth>().WithMany().HasForeignKey(row => row.MonthId);

            // Of two planners who edit the same revision, only one can store the next.
            revision.HasIndex(row => new { row.MonthId, row.Number }).IsUnique();
        });
        model.Entity<RevisionDetails>(details =>
        {
            details.HasKey(row => row.RevisionId);
            details.HasOne<Revision>().WithOne().HasForeignKey<RevisionDetails>(row => row.RevisionId);
            details.HasOne<Revision>().WithMany().HasForeignKey(row => row.SharesWith);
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
            AsDocument(run.Property(row => row.Settings), RunShapes.Settings);
            AsDocument(run.Property(row => row.Now), ValueShapes.IsoTime);
            AsDocument(run.Property(row => row.Terms), RunShapes.Terms);
            AsDocument(run.Property(row => row.Progress), RunShapes.Progress);
            AsDocument(run.Property(row => row.Summary), PlanShapes.Summary);
            AsDocument(run.Property(row => row.Failure), ValueShapes.Sentence);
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

    private static void AsDocument<T>(PropertyBuilder column, Shape<T> shape)
    {
        var converter = new ValueConverter<T, string>(
            value => shape.ToDocument(value),
            json => shape.FromDocument(json)
        );
        column.HasConversion(converter).HasColumnType("json");
    }
}
