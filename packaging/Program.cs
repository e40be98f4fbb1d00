using System.Security.Cryptography;
using LocoPlanner.Packaging;

// Makes the download for each platform that is named, or for all, in artifacts/release.
string[] runtimes = args is [] ? [.. Download.Runtimes] : args;
if (runtimes.Except(Download.Runtimes).Any())
{
    Console.Error.WriteLine($"Name any of {string.Join(", ", Download.Runtimes)}.");
    return 2;
}

string release = Directory.CreateDirectory(Repository.PathOf("artifacts/release")).FullName;
foreach (string runtime in runtimes)
{
    Console.WriteLine(new Download(runtime).MakeIn(release));
}

var sums = Directory
    .GetFiles(release, "LocoPlanner-*")
    .Order(StringComparer.Ordinal)
    .Select(file =>
        $"{Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(file)))}  {Path.GetFileName(file)}\n"
    );
File.WriteAllText(Path.Combine(release, "SHA256SUMS"), string.Concat(sums));
return 0;
