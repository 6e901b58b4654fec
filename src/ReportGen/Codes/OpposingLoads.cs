using ReportGen.Calculation;
using ReportGen.Members;

namespace ReportGen.Codes;

/// <summary>Loads that act together and cancel, though they read like alternatives: a pressure and a suction, a tension and a compression.</summary>
internal static class OpposingLoads
{
    public static IEnumerable<Statement> Warnings(Member member) => member.Loads
        .Select(load => (load.Case, Action: ActionOf(load)))
        .Where(load => load.Action.Sign != 0)
        .GroupBy(load => (load.Case, load.Action.Place), load => load.Action.Sign)
        .Where(alike => alike.Distinct().Count() > 1)
        .Select(alike => alike.Key.Case)
        .Distinct()
        .Select(loadCase => new Statement("loads-cancel", [("name", loadCase?.Name)]));

    // Among design values and permanent loads, a weight and an uplift do act together.
    private static (object? Place, int Sign) ActionOf(Load load) => load switch
    {
        AxialLoad axial => (null, Math.Sign(axial.Force.Value) * (axial.IsCompression ? 1 : -1)),
        { Case: null or { Kind: ActionKind.Permanent } } => default,
        DistributedLoad line => ((line.Axis, line.From?.Value, line.To?.Value), Math.Sign(line.Start.Value + line.End.Value)),
        PointLoad point => ((point.Axis, point.At.Value), Math.Sign(point.Force.Value)),
        _ => default,
    };
}
