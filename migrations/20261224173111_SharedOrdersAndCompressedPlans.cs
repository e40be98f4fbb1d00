using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LocoPlanner.Migrations
{
    /// <inheritdoc />
    public partial class SharedOrdersAndCompressedPlans : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AlterColumn<string>(
                name: "document",
                table: "run_results",
                type: "text",
                nullable: true,
                oldClrType: typeof(string),
                oldType: "text");

            migrationBuilder.AddColumn<byte[]>(
                name: "compressed",
                table: "run_results",
                type: "bytea",
                nullable: true);

            migrationBuilder.AddColumn<int[]>(
                name: "shared_orders",
                table: "revision_details",
                type: "integer[]",
                nullable: true);

            migrationBuilder.AddColumn<Guid>(
                name: "shares_with",
                table: "revision_details",
                type: "uuid",
                nullable: true);

            migrationBuilder.CreateIndex(
                name: "ix_revision_details_shares_with",
                table: "revision_details",
                column: "shares_with");

            migrationBuilder.AddForeignKey(
                name: "fk_revision_details_revisions_shares_with",
                table: "revision_details",
                column: "shares_with",
                principalTable: "revisions",
                principalColumn: "id");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropForeignKey(
                name: "fk_revision_details_revisions_shares_with",
                table: "revision_details");

            migrationBuilder.DropIndex(
                name: "ix_revision_details_shares_with",
                table: "revision_details");

            migrationBuilder.DropColumn(
                name: "compressed",
                table: "run_results");

            migrationBuilder.DropColumn(
                name: "shared_orders",
                table: "revision_details");

            migrationBuilder.DropColumn(
                name: "shares_with",
                table: "revision_details");

            migrationBuilder.AlterColumn<string>(
                name: "document",
                table: "run_results",
                type: "text",
                nullable: false,
                defaultValue: "",
                oldClrType: typeof(string),
                oldType: "text",
                oldNullable: true);
        }
    }
}
