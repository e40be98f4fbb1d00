using System.Text;

namespace LocoPlanner.App;

/// <summary>Results go to standard output; warnings, progress and refusals to standard error. Both are UTF-8.</summary>
internal sealed class Terminal(Stream output, Stream error, bool isWatched = false)
{
    public Stream Results => output;

    public TextWriter Output { get; } = WriterOn(output);

    public TextWriter Error { get; } = WriterOn(error);

    /// <summary>A person sees standard error, so a line there can be redrawn.</summary>
    public bool IsWatched => isWatched;

    public static Terminal OfProcess() => new(Console.OpenStandardOutput(), Console.OpenStandardError(), !Console.IsErrorRedirected);

    public void Print(string line) => Output.WriteLine(Plain(line));

    public void Tell(string line) => Error.WriteLine(Plain(line));

    public void Warn(IEnumerable<Message> warnings)
    {
        foreach (var warning in warnings)
        {
            Tell($"Warning: {warning}");
        }
    }

    /// <summary>Text from a file must not steer the terminal.</summary>
    private static string Plain(string line) => line.Any(char.IsControl) ? string.Concat(line.Select(letter => char.IsControl(letter) ? ' ' : letter)) : line;

    private static TextWriter WriterOn(Stream stream) => TextWriter.Synchronized(new StreamWriter(stream, new UTF8Encoding(false)) { AutoFlush = true });
}
