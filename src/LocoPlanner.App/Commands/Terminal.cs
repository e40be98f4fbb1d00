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

    public static Terminal OfProcess() =>
        new(Console.OpenStandardOutput(), Console.OpenStandardError(), !Console.IsErrorRedirected);

    public void Print(string line) => Output.WriteLine(Plain(line));

    public void Tell(string line) => Error.WriteLine(Plain(line));

    /// <summary>Typed twice and unseen at a keyboard, or else the first line of standard input.</summary>
    public string AskPassword()
    {
        if (Console.IsInputRedirected)
        {
            using var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8);
            return input.ReadLine() ?? "";
        }

        return Passwords.Agreed(AskUnseen("Password: "), AskUnseen("Again: "));
    }

    public void Warn(IEnumerable<Message> warnings)
    {
        foreach (var warning in warnings)
        {
            Tell($"Warning: {warning}");
        }
    }

    private string AskUnseen(string prompt)
    {
        Error.Write(prompt);
        string typed = "";
        for (ConsoleKeyInfo key; (key = Console.ReadKey(intercept: true)).Key != ConsoleKey.Enter; )
        {
            typed =
                key.Key == ConsoleKey.Backspace ? typed[..Math.Max(0, typed.Length - 1)]
                : char.IsControl(key.KeyChar) ? typed
                : typed + key.KeyChar;
        }

        Error.WriteLine();
        return typed;
    }

    /// <summary>Text from a file must not steer the terminal.</summary>
    private static string Plain(string line) =>
        line.Any(char.IsControl) ? string.Concat(line.Select(letter => char.IsControl(letter) ? ' ' : letter)) : line;

    private static TextWriter WriterOn(Stream stream) =>
        TextWriter.Synchronized(new StreamWriter(stream, new UTF8Encoding(false)) { AutoFlush = true });
}
