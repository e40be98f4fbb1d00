using LocoPlanner.Storage;
using Microsoft.EntityFrameworkCore.Design;
using Npgsql;

namespace LocoPlanner.Migrations;

/// <summary>Gives dotnet-ef the model. Adding a migration connects to nothing.</summary>
internal sealed class DesignTimeContext : IDesignTimeDbContextFactory<PlannerContext>
{
    public PlannerContext CreateDbContext(string[] args) =>
        new(PlannerContext.Configure(new(), NpgsqlDataSource.Create("Host=localhost")).Options);
}
