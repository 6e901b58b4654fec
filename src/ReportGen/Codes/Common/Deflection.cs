using ReportGen.Analysis;
using ReportGen.Calculation;
using ReportGen.Members;
using ReportGen.Sections;

namespace ReportGen.Codes.Common;

/// <summary>EN 1993-1-1 7.2.1; ENV 4.2. Elastic bending of the gross section, span by span and about each axis.</summary>
internal static class Deflection
{
    public const string Id = "deflection";

    public static void Check(Design design, Combination combination)
    {
        var (sheet, member) = (design.Sheet, design.Member);
        if (member.Deflection is not { } limits)
        {
            return;
        }

        var weight = DesignForces.WriteLoading(design.Trial(), combination);
        var spans = Axes.Both.SelectMany(axis => Spans(design, combination, weight, axis, limits)).ToList();
        if (spans.Count == 0)
        {
            return;
        }

        var isTotal = combination.State == LimitState.Total;
        design.Begin(isTotal ? "deflection_total" : "deflection_variable", "7.2.1", "4.2.2");
        if (member.Section is AngleSection or BuiltUpSection)
        {
            sheet.NotCovered(Id, "gap.deflection_shape");
            return;
        }

        var span = spans.MaxBy(each => Math.Abs(each.Peak.Value) / each.Limit.Value) ?? spans[0];
        weight = DesignForces.WriteLoading(design, combination);
        sheet.Say(
            "deflection.place",
            ("axis", span.Axis),
            ("at", Operand.Place(span.Peak.X)),
            ("span", member.InnerSupports.Count > 0 ? span.Number : null),
            ("cantilever", span.IsCantilever),
            ("use", limits.Use));
        var symbol = isTotal || limits.Total is null ? Symbols.Deflection : Symbols.VariableDeflection;
        var deflection = BeamFormulas.DeflectionFor(design, combination, weight, span.Axis, span.Peak.Value)?.Invoke(sheet) is { } formula
            ? sheet.Step(symbol, formula)
            : sheet.Read(symbol, Math.Abs(span.Peak.Value));
        design.Verify(Id, deflection, span.Limit is Step { Typed: { } typed } ? sheet.Read(Symbols.DeflectionLimit, typed) : sheet.Step(Symbols.DeflectionLimit, span.Limit));
    }

    /// <summary>Design loads and forces say nothing of the deflection that was asked for.</summary>
    public static void ReportIfUnknown(Design design, Combination combination)
    {
        bool IsBent() => combination.Forces is { } forces
            ? Axes.Both.Any(axis => forces.Moments[axis].Concat(forces.Shears[axis]).Any(station => station.Value != 0))
            : combination.Loads.Any(term => term.Load is not AxialLoad) || design.Member is { HasSelfWeight: true, IsVertical: false, Deflection.Total: not null };
        if (design.Member is { Deflection: not null, HasLoadCases: false } && IsBent())
        {
            design.Begin("deflection_total", "7.2.1", "4.2.2");
            design.Sheet.NotCovered(Id, "gap.deflection_loads");
        }
    }

    private static IEnumerable<DeflectedSpan> Spans(Design design, Combination combination, Step? weight, Axis axis, DeflectionLimits limits)
    {
        var member = design.Member;
        var (moment, supports) = (combination.Solve(axis, member, weight?.Value ?? 0).Moment, member.SupportsAbout(axis));
        double[] ends = [0, .. member.InnerSupports.Select(support => support.Value), member.Length.Value];
        var curvature = moment.Times(-1 / (design.E.Value * design.Inertia[axis].Value));
        var shape = curvature.Integral(supports.Start == EndCondition.Fixed ? 0 : -curvature.Integral().Integral().At(ends[1]) / ends[1]).Integral();
        for (var i = 1; i < ends.Length && !moment.IsZero; i++)
        {
            var isCantilever = i == ends.Length - 1 && supports.End == EndCondition.Free;
            var ofCantilever = isCantilever ? limits.Cantilever?.For(combination.State) : null;
            if ((ofCantilever ?? limits.For(combination.State)) is { } limit)
            {
                Expr length = ends.Length == 2 ? design.Length : Operand.Metres("L_i", ends[i] - ends[i - 1]);
                length = isCantilever && limits.Use is not null && ofCantilever is null ? 2 * length : length;
                var allowed = limit.Length is { } fixedLength ? Operand.Of("w_{lim}", fixedLength, Unit.Millimetre) : length / (limit.Divisor ?? 1);
                yield return new(axis, i, isCantilever, shape.PeakBetween(ends[i - 1], ends[i]), allowed);
            }
        }
    }

    private sealed record DeflectedSpan(Axis Axis, int Number, bool IsCantilever, Peak Peak, Expr Limit);
}
