-- A value as it is compared, from its words and their entries in er_internal.JobLexicon. With a meaning, it starts with a word of notes.
CREATE FUNCTION er_internal.ReadValue (@Words nvarchar(4000), @Meaning nvarchar(20), @Entries nvarchar(max), @FoldsSpelling bit)
RETURNS nvarchar(1000)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.MatchingFunctions].[ReadValue];
