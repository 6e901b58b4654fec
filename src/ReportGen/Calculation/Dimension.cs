namespace ReportGen.Calculation;

/// <summary>Powers of force and length.</summary>
internal readonly record struct Dimension(int Force, int Length)
{
    public static Dimension None => default;

    public static Dimension operator *(Dimension left, Dimension right) => new(left.Force + right.Force, left.Length + right.Length);

    public static Dimension operator /(Dimension left, Dimension right) => new(left.Force - right.Force, left.Length - right.Length);

    public Dimension RaisedTo(double exponent)
    {
        if (this == None)
        {
            return None;
        }

        var (force, length) = (Force * exponent, Length * exponent);
        return double.IsInteger(force) && double.IsInteger(length)
            ? new((int)force, (int)length)
            : throw new DimensionException($"{this} cannot be raised to {exponent}");
    }

    /// <summary>This dimension, once it is known to be the other's too.</summary>
    public Dimension Matching(Dimension other) => Force == other.Force && Length == other.Length ? this : throw Mismatch(this, other);

    public override string ToString() => $"N^{Force} mm^{Length}";

    private static DimensionException Mismatch(Dimension left, Dimension right) => new($"{left} does not match {right}");
}

/// <summary>A formula that is not homogeneous: a fault of the program, never of its input.</summary>
internal sealed class DimensionException(string message) : InvalidOperationException(message);
