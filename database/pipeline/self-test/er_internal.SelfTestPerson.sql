-- The built-in table, without its answers.
CREATE VIEW er_internal.SelfTestPerson
AS
SELECT RecordId, Name, Email, Phone, Born, City FROM er_internal.SelfTestRecord;
