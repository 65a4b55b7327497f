using Taktwise.Cli;

return App.Run(args, Terminal.OfThisProcess());
