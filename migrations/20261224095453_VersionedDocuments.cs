using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LocoPlanner.Migrations
{
    /// <summary>Changes no table. It makes the first release, which cannot read versioned documents, refuse the database.</summary>
    public partial class VersionedDocuments : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
        }
    }
}
