using LocoPlanner.App;

return await CommandLine.RunAsync(args, Terminal.OfProcess());
