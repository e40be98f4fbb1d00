using System.Formats.Tar;
using System.IO.Compression;
using LocoPlanner.Packaging;

namespace LocoPlanner.App.Tests;

public class BundledLicenceTests
{
    private static readonly string List = File.ReadAllText(Checkout.PathOf(PostgresLibrary.List));

    [Fact]
    public void All_that_comes_with_this_machines_PostgreSQL_has_its_licence_named()
    {
        string folder = Path.Combine(AppContext.BaseDirectory, "postgres");
        Assert.SkipUnless(Directory.Exists(folder), "The build fetched no PostgreSQL.");
        using var archive = File.OpenRead(Directory.GetFiles(folder).Single());
        using var tar = new TarReader(new GZipStream(archive, CompressionMode.Decompress));
        var files = new List<string>();
        while (tar.GetNextEntry() is { } entry)
        {
            files.Add(entry.Name["package/".Length..]);
        }

        var names = PostgresLibrary.In(files, List).ConvertAll(library => library.Name);

        Assert.Subset(names.ToHashSet(), new HashSet<string> { "PostgreSQL", "ICU", "zlib" });
    }

    [Theory]
    [InlineData("native/lib/libreadline.so.8")]
    [InlineData("native/lib/libssl.so.4")]
    [InlineData("native/lib/postgresql/postgis-3.dylib")]
    [InlineData("native/lib/pg_cron.dll")]
    [InlineData("native/bin/stackbuilder.exe")]
    public void A_library_that_the_list_lacks_stops_the_packaging(string file) =>
        Assert.Contains(file, Assert.Throws<InvalidOperationException>(() => PostgresLibrary.In([file], List)).Message);
}
