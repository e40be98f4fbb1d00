using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;

namespace LocoPlanner.Storage;

/// <summary>
/// A folder with a plain path, for a Windows user whose own has accents. PostgreSQL reads paths in the system's code
/// page, and initdb then takes those of its own files for UTF-8.
/// </summary>
[SupportedOSPlatform("windows")]
internal static class AsciiFolder
{
    /// <summary>Makes it if need be, closed to other users.</summary>
    /// <exception cref="DatabaseException">It cannot be made, or somebody else made it.</exception>
    public static string OfUser()
    {
        using var identity = WindowsIdentity.GetCurrent();
        var user = identity.User!;
        string shared = Environment.GetFolderPath(Environment.SpecialFolder.CommonApplicationData);
        var folder = new DirectoryInfo(Path.Combine(shared, $"LocoPlanner-{user.Value}"));
        try
        {
            folder.Create(OnlyFor(user));

            // Any user may make a folder there, and could so hand us programs to run.
            var owner = folder.GetAccessControl(AccessControlSections.Owner).GetOwner(typeof(SecurityIdentifier));
            return user.Equals(owner) && folder.LinkTarget is null
                ? folder.FullName
                : throw new UnauthorizedAccessException("It is not your own folder. Have an administrator delete it.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new DatabaseException(
                $"PostgreSQL needs a path with no accents, and {folder.FullName} cannot be used: {failure.Message}",
                failure
            );
        }
    }

    private static DirectorySecurity OnlyFor(SecurityIdentifier user)
    {
        var security = new DirectorySecurity();
        security.SetOwner(user);
        security.SetAccessRuleProtection(isProtected: true, preserveInheritance: false);
        foreach (var trusted in new[] { user, new(WellKnownSidType.LocalSystemSid, null) })
        {
            security.AddAccessRule(
                new FileSystemAccessRule(
                    trusted,
                    FileSystemRights.FullControl,
                    InheritanceFlags.ContainerInherit | InheritanceFlags.ObjectInherit,
                    PropagationFlags.None,
                    AccessControlType.Allow
                )
            );
        }

        return security;
    }
}
