using System.CommandLine;

namespace ReportGen.Cli;

internal static class CheckCommand
{
    public static Command Create(TextWriter output, TextWriter messages)
    {
        var file = Arguments.ProjectFile();
        var json = new Option<bool>("--json") { Description = "Print every check and step as JSON, in place of the table" };
        var command = new Command("check", "Check the members and print the results, without writing a note") { file, json };
        command.SetAction(parsed =>
        {
            ProjectResults results;
            using (var progress = ProgressLine.On(messages))
            {
                results = Project.Load(parsed.GetRequiredValue(file)).Check(progress.Report, keepsWorking: parsed.GetValue(json));
            }

            output.Write(parsed.GetValue(json) ? $"{results.ToJson()}\n" : ResultsTable.OfChecks(results));
            return ExitCode.Of(results.Verdict);
        });
        return command;
    }
}
