using System.CommandLine;

namespace LocoPlanner.App;

internal static class BackupCommands
{
    public static Command Backup(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "Where to write the backup." };
        var command = new Command(
            "backup",
            "Writes everything in the database to one file. The server may keep running."
        )
        {
            file,
        };
        var databases = new DatabaseOptions(command);
        command.SetAction(
            async (parsed, _) =>
            {
                string path = parsed.GetRequiredValue(file);
                await using var database = await databases.OpenAsync(parsed, Opening.ForBackup);
                await database.BackUpAsync(path);
                terminal.Print($"The backup is in {path}.");
                return ExitCode.Done;
            }
        );
        return command;
    }

    public static Command Restore(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "A file that backup wrote." };
        var command = new Command("restore", "Fills a new or empty database from a backup.") { file };
        var databases = new DatabaseOptions(command);
        command.SetAction(
            async (parsed, _) =>
            {
                // First, so that a damaged file leaves no new database behind.
                using var backup = BackupFile.Open(parsed.GetRequiredValue(file));
                await using var database = await databases.OpenAsync(parsed, Opening.ForRestore);
                await database.RestoreAsync(backup);
                terminal.Print($"The backup of {backup.MadeAt.UtcDateTime:u} has been restored.");
                return ExitCode.Done;
            }
        );
        return command;
    }
}
