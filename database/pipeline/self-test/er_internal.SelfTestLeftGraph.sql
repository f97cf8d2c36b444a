CREATE VIEW er_internal.SelfTestLeftGraph
AS
SELECT Subject, Predicate, Object, IsLiteral FROM er_internal.SelfTestStatement WHERE Copy = 1;
