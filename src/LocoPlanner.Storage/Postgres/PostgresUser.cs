namespace LocoPlanner.Storage;

/// <summary>
/// Runs PostgreSQL's programs in one folder, as the current user or, since they refuse root, as nobody.
/// </summary>
internal sealed class PostgresUser(string folder)
{
    private const string BecomeNobody =
        """exec 3<"$1"; shift; cd /; exec setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups "$@" """;

    public static bool IsBorrowed => OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess;

    /// <summary>
    /// The folder as those programs must name it. Root opens it for them, as nobody may be barred from the folders
    /// above it.
    /// </summary>
    public string Folder => IsBorrowed ? "/proc/self/fd/3" : folder;

    /// <summary>
    /// A file of the folder, for a command line. The folder's own name stays out of it, as pg_ctl would hand that to a
    /// shell.
    /// </summary>
    public string Argument(string file) => IsBorrowed ? Path.Combine(Folder, file) : file;

    public static void TakeOver(string path)
    {
        if (IsBorrowed && Subprocess.Run(["chown", "-h", "nobody:", path]) is (false, var why))
        {
            throw new DatabaseException(
                $"PostgreSQL cannot run as root, and {path} could not be given to the user nobody: {why}"
            );
        }
    }

    public (bool Succeeded, string Output) Run(params string[] command) =>
        Subprocess.Run(IsBorrowed ? ["/bin/sh", "-c", BecomeNobody, "sh", folder, .. command] : command, folder);
}
