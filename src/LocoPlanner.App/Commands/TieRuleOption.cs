using System.CommandLine;

namespace LocoPlanner.App;

internal sealed class TieRuleOption : Option<string>
{
    public TieRuleOption()
        : base("--tie-rule")
    {
        HelpName = string.Join('|', PlanSettings.TieRules);
        Description = "Which arc leaves on a tie, in the simplex-* and mbu-* algorithms. Default: the first.";
    }
}
