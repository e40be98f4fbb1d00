using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LocoPlanner.Migrations
{
    /// <inheritdoc />
    public partial class ReplanTerms : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "terms",
                table: "runs",
                type: "json",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "terms",
                table: "runs");
        }
    }
}
