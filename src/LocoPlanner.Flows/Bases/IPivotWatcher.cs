namespace LocoPlanner.Flows;

/// <summary>Sees every step of a pivot method, so that tests can hold it to the paper's claims.</summary>
internal interface IPivotWatcher
{
    /// <summary>A driving arc's cycle begins, or the whole run of a method that has no driving arc.</summary>
    void Began(Basis basis, Dart driving);

    /// <summary>A least-label rule has chosen among the candidates of a cut.</summary>
    void Chose(Basis basis, Labels labels, TreeCut cut, Dart chosen);

    /// <summary>Algorithm 6 has raised its labels, and is about to pivot.</summary>
    void Raised(Basis basis, int[] labels, Dart entering, Dart leaving);

    void Pivoted(Basis basis, Dart entering, Dart leaving);

    /// <summary>What began has reached its aim.</summary>
    void Ended(Basis basis);
}
