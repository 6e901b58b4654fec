using ReportGen.Calculation;
using ReportGen.Codes;
using ReportGen.Documents;
using ReportGen.Documents.Model;
using ReportGen.Pdf;
using ReportGen.Tests.Documents;
using ReportGen.Tests.Pdf;

namespace ReportGen.Tests.Properties;

public class NotePropertyTests
{
    // Members that random draws do not reach.
    private static readonly string[] Rare =
    [
        "section: {shape: tee, h: 150 mm, b: 300 mm, tw: 11 mm, tf: 19 mm}, length: 6 m, loads: [{uniform: 1 kN/m, axis: z}]",
        "section: CHS 219.1x10, length: 0.4 m, loads: [{point: 545 kN, at: 0.2 m}, {point: 545 kN, at: 0.2 m, axis: z}]",
        "section: HEB 200, length: 4 m, sway: [y], given: {L_cr_y: 8 m}, methods: {interaction: env}, loads: [{compression: 500 kN}, {end_moments: [90 kN.m, -90 kN.m]}]",
        "section: UC 356x406x1299, length: 6 m, loads: [{compression: 100 kN}]",
        "section: IPE 300, length: 6 mm, loads: [{point: 1 kN, at: 0 m}], given: {M_b_Rd: 1 kN.m}",
        "section: IPE 300, length: 6 m, loads: [{uniform: 5 kN/m}], given: {Phi_LT: 0.1}",
        "section: IPE 300, length: 6 m, loads: [{uniform: 1 kN/m}, {end_moments: [-0.001 kN.m, 0 kN.m]}], restraints: [{continuous: top}]",
        "section: IPE 450, length: 5 m, supports: fixed-free, loads: [{uniform: 5 kN/m}, {point: 5 kN, at: 5 m, level: centre}]",
        "section: IPE 300, length: 6 m, restraints: [{at: 1 mm}], loads: [{uniform: 5 kN/m}]",
        "section: IPE 300, length: 12 m, loads: [{uniform: -3 kN/m}], given: {L_LT: 3 m}",
        "section: IPE 300, length: 9 m, loads: [{compression: 1200 kN}, {uniform: 1 kN/m}], given: {L_cr_z: 1 m}, methods: {interaction: annex-a}",
        "section: IPE 300, length: 2 m, loads: [{compression: 2100 kN}, {end_moments: [5 kN.m, -5 kN.m], axis: z}], methods: {interaction: env}",
        "section: IPE 450, length: 5 m, supports: fixed-free, restraints: continuous, loads: [{uniform: 5 kN/m}]",
        "section: IPE 450, length: 1 m, supports: fixed-free, loads: [{uniform: 5 kN/m}]",
        "section: IPE 450, length: 6 m, loads: [{end_moments: [250 kN.m, -250 kN.m]}], given: {L_LT: 5 m}",
        "section: IPE 450, length: 2 m, supports: fixed-free, loads: [{point: 130 kN, at: 2 m}], given: {C_1: 1.28, C_2: 0.43}",
        "section: IPE 200, length: 6 m, slope: 5 %, deflection: {total: L/200}, loads: [{uniform: 1 kN/m, case: G}, {uniform: 2 kN/m, case: W}, {uniform: -1 kN/m, case: W}]",
    ];

    /// <summary>The first member to take each branch of each rule: a wording with each choice it offers, or a step with each formula.</summary>
    private static readonly Lazy<List<ProjectReport>> EveryBranch = new(() =>
    {
        var seen = new HashSet<string>();
        return
        [
            .. Rare.Select(keys => ProjectChecker.Check(Input.Sample.Parse($"members: [{{id: M, {keys}}}]"))),
            .. Enumerable.Range(0, 2500).Select(seed => new RandomMember(seed).TryCheck()).Where(report => report is not null && Branches(report.Members[0]).Where(seen.Add).ToList() is not []),
        ];
    });

    [Theory]
    [InlineData(Language.English)]
    [InlineData(Language.French)]
    public void Every_branch_is_worded_and_its_printed_lines_recompute(Language language)
    {
        foreach (var report in EveryBranch.Value)
        {
            var note = NoteComposer.Compose(report, language);
            Assert.DoesNotMatch(@"\{\{|\}\}|\$|\*\*|NaN|[\uE000-\uF8FF]", DocumentText.Of(note));
            foreach (var line in note.Blocks.OfType<Equations>().SelectMany(equations => equations.Lines).Where(line => line.Sides.Count == 3))
            {
                Calculator.AssertGivesItsResult(line);
            }
        }
    }

    [Fact]
    public void The_members_reach_every_wording_of_the_rules()
    {
        string[] files = ["buckling", "critical-moment", "forces", "gaps", "hypotheses", "interaction", "ltb", "sections", "warnings"];
        var reached = EveryBranch.Value.SelectMany(report => Statements(report.Members[0])).Select(statement => statement.Key).ToHashSet();

        // Titles and the like are named by other wordings; a solver that does not converge has no known member.
        var missed = files.SelectMany(file => File.ReadLines(Repository.PathOf($"templates/en/{file}.sbn")))
            .Where(line => line.StartsWith("=== ", StringComparison.Ordinal))
            .Select(line => line[4..])
            .Where(key => key.Split('.')[0] is not ("part" or "check" or "wall" or "shape") && !key.StartsWith("mcr.outside", StringComparison.Ordinal))
            .Except(["buckling.supports", "eigenvalue.end", "gap.eigenvalue"])
            .Where(key => !reached.Contains(key) && !reached.Contains(key.Replace("warning.", "")));
        Assert.True(!missed.Any(), string.Join(' ', missed));
    }

    [Theory]
    [InlineData(Language.English, 0)]
    [InlineData(Language.French, 1)]
    public void No_page_has_text_outside_its_margins_or_over_other_text(Language language, int offset)
    {
        foreach (var report in EveryBranch.Value.Where((_, i) => i % 16 == offset))
        {
            var output = PdfWriter.Write(NoteComposer.Compose(report, language));
            Assert.Empty(output.MissingCodePoints);
            PdfInspection.AssertTidy(output.Bytes);
        }
    }

    private static IEnumerable<Statement> Statements(MemberReport report) =>
        report.Parts.SelectMany(part => part.Entries).Select(entry => entry as Statement ?? (entry as Check)?.Reason).OfType<Statement>().Concat(report.Warnings);

    private static IEnumerable<string> Branches(MemberReport report) =>
        Statements(report).SelectMany(statement => statement.Facts
                .Select(fact => $"{statement.Key} {fact.Name} {(fact.Value is bool or string or Enum or null ? fact.Value : "set")}")
                .Append(statement.Key))
            .Concat(report.Steps.Select(step => $"{step.Symbol.Id} {step.Formula?.Operands().Count / 2}"));
}
