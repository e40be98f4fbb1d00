using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LocoPlanner.Migrations
{
    /// <inheritdoc />
    public partial class OrderShifts : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "earlier",
                table: "orders",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "later",
                table: "orders",
                type: "integer",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "earlier",
                table: "orders");

            migrationBuilder.DropColumn(
                name: "later",
                table: "orders");
        }
    }
}
