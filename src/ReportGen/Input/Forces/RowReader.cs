using System.Text.RegularExpressions;
using ReportGen.Calculation;
using ReportGen.Input.Tables;

namespace ReportGen.Input.Forces;

/// <summary>Reads a table's rows in order: a member or a combination that is left blank is the one above.</summary>
internal sealed partial class RowReader
{
    private readonly Layout layout;
    private readonly TableOptions options;
    private readonly CombinationNames names;
    private readonly TableNumbers numbers;
    private readonly (int Rank, Unit Unit)?[] forces;
    private readonly int[] labels;
    private readonly (int? Member, int? Combination, int? Place) columns;
    private readonly Lazy<Unit> lengthUnit;
    private readonly Dictionary<string, (string Start, string? End)> nodes = new(StringComparer.OrdinalIgnoreCase);
    private Cell? member;
    private Cell? combination;

    public RowReader(Table table, Layout layout, TableOptions options, CombinationNames names, Language language)
    {
        (this.layout, this.options, this.names) = (layout, options, names);
        columns = (layout[Role.Member], layout[Role.Combination], layout[layout.HasNodes ? Role.Node : Role.X]);
        forces = [.. Role.Forces.Select(role => layout[role] is { } rank ? (rank, layout.UnitOf(role)) : default((int, Unit)?))];
        labels = [.. Enumerable.Range(0, table.Header.Cells.Count).Except(Role.All.Where(role => role != Role.Node).Select(role => layout[role] ?? -1))];
        lengthUnit = layout[Role.X] is null ? new(() => layout.UnitOf(Role.X)) : new(layout.UnitOf(Role.X));
        numbers = new(table.Rows.Where(HasForces).SelectMany(row => forces.Select(column => row[column?.Rank]).Append(PlaceOf(row))), language);
        combination = columns.Combination is null && table.Sheet is { } sheet ? table.Header[0] with { Text = sheet } : null;
    }

    /// <summary>Null for a row that holds no forces, or those of a combination that is not kept.</summary>
    public (string Bar, ForceRow Row)? Read(Row row)
    {
        if (layout.IsPartOfHeadings(row))
        {
            return null;
        }

        var hasForces = HasForces(row);
        ReadNames(row, hasForces);
        if (!hasForces && !PlaceOf(row).Text.Any(char.IsAsciiDigit) && (layout.Compound is null || PartsOf(row) is null))
        {
            ReadGroup(row);
            return null;
        }

        if (layout.Compound is { } rank && PartsOf(row) is null)
        {
            throw Extreme().IsMatch(row[rank].Text) ? row[rank].Refusal(ForceRow.Envelope) : row[rank].AsScalar.Unexpected("a bar, a place and a case, such as 12/ 3/ 5 (C)");
        }

        var bar = member?.Text ?? throw row[columns.Member ?? 0].Refusal("this row names no member, and nor does one above");
        if (names.Keep(combination ?? throw row[columns.Combination ?? 0].Refusal("this row names no combination, and nor does one above; the table needs a column 'combination'")) is not { } name)
        {
            return null;
        }

        double Force(int index) => forces[index] is var (column, unit) ? numbers.Read(At(row, column), unit) : 0;
        var values = new SectionForces(options.Compression * Force(0), Force(1), Force(2), Force(3), options.Sagging * Force(4), options.Sagging * Force(5));
        var place = PlaceOf(row);
        var (x, side) = layout.HasNodes ? (EndAt(bar, place), default) : ReadPlace(place);
        return (bar, new(place.Position, name, x, side, labels.Any(label => Extreme().IsMatch(row[label].Text)), values));
    }

    private static Cell At(Row row, int? rank) => row[rank] is { Position.Column: > 0 } cell ? cell : new(row.Cells[^1].Position, "");

    private bool HasForces(Row row) => forces.Any(column => !row[column?.Rank].IsEmpty);

    private string[]? PartsOf(Row row) => row[layout.Compound].Text.Split('/', 3, StringSplitOptions.TrimEntries) is [not "", not "", not ""] parts ? parts : null;

    private Cell PlaceOf(Row row) => layout.Compound is { } rank ? At(row, rank) with { Text = PartsOf(row)?[1] ?? "" } : At(row, columns.Place);

    private void ReadNames(Row row, bool hasForces)
    {
        if (layout.Compound is { } rank && PartsOf(row) is [var bar, _, var name])
        {
            (member, combination) = (row[rank] with { Text = bar }, row[rank] with { Text = name });
        }

        member = row[columns.Member] is { IsEmpty: false } own && (hasForces || !CombinationGroup().IsMatch(own.Text)) ? own : member;
        combination = row[columns.Combination] is { IsEmpty: false } its ? its : combination;
    }

    // Any other line of text is a title. Had it begun a new member or combination, the rows below would clash with those above.
    private void ReadGroup(Row row)
    {
        var first = row.Cells.First(cell => !cell.IsEmpty);
        if (MemberGroup().Match(first.Text) is { Success: true } match)
        {
            member = first with { Text = match.Groups["id"].Value };
        }
        else if (CombinationGroup().Match(first.Text) is { Success: true } group)
        {
            combination = first with { Text = group.Value };
        }
    }

    private (double X, sbyte Side) ReadPlace(Cell cell)
    {
        var (text, side) = (cell.Text, (sbyte)0);
        if (text is not ([>= '0' and <= '9', .., >= '0' and <= '9'] or [_]) && cell.Number is null)
        {
            if (NamedEnd().Match(text) is { Success: true } end)
            {
                return (end.Groups["start"].Success ? 0 : double.PositiveInfinity, 0);
            }

            var match = Measured().Match(text);
            (text, side) = (match.Groups["x"].Value, (sbyte)(match.Groups["side"].Value switch { "" => 0, "+" => 1, _ => -1 }));
        }

        return (Math.Round(numbers.Read(cell with { Text = text }, lengthUnit.Value), 6), side);
    }

    // Programs list the start node first.
    private double EndAt(string bar, Cell node)
    {
        var (start, end) = node.Text is [>= '0' and <= '9', ..] or ['N', >= '0' and <= '9', ..] ? nodes.GetValueOrDefault(bar, (node.Text, null)) : throw node.AsScalar.Unexpected("the number of a node");
        nodes[bar] = (start, node.Text == start ? end : end ?? node.Text);
        return node.Text == start ? 0
            : node.Text == (end ?? node.Text) ? double.PositiveInfinity
            : throw node.Refusal($"the bar {Spelling.Quote(bar)} has more than two nodes, which do not tell where they lie; export positions along the bars");
    }

    [GeneratedRegex(@"^(max|min|extr[eê]mes?|total)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Extreme();

    [GeneratedRegex(@"^(member|barre|bar)\s+(no\.?|n°)?\s*(?<id>[^\s:,;]+)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex MemberGroup();

    [GeneratedRegex(@"^(CO|LC|CC|RC|CR|ELU|ULS|ELS|SLS) ?[0-9]+\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CombinationGroup();

    [GeneratedRegex(@"^((?<start>origine?|start|d[eé]but)|extr[eé]mit[eé]|end|fin)\s*(\([0-9]+\))?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NamedEnd();

    [GeneratedRegex(@"^([\p{L}. ]*x ?= ?)?(?<x>.*?) ?((?<side>[-−+])|\((?<side>[-−+])\))?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Measured();
}
