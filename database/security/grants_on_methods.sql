-- er_internal.RunMethod calls these in dynamic SQL. A steward's er.Evaluate may have to repeat them.
GRANT EXECUTE ON er_internal.Block_Bigram TO er_operator, er_steward;
GO
GRANT EXECUTE ON er_internal.Block_Canopy TO er_operator, er_steward;
GO
GRANT EXECUTE ON er_internal.Block_Learned TO er_operator, er_steward;
GO
GRANT EXECUTE ON er_internal.Block_MatchingKeys TO er_operator, er_steward;
GO
GRANT EXECUTE ON er_internal.Block_MinHash TO er_operator, er_steward;
GO
GRANT EXECUTE ON er_internal.Block_RareTokens TO er_operator, er_steward;
GO
GRANT EXECUTE ON er_internal.Block_SortedNeighborhood TO er_operator, er_steward;
GO
GRANT EXECUTE ON er_internal.Block_Standard TO er_operator, er_steward;
GO
GRANT EXECUTE ON er_internal.Strategy_Belief TO er_operator, er_steward;
GO
GRANT EXECUTE ON er_internal.Strategy_BestOneToOne TO er_operator, er_steward;
GO
GRANT EXECUTE ON er_internal.Strategy_Consistency TO er_operator, er_steward;
GO
GRANT EXECUTE ON er_internal.Strategy_MaxConfidence TO er_operator, er_steward;
GO
GRANT EXECUTE ON er_internal.Strategy_OneToOne TO er_operator, er_steward;
GO
GRANT EXECUTE ON er_internal.Strategy_Threshold TO er_operator, er_steward;
GO
