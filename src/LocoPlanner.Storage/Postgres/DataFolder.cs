using System.Text;

namespace LocoPlanner.Storage;

public static class DataFolder
{
    /// <summary>Where the private database lives unless another folder is named.</summary>
    public static string Default =>
        PostgresUser.IsBorrowed ? "/var/lib/locoplanner"
        : HoldsDatabase(InProfile) ? InProfile
        : OfUser;

    /// <summary>The user's own folder, at a path that PostgreSQL can read.</summary>
    internal static string OfUser =>
        OperatingSystem.IsWindows() && !Ascii.IsValid(InProfile) ? AsciiFolder.OfUser() : InProfile;

    private static string InProfile => Path.Combine(ApplicationData, "LocoPlanner");

    private static string ApplicationData =>
        Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );

    internal static bool HoldsDatabase(string folder) => Directory.Exists(Path.Combine(folder, "database", "cluster"));
}
