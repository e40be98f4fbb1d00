namespace LocoPlanner.App;

/// <summary>Lets a second start on a data folder find the first, even while that is still starting.</summary>
internal sealed class SingleServer(string dataFolder) : IDisposable
{
    private FileStream? held;

    private string LockFile => Path.Combine(dataFolder, "server.lock");

    private string AddressFile => Path.Combine(dataFolder, "server.address");

    /// <summary>The address of the server that is running, or null if this process is to be that server.</summary>
    public async Task<string?> FindOtherAsync()
    {
        while (!TryLock())
        {
            if (AnnouncedAddress() is { } address)
            {
                return address;
            }

            await Task.Delay(200);
        }

        return null;
    }

    public void Announce(string address) => File.WriteAllText(AddressFile, $"{address}\n");

    public void Dispose() => held?.Dispose();

    /// <summary>A line that has no end is still being written.</summary>
    private string? AnnouncedAddress()
    {
        try
        {
            return File.ReadAllText(AddressFile) is [.. var address, '\n'] ? address : null;
        }
        catch (IOException)
        {
            return null;
        }
    }

    private bool TryLock()
    {
        try
        {
            Directory.CreateDirectory(dataFolder);
            held = new FileStream(LockFile, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
        }
        catch (IOException) when (File.Exists(LockFile))
        {
            return false;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new DatabaseException($"The data folder {dataFolder} cannot be used: {failure.Message}", failure);
        }

        File.Delete(AddressFile);
        return true;
    }
}
