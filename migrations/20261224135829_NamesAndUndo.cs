using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LocoPlanner.Migrations
{
    /// <inheritdoc />
    public partial class NamesAndUndo : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "name",
                table: "runs",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "reverses",
                table: "revisions",
                type: "integer",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "name",
                table: "runs");

            migrationBuilder.DropColumn(
                name: "reverses",
                table: "revisions");
        }
    }
}
