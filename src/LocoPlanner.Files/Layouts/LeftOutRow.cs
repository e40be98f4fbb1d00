using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>A row that is no part of the month, such as a cancelled train.</summary>
/// <param name="File">The file or sheet, as messages name it.</param>
/// <param name="Row">Numbered as a spreadsheet shows it.</param>
public sealed record LeftOutRow(string File, int Row, Message Why);
