namespace LocoPlanner.Testing;

internal static class VectorUnits
{
    /// <summary>
    /// Environment variables that give .NET vectors of 512 bits with AVX-512, 256 with AVX2, 128, and none, as far as
    /// the processor has them.
    /// </summary>
    public static (string Name, string Value)[] Settings { get; } =
    [
        ("DOTNET_MaxVectorTBitWidth", "512"),
        ("DOTNET_EnableAVX512", "0"),
        ("DOTNET_EnableAVX2", "0"),
        ("DOTNET_EnableHWIntrinsic", "0"),
    ];
}
