using System.Globalization;
using ReportGen.Calculation;
using ReportGen.Input.Tables;

namespace ReportGen.Input.Forces;

/// <summary>Which column of a table holds what, and in which unit.</summary>
internal sealed class Layout
{
    private readonly TableOptions options;
    private readonly Row header;
    private readonly Row? upper;
    private readonly Row? unitsRow;
    private readonly Dictionary<Role, int> ranks = [];

    /// <summary><paramref name="above"/> is the row before the headings, which is part of them if they do not name the member themselves.</summary>
    public Layout(Table table, Row? above, TableOptions options)
    {
        (this.options, header) = (options, table.Header);
        Compound = options.Columns.ContainsKey(Role.Member) ? null : Ranks.Cast<int?>().FirstOrDefault(rank => PartsOf(header[rank]) is not null);
        upper = Compound is null && !header.Cells.Any(cell => options.HeadingOf(Role.Member)?.Matches(cell) == true) ? above : null;
        unitsRow = table.Rows.FirstOrDefault() is { } first && first.Cells.Any(cell => UnitIn(cell)?.Dimension.Force == 1)
            && !first.Cells.Any(cell => cell.Text.Any(char.IsAsciiDigit)) ? first : null;
        foreach (var role in Role.All.Where(role => Compound is null || Role.Forces.Contains(role)))
        {
            Find(role);
        }

        HasNodes = Compound is { } compound ? Role.Node.Heading.Matches(PartsOf(header[compound])![1]) : this[Role.X] is null && this[Role.Node] is not null;
        CheckComplete(table);
    }

    /// <summary>Robot's one column for the bar, the place and the combination.</summary>
    public int? Compound { get; }

    /// <summary>Whether places are given by the numbers of the two end nodes.</summary>
    public bool HasNodes { get; }

    private IEnumerable<int> Ranks => Enumerable.Range(0, header.Cells.Count);

    private IEnumerable<int> Unread => Ranks.Where(rank => rank != Compound && !ranks.ContainsValue(rank));

    public int? this[Role role] => ranks.TryGetValue(role, out var rank) ? rank : null;

    public static bool IsHeader(Row row, TableOptions options) =>
        Role.Forces.Any(role => Names(row, role, options)) && (Role.All.Count(role => Names(row, role, options)) > 1 || row.Cells.Any(cell => PartsOf(cell) is not null));

    /// <summary>The units row and the upper row of the headings, which come again on each page of a printout.</summary>
    public bool IsPartOfHeadings(Row row) => Repeats(row, unitsRow) || Repeats(row, upper);

    public Unit UnitOf(Role role)
    {
        var rank = this[role] ?? Compound!.Value;
        var heading = rank == Compound ? PartsOf(header[rank])![1] : header[rank];
        var stated = new[] { UnitAfter(heading), unitsRow is null ? default : Unbracketed(unitsRow[rank]), upper is null ? default : UnitAfter(Spanning(upper, rank)) };
        var units = stated.Where(cell => cell.Text?.Length > 0).Select(cell => TableOptions.ReadUnit(role, cell.AsScalar)).Append(options.Units.GetValueOrDefault(role));
        return units.OfType<Unit>().DistinctBy(unit => unit.Exponent).ToList() switch
        {
            [var only] => only,
            [var one, var other, ..] => throw heading.Refusal($"the column {Spelling.Quote(heading.Text)} is said to be both in {one.Name} and in {other.Name}; keep one"),
            _ => throw heading.Refusal(
                $"the column {Spelling.Quote(heading.Text)} has no unit; write it as '{role.Name} [{role.Usual!.Name}]', or add 'units: {{{role.Name}: {role.Usual.Name}}}' under 'forces'"),
        };
    }

    private static bool Names(Row row, Role role, TableOptions options) => row.Cells.Any(cell => role.Heading.Matches(cell) || options.HeadingOf(role)?.Matches(cell) == true);

    private static Cell[]? PartsOf(Cell cell) =>
        cell.Text.Split('/', StringSplitOptions.TrimEntries).Select(text => cell with { Text = text }).ToArray() is [var bar, _, var combination] parts
        && Role.Member.Heading.Matches(bar) && Role.Combination.Heading.Matches(combination) ? parts : null;

    private static Cell UnitAfter(Cell cell) => cell with { Text = Heading.Split(cell.Text).Unit };

    private static Cell Unbracketed(Cell cell) => cell with { Text = cell.Text.Trim('[', ']', '(', ')', ' ') };

    private static Unit? UnitIn(Cell cell) => UnitNames.Find(Unbracketed(cell).Text);

    // A merged cell, such as "Forces [kN]" over three columns, is saved in the first of them.
    private static Cell Spanning(Row row, int rank) => row[rank].IsEmpty && rank > 0 ? Spanning(row, rank - 1) : row[rank];

    private static bool Repeats(Row row, Row? model) => model is not null && row.Width == model.Width && Enumerable.Range(0, row.Width).All(rank => row[rank].Text == model[rank].Text);

    private void Find(Role role)
    {
        if (options.HeadingOf(role) is not { } heading)
        {
            return;
        }

        bool IsTaken(int rank) => !options.Columns.ContainsKey(role) && options.Columns.Values.Any(own => own?.Matches(header[rank]) == true);
        var found = Ranks.Where(rank => !IsTaken(rank)
            && (heading.Matches(header[rank]) || (upper is not null && heading.Matches(header[rank] with { Text = $"{upper[rank].Text} {header[rank].Text}" })))).ToList();
        if (found is [var first, var second, ..])
        {
            throw header[second].Refusal(
                $"the columns {Spelling.Quote(header[first].Text)} and {Spelling.Quote(header[second].Text)} both give '{role.Name}'; keep one, or choose under 'columns'");
        }

        if (found is [var only])
        {
            ranks[role] = ranks.ContainsValue(only) ? throw header[only].Refusal($"'columns' gives the column {Spelling.Quote(header[only].Text)} two meanings") : only;
        }
        else if (options.Columns.ContainsKey(role))
        {
            throw header[0].Refusal($"the table has no column {Spelling.Quote(heading.Name)}, which 'columns' names for '{role.Name}'");
        }
    }

    // A force is taken as absent only where nothing suggests that the table has it under another name.
    private void CheckComplete(Table table)
    {
        if (Compound is null && (this[Role.Member] is null || (this[Role.X] is null && !HasNodes)))
        {
            throw Missing(this[Role.Member] is null ? Role.Member : Role.X, header[0], "");
        }

        var unread = Unread
            .Select(rank => (Rank: rank, Cell: header[rank], Unit: UnitAfter(header[rank]).IsEmpty && unitsRow is not null ? UnitIn(unitsRow[rank]) : UnitIn(UnitAfter(header[rank])))).ToList();
        bool IsSettled(Role role) => this[role] is not null || options.Columns.ContainsKey(role);

        // Numbers with no unit may be a moment: any for M_z, and for torsion those headed like one.
        bool MayBe(Role role, Cell heading) => UnitAfter(heading).Text is not ("-" or "%") && (role == Role.Mz
            || (role == Role.Mx && IsSettled(Role.My) && IsSettled(Role.Mz)
                && (heading.Text is ['M' or 'm', >= '0' and <= '9'] || heading.Text.Contains("tors", StringComparison.OrdinalIgnoreCase))));
        var firstRows = table.Rows.Take(Limits.TitleRows);
        foreach (var role in Role.Forces.Where(role => !IsSettled(role)))
        {
            var alike = unread.FindIndex(column => column.Unit is { } unit && unit != Unit.None
                ? unit.Dimension == role.Usual!.Dimension
                : MayBe(role, column.Cell) && firstRows.Any(row => IsNumber(row[column.Rank])));
            var isNeeded = role == Role.N || role == Role.My || (role == Role.Mz && this[Role.Vy] is not null)
                || (HasNodes && ((role == Role.Vz && this[Role.My] is not null) || (role == Role.Vy && this[Role.Mz] is not null)));
            if (isNeeded || alike >= 0)
            {
                throw Missing(role, alike >= 0 ? unread[alike].Cell : header[0], $", or write 'columns: {{{role.Name}: none}}' if there is none");
            }
        }
    }

    private static bool IsNumber(Cell cell) =>
        double.TryParse(cell.Text.Replace(',', '.').Replace('−', '-').Replace(" ", "", StringComparison.Ordinal), NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    private InputException Missing(Role role, Cell cell, string otherwise)
    {
        var unread = Unread.Select(rank => header[rank].Text).Where(text => text.Length > 0).Take(10).Select(Spelling.Quote).ToList();
        return cell.Refusal($"the table has no column '{role.Name}'; add it, or give its heading under 'columns'{otherwise}"
            + (unread.Count > 0 ? $" (not read: {string.Join(", ", unread)})" : ""));
    }
}
