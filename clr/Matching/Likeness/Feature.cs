namespace ER.Clr.Matching.Likeness;

/// <summary>The places in a pair's vector. er_internal.Feature names and describes each. A feature for each column follows them.</summary>
internal enum Feature
{
    // What the two records show.
    Likeness,
    Words,
    Letters,
    Contained,
    SharedRarity,
    BothLack,
    EitherLacks,
    SwappedWord,
    SharedCode,
    CodesDiffer,
    FirstWord,
    SameName,
    SameModel,
    OtherColumns,
    BestOther,
    WorstOther,

    // What the job and the rivals show.
    Constant,
    Agreement,
    Richness,
    LeastMargin,
    MostMargin,
    Ahead,
    RunnersUp,
    Barred,
    FirstRepeats,
    SecondRepeats,

    /// <summary>The label-free log-odds after rivals are counted. A vector is made before that, so the learner fills it in.</summary>
    Verdict,

    Count,
}
