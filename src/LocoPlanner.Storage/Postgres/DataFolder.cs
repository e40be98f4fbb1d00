namespace LocoPlanner.Storage;

public static class DataFolder
{
    /// <summary>Where the private database lives unless another folder is named.</summary>
    public static string Default => PostgresUser.IsBorrowed ? "/var/lib/locoplanner" : OfUser;

    internal static string OfUser => Path.Combine(ApplicationData, "LocoPlanner");

    private static string ApplicationData =>
        Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
}
