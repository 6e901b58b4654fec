using ReportGen.Calculation;
using ReportGen.Members;

namespace ReportGen.Codes;

/// <summary>Loads that act together and cancel, though they read like alternatives: a pressure and a suction, a tension and a compression.</summary>
internal static class OpposingLoads
{
    public static IEnumerable<Statement> Warnings(Member member) => member.Loads
        .GroupBy(load => load.Case)
        .Where(together => together.Any(load => together.Any(other => Opposes(load, other, member.Length.Value))))
        .Select(together => new Statement("loads-cancel", [("name", together.Key?.Name)]));

    private static bool Opposes(Load load, Load other, double length) => (load, other) switch
    {
        (AxialLoad { IsCompression: true } push, AxialLoad { IsCompression: false } pull) => push.Force.Value * pull.Force.Value > 0,

        // Among design values and permanent loads, a weight and an uplift do act together.
        ({ Case: null or { Kind: ActionKind.Permanent } }, _) => false,
        (DistributedLoad a, DistributedLoad b) => a.Axis == b.Axis && (a.Start.Value + a.End.Value) * (b.Start.Value + b.End.Value) < 0
            && Math.Max(a.From?.Value ?? 0, b.From?.Value ?? 0) < Math.Min(a.To?.Value ?? length, b.To?.Value ?? length),
        (PointLoad a, PointLoad b) => a.Axis == b.Axis && a.At.Value == b.At.Value && a.Force.Value * b.Force.Value < 0,
        (EndMoments a, EndMoments b) => a.Axis == b.Axis && (a.Start.Value * b.Start.Value < 0 || a.End.Value * b.End.Value < 0),
        _ => false,
    };
}
