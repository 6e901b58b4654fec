using ReportGen.Input.Tables;
using ReportGen.Input.Yaml;
using ReportGen.Members;

namespace ReportGen.Input.Forces;

/// <summary>The table of forces that a project names, bar by bar.</summary>
internal sealed class ForcesTable
{
    private const string Headings = "'member', 'combination', 'x', 'N' and 'My' (or those given under 'columns')";

    // The rows of each bar, by combination.
    private readonly OrderedDictionary<string, OrderedDictionary<string, List<ForceRow>>> bars = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> claimed = new(StringComparer.OrdinalIgnoreCase);
    private IReadOnlyList<Scalar> ignored = [];

    /// <summary>If not, its errors are in the list, and it gives no forces: what is missing from it proves nothing.</summary>
    public bool IsSound { get; private set; }

    public static ForcesTable Read(Node node, ProjectFiles files, Language language, ErrorList errors)
    {
        var (table, before) = (new ForcesTable(), errors.Reported);
        table.IsSound = errors.Try(() => TableOptions.Read(node, errors) is { } options && table.Fill(options, files, language, errors), false) && errors.Reported == before;
        return table;
    }

    /// <summary>Notes that a member takes the bar's rows. False if it has none.</summary>
    public bool Claim(string bar)
    {
        claimed.Add(bar);
        return bars.ContainsKey(bar);
    }

    public List<InternalForces> ForcesOf(string bar, double length, Level level)
    {
        List<List<ForceRow>> combinations = IsSound && bars.TryGetValue(bar, out var found) ? [.. found.Values] : [];
        return combinations.Count <= Analysis.Combinations.Most
            ? combinations.ConvertAll(rows => Stations.Of(bar, rows, length, level))
            : throw new InputException(combinations[^1][0].Position.Error(
                $"the bar {Spelling.Quote(bar)} has more than {Analysis.Combinations.Most} combinations; keep fewer with 'combinations'"));
    }

    /// <summary>Reports the rows that no member took, unless the project ignores them on purpose.</summary>
    public void CheckClaimed(ErrorList errors)
    {
        var left = bars.Keys.Where(bar => IsSound && !claimed.Contains(bar) && !ignored.Any(pattern => TableOptions.Matches(pattern, bar))).ToList();
        if (left.Count > 0)
        {
            var listed = Spelling.OneOf([.. left.Take(10).Select(Spelling.Quote), .. left.Count > 10 ? [$"{left.Count - 10} more"] : Array.Empty<string>()]);
            errors.Add(bars[left[0]].Values.First()[0].Position, $"no member has the id {listed}, so these forces would not be checked; add the member, give one the key 'bar', "
                + "or list the bar under 'ignore' in 'forces' ('ignore: others' for all)");
        }
    }

    private static (Table Table, Row? Above) Open(byte[] bytes, string path, string? sheet, TableOptions options)
    {
        var (above, previous) = (new Dictionary<Row, Row?>(), default(Row));
        var table = Table.Read(bytes, path, IsHeader, Headings, sheet);
        return (table, above[table.Header]);

        bool IsHeader(Row row)
        {
            (above[row], previous) = (previous?.Position.Line < row.Position.Line ? previous : null, row);
            return Layout.IsHeader(row, options);
        }
    }

    // Forces on another sheet must not be left out unseen.
    private static void RefuseOtherSheets(byte[] bytes, string path, string read, TableOptions options)
    {
        var workbook = Workbook.Open(bytes, path)!;
        bool HasForces(string sheet) => workbook.Rows(sheet).Where(row => row.Width > 0).Take(Limits.TitleRows).Any(row => Layout.IsHeader(row, options));
        if (workbook.SheetsFor(null).FirstOrDefault(sheet => sheet != read && HasForces(sheet)) is { } other)
        {
            throw options.File.Refusal($"the sheets {Spelling.Quote(read)} and {Spelling.Quote(other)} both hold forces; name one with 'sheet', or give it a list");
        }
    }

    private bool Fill(TableOptions options, ProjectFiles files, Language language, ErrorList errors)
    {
        ignored = options.Ignored;
        var (names, before) = (new CombinationNames(options.Kept), errors.Reported);
        foreach (var sheet in options.Sheets.Select(name => name.Text).DefaultIfEmpty())
        {
            var (table, above) = files.Read(options.File, "the table of forces", Limits.TableBytes, (bytes, path) =>
            {
                var opened = Open(bytes, options.Sheets.Count > 1 ? $"{path}[{sheet}]" : path, sheet, options);
                if (sheet is null && opened.Table.Sheet is { } found)
                {
                    RefuseOtherSheets(bytes, path, found, options);
                }

                return opened;
            });
            var reader = new RowReader(table, new(table, above, options), options, names, language);
            foreach (var row in table.Rows)
            {
                if (errors.Try(() => reader.Read(row), null) is var (bar, forces))
                {
                    var combinations = bars.TryGetValue(bar, out var known) ? known : bars[bar] = [];
                    (combinations.TryGetValue(forces.Combination, out var rows) ? rows : combinations[forces.Combination] = []).Add(forces);
                }
            }
        }

        names.CheckPatterns(errors);
        return bars.Count > 0 || errors.Reported > before ? true : throw options.File.Refusal("the table has headings but no rows of forces");
    }
}
