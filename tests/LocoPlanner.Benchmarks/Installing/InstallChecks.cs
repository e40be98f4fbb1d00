using System.Formats.Tar;
using System.IO.Compression;
using System.Net;
using System.Net.Sockets;
using System.Reflection.PortableExecutable;
using LocoPlanner.Testing;

namespace LocoPlanner.Benchmarks;

/// <summary>
/// Installs the program as a user would, and works with it. These build or unpack too much to run with the tests.
/// Whatever does not hold ends them with an exception.
/// </summary>
internal static class InstallChecks
{
    /// <summary>ARCHIVE: a download for this machine or, on Linux, the one for Windows, under Wine.</summary>
    public static bool Download(string[] arguments) => DownloadAsync(arguments.Single()).GetAwaiter().GetResult();

    /// <summary>[FOLDER]: packs the .NET tool and installs it, in that folder if it is to be kept.</summary>
    public static bool Tool(string[] arguments) => ToolAsync(arguments.SingleOrDefault()).GetAwaiter().GetResult();

    private static async Task<bool> DownloadAsync(string archive)
    {
        using var unpacked = new ScratchFolder();
        string executable = Unpack(archive, unpacked.Path);
        string licences = File.ReadAllText(Path.Combine(Path.GetDirectoryName(executable)!, "licences", "INDEX.txt"));
        Assert.All(["PostgreSQL", "OpenSSL", "Hangfire", "NETCore", "DejaVu"], part => Assert.Contains(part, licences));

        bool needsWine = Path.GetExtension(executable) == ".exe" && !OperatingSystem.IsWindows();
        using var laptop = needsWine ? new WineLaptop(executable) : new Laptop(executable);
        if (laptop is WineLaptop wine)
        {
            await wine.RefusesWithoutVisualCppAsync();
            Console.WriteLine("Without the Visual C++ runtime, it says so.");
        }

        await using var first = await AppProcess.StartAsync(laptop.DoubleClick());
        string run = await PlanAsync(first);
        await using (var second = await AppProcess.StartAsync(laptop.DoubleClick()))
        {
            Assert.Equal((first.Address, 0), (second.Address, await second.ExitCodeAsync()));
            Console.WriteLine("A second start names the first, and ends.");
        }

        if (Laptop.WatchesBrowser)
        {
            await Patience.UntilAsync(() => Task.FromResult(laptop.Opened.Length >= 2));
            Assert.Equal([$"{first.Address}", $"{first.Address}"], laptop.Opened);
            Console.WriteLine("Each start has opened the browser.");
        }

        await KillAsync(first, laptop.DataFolder);
        await using var again = await AppProcess.StartAsync(laptop.DoubleClick());
        using var client = again.NewClient();
        await client.DoneAsync(run);
        await KillAsync(again, laptop.DataFolder);
        Console.WriteLine("When it is killed PostgreSQL stops, and the next start has the plan.");
        return true;
    }

    private static async Task<bool> ToolAsync(string? folder)
    {
        using var scratch = new ScratchFolder();
        string tools = Path.GetFullPath(folder ?? scratch["tools"]);
        Command.Run("dotnet", "pack", Checkout.PathOf("src/LocoPlanner.App"), "-o", scratch["packages"]);
        Command.Run("dotnet", "tool", "install", "LocoPlanner", "--tool-path", tools, "--source", scratch["packages"]);

        string solver = Directory.GetFiles(tools, "LocoPlanner.Flows.dll", SearchOption.AllDirectories).Single();
        using (var image = new PEReader(File.OpenRead(solver)))
        {
            Assert.True(image.PEHeaders.CorHeader!.ManagedNativeHeaderDirectory.Size > 0, "It is not compiled ahead.");
        }

        AppProcess.Executable = Directory.GetFiles(tools, "locoplanner*").Single();
        Command.Run(AppProcess.Executable, "plan", Checkout.PathOf("samples/three-days"), "--out", scratch["plan.pdf"]);
        Assert.StartsWith("%PDF", File.ReadAllText(scratch["plan.pdf"]));
        await using var app = await AppProcess.ServeAsync("--data", scratch["data"]);
        await PlanAsync(app);
        return true;
    }

    /// <summary>Returns the executable.</summary>
    private static string Unpack(string archive, string folder)
    {
        if (Path.GetExtension(archive) == ".zip")
        {
            ZipFile.ExtractToDirectory(archive, folder);
        }
        else
        {
            using var tar = new GZipStream(File.OpenRead(archive), CompressionMode.Decompress);
            TarFile.ExtractToDirectory(tar, folder, overwriteFiles: false);
        }

        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(folder, (UnixFileMode)0b111_101_101);
        }

        var files = Directory.GetFiles(Directory.GetDirectories(folder).Single());
        return files.Single(file => Path.GetFileName(file) is "locoplanner" or "locoplanner.exe");
    }

    /// <summary>Returns the run.</summary>
    private static async Task<string> PlanAsync(AppProcess app)
    {
        using var client = app.NewClient();
        string month = await client.UploadAsync("Győr", OfficeMonths.Of(300, seed: 1)).IdAsync(HttpStatusCode.Created);
        string run = await client.DoneAsync(await client.StartRunAsync(month, """{ "timeZone": "Europe/Budapest" }"""));
        (string Address, string Holds)[] answers =
        [
            ($"/runs/{run}", "independent check"),
            ($"/api/runs/{run}/roster.pdf", "%PDF"),
            ($"/api/runs/{run}/roster.xlsx", "xl/workbook.xml"),
            ("/_framework/blazor.web.js", "Blazor"),
            ("/_content/MudBlazor/MudBlazor.min.css", ".mud-"),
            ("/hangfire", "Hangfire"),
        ];
        foreach (var (address, holds) in answers)
        {
            Assert.Contains(holds, await client.GetStringAsync(address));
        }

        using var hungarian = app.NewClient();
        hungarian.DefaultRequestHeaders.Add("Accept-Language", "hu");
        Assert.Contains("Hónapok", WebUtility.HtmlDecode(await hungarian.GetStringAsync($"/months/{month}")));
        Console.WriteLine("It starts its database, plans a month, and serves pages and reports in both languages.");
        return run;
    }

    private static async Task KillAsync(AppProcess app, string dataFolder)
    {
        var database = new Npgsql.NpgsqlConnectionStringBuilder(PostgresServer.ConnectionTo(dataFolder));
        Assert.True(Listens(database));
        await app.KillAsync();
        await Patience.UntilAsync(() => Task.FromResult(!Listens(database)));
    }

    private static bool Listens(Npgsql.NpgsqlConnectionStringBuilder database)
    {
        EndPoint address = IPAddress.TryParse(database.Host, out var loopback)
            ? new IPEndPoint(loopback, database.Port)
            : new UnixDomainSocketEndPoint(Path.Combine(database.Host!, $".s.PGSQL.{database.Port}"));
        using var probe = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Unspecified);
        try
        {
            probe.Connect(address);
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
