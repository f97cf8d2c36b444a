-- What columns that hold part of a postal address are called, without spaces. An address has at least a street.
CREATE VIEW er_internal.AddressPart
AS
SELECT CAST(word.value AS nvarchar(30)) COLLATE Latin1_General_100_BIN2 AS Name, kind.IsStreet
FROM
(
    VALUES
        (1, N'street streetname address addr addressline strasse adresse rue calle direccion via indirizzo straat'),
        (0, N'streetnumber streetno housenumber houseno hausnummer apartment apt suite building'),
        (0, N'city town suburb locality district ort stadt ville ciudad citta plaats'),
        (0, N'county state province stateprovince region country countryregion land pays pais'),
        (0, N'zip postcode postal plz codepostal codigopostal')
) AS kind (IsStreet, Names)
CROSS APPLY STRING_SPLIT(kind.Names, N' ') AS word;
