using LocoPlanner.App;

if (args is ["plan", ..])
{
    Rehearsal.Start();
    FrequentCollection.Start();
}

var terminal = Terminal.OfProcess();
int exitCode = await CommandLine.RunAsync(args, terminal);
if (args is [] && exitCode != ExitCode.Done)
{
    Desktop.HoldWindow(terminal);
}

return exitCode;
