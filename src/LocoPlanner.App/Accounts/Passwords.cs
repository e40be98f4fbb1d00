namespace LocoPlanner.App;

internal static class Passwords
{
    /// <exception cref="BadInputException">The two differ.</exception>
    public static string Agreed(string? typed, string? again) =>
        typed == again ? typed ?? "" : throw new BadInputException(Message.Of($"The two passwords differ."));
}
