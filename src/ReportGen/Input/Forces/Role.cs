using ReportGen.Calculation;
using ReportGen.Input.Tables;

namespace ReportGen.Input.Forces;

/// <summary>What a column of a table of forces may hold, and the headings that programs give it. <c>Usual</c> is null for a name.</summary>
internal sealed class Role(Heading heading, Unit? usual = null)
{
    public static readonly Role Member = new(new Heading("member", "member no", "bar", "bar no", "barre", "barre n", "barre no", "beam", "name", "nom", "element", "élément"));

    public static readonly Role Combination = new(new Heading(
        "combination", "combinaison", "comb", "combo", "case", "cas", "load case", "cas de charge", "load combination", "loading", "LC/CO", "CC/CO"));

    public static readonly Role Node = new(new Heading("node", "node no", "noeud", "nœud", "noeud n", "nœud n"));
    public static readonly Role X = new(new Heading("x", "dx", "location", "location x", "position", "position x", "station", "abscisse", "section at", "point"), Unit.Metre);
    public static readonly Role N = new(new Heading("N", "Fx", "Nx", "NEd"), Unit.Kilonewton);
    public static readonly Role Vy = new(new Heading("Vy", "Fy", "Ty", "VyEd"), Unit.Kilonewton);
    public static readonly Role Vz = new(new Heading("Vz", "Fz", "Tz", "VzEd"), Unit.Kilonewton);
    public static readonly Role Mx = new(new Heading("Mx", "MT", "T", "torsion", "TEd"), Unit.KilonewtonMetre);
    public static readonly Role My = new(new Heading("My", "MyEd"), Unit.KilonewtonMetre);
    public static readonly Role Mz = new(new Heading("Mz", "MzEd"), Unit.KilonewtonMetre);

    public static readonly IReadOnlyList<Role> Forces = [N, Vy, Vz, Mx, My, Mz];
    public static readonly IReadOnlyList<Role> All = [Member, Combination, Node, X, .. Forces];

    public Heading Heading { get; } = heading;

    public Unit? Usual { get; } = usual;

    public string Name => Heading.Name;
}
