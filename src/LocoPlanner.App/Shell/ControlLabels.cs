using Microsoft.Extensions.Localization;
using MudBlazor;

namespace LocoPlanner.App;

/// <summary>Translates the labels that MudBlazor gives its own controls. Any other stays in its English.</summary>
internal sealed class ControlLabels(Wording wording) : MudLocalizer
{
    public override LocalizedString this[string key] =>
        LabelOf(key) is { } label ? new(key, label) : new(key, key, resourceNotFound: true);

    private string? LabelOf(string key) =>
        key switch
        {
            "MudTablePager_FirstPage" => wording[$"First page"],
            "MudTablePager_PreviousPage" => wording[$"Previous page"],
            "MudTablePager_NextPage" => wording[$"Next page"],
            "MudTablePager_LastPage" => wording[$"Last page"],
            "MudDialog_Close" or "MudSnackbar_Close" => wording[$"Close"],
            _ => null,
        };
}
