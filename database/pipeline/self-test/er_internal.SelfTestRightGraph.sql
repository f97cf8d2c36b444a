CREATE VIEW er_internal.SelfTestRightGraph
AS
SELECT Subject, Predicate, Object, IsLiteral FROM er_internal.SelfTestStatement WHERE Copy = 2;
