using ReportGen.Calculation;
using ReportGen.Members;

namespace ReportGen.Input.Forces;

/// <summary>Turns the rows of one bar and one combination into diagrams from end to end of a member.</summary>
internal static class Stations
{
    // Positions are exported to the centimetre.
    private const double Rounding = 10;

    public static InternalForces Of(string bar, List<ForceRow> rows, double length, Level level)
    {
        var stations = InOrder(bar, Snapped(bar, rows, length), length);
        var (compression, tension, torsion) = (0.0, 0.0, 0.0);
        foreach (var row in stations)
        {
            (compression, tension, torsion) = (Math.Max(compression, row.Forces.N), Math.Max(tension, -row.Forces.N), Math.Max(torsion, Math.Abs(row.Forces.Mx)));
        }

        return new(rows[0].Combination)
        {
            Compression = compression > 0 ? new(compression, Unit.Kilonewton) : null,
            Tension = tension > 0 ? new(tension, Unit.Kilonewton) : null,
            Moments = new(Diagram(forces => forces.My), Diagram(forces => forces.Mz)),
            Shears = new(Diagram(forces => forces.Vy), Diagram(forces => forces.Vz)),
            Torsion = torsion,
            Level = level,
        };

        // Adding zero clears the sign of a zero.
        Station[] Diagram(Func<SectionForces, double> value) =>
            Array.TrueForAll(stations, row => value(row.Forces) == 0) ? [] : Array.ConvertAll(stations, row => new Station(row.X, value(row.Forces) + 0.0));
    }

    private static ForceRow[] Snapped(string bar, List<ForceRow> rows, double length)
    {
        if (rows.TrueForAll(row => row.IsExtreme))
        {
            throw Refusal(rows[0], ForceRow.Envelope);
        }

        var placed = rows.ToArray();
        var (first, last, slack) = (rows[0] with { X = double.PositiveInfinity }, rows[0] with { X = double.NegativeInfinity }, Math.Min(Rounding, length / 100));
        foreach (ref var row in placed.AsSpan())
        {
            row = double.IsFinite(row.X) ? row : row with { X = length };
            (first, last) = (row.X < first.X ? row : first, row.X > last.X ? row : last);
        }

        if (first.X < -slack || last.X > length + slack)
        {
            var outside = first.X < -slack ? first : last;
            throw Refusal(outside, $"x = {Metres(outside.X)} is outside the member of bar {Spelling.Quote(bar)}, which is {Metres(length)} long; check its length and the unit of x");
        }

        if (first.X > slack || last.X < length - slack)
        {
            throw Refusal(first.X > slack ? first : last, $"the rows of {Subject(bar, first)} run from {Metres(first.X)} to {Metres(last.X)}, and must reach both ends of the member, "
                + $"which is {Metres(length)} long; export every section of each combination, not the extremes");
        }

        foreach (ref var row in placed.AsSpan())
        {
            row = row with { X = row.X == first.X ? 0 : row.X == last.X ? length : Math.Clamp(row.X, 0, length) };
        }

        return placed;
    }

    // Two rows at one place inside the member are a jump if they follow each other, or are marked as its two sides.
    private static ForceRow[] InOrder(string bar, ForceRow[] rows, double length)
    {
        if (Enumerable.Range(1, rows.Length - 1).All(rank => rows[rank].X > rows[rank - 1].X))
        {
            return rows;
        }

        var direction = Array.Find(rows, row => !row.IsExtreme).X == length ? -1 : 1;
        var stations = new List<ForceRow>(rows.Length);
        var (start, previous) = (0, 0);
        foreach (var (rank, row) in rows.Index().OrderBy(each => (each.Item.X, each.Item.IsExtreme, each.Item.Side, direction * each.Index)))
        {
            start = stations.Count > 0 && stations[^1].X == row.X ? start : stations.Count;
            if (start < stations.Count && (stations[start].Forces == row.Forces || stations[^1].Forces == row.Forces))
            {
                continue;
            }

            var isJump = stations.Count == start + 1 && row.X > 0 && row.X < length && !row.IsExtreme && (Math.Abs(rank - previous) == 1 || row.Side != stations[start].Side);
            if (start < stations.Count && !isJump)
            {
                throw Refusal(row, row.IsExtreme
                    ? ForceRow.Envelope
                    : $"{Subject(bar, row)} already has other forces at x = {Metres(row.X)}, on line {stations[start].Position.Line}; keep one row, and export combinations, not envelopes");
            }

            stations.Add(row);
            previous = rank;
        }

        return [.. stations];
    }

    private static string Subject(string bar, ForceRow row) => $"bar {Spelling.Quote(bar)} under {Spelling.Quote(row.Combination)}";

    private static string Metres(double x) => FormattableString.Invariant($"{x / 1000:0.###} m");

    private static InputException Refusal(ForceRow row, string message) => new(row.Position.Error(message));
}
