-- How the names of columns end, and the meaning that each ending suggests. Key only says that a code is no postcode,
-- and Other that a column is not what its values resemble.
CREATE VIEW er_internal.ShippedColumnTerm
AS
SELECT Kind COLLATE Latin1_General_100_BIN2 AS Kind, Means COLLATE Latin1_General_100_BIN2 AS Means, Terms COLLATE Latin1_General_100_BIN2 AS Terms
FROM
(
    VALUES
        (N'Column', N'GivenName', N'first,first name,firstname,fname,given,given name,given names,forename,forenames,christian name,vorname'),
        (N'Column', N'GivenName', N'prenom,voornaam,imie'),
        (N'Column', N'Surname', N'last,last name,lastname,lname,surname,family name,nachname,familienname,nom de famille,apellido,apellidos'),
        (N'Column', N'Surname', N'cognome,achternaam,nazwisko'),
        (N'Column', N'FullName', N'full name,fullname,person,person name,contact name,patient,patient name,employee name,student name'),
        (N'Column', N'FullName', N'member name'), (N'Column', N'Generation', N'suffix,generation'),
        (N'Column', N'Sex', N'sex,gender,geschlecht,sexe,sexo,sesso,salutation,anrede'),
        (N'Column', N'BirthDate', N'dob,birth,birth date,birth year,birthdate,birthday,born,geburtsdatum,naissance,nacimiento,nascita'),
        (N'Column', N'Organisation', N'company,company name,organisation,organization,organisation name,organization name,org name,business name'),
        (N'Column', N'Organisation', N'legal name,vendor,vendor name,supplier,supplier name,employer,firm,firma'),
        (N'Column', N'Address', N'address,addr,address line,street,street name,strasse,adresse,direccion,indirizzo'),
        (N'Column', N'HouseNumber', N'house number,house no,house nr,street number,street no,building number,hausnummer,huisnummer'),
        (N'Column', N'Unit', N'apt,apartment,flat,suite,unit,unit number,unit no,apt number,apt no,apartment number,flat number,flat no'),
        (N'Column', N'Latitude', N'lat,latitude,breitengrad,latitud'), (N'Column', N'Longitude', N'lon,lng,long,longitude,langengrad,longitud'),
        (N'Column', N'Product', N'product,product name,product title,item,item name,item description,article'),
        (N'Column', N'Quantity', N'size,weight,volume,capacity,storage,strength'), (N'Column', N'Variant', N'colour,color'),
        (N'Column', N'Identifier', N'ssn,social security number,national id,national insurance number,nino,nhs number,passport,passport no'),
        (N'Column', N'Identifier', N'passport number,tax id,tax no,tax number,tax code,tin,ein,vat,vat id,vat no,vat number,abn,siren,siret'),
        (N'Column', N'Identifier', N'cpf,cnpj,duns,lei,npi,company number,company no,registration number,registration no,register number'),
        (N'Column', N'Identifier', N'reg no,isbn,ean,upc,gtin,barcode,mpn,vin,imei,serial number,serial no,invoice,invoice no,invoice nr'),
        (N'Column', N'Identifier', N'invoice num,invoice number'), (N'Column', N'Key', N'id,no,nr,num,number,ref,reference,key'),
        (N'Column', N'DocumentDate', N'invoice date,bill date,document date,doc date,rechnungsdatum'),
        (N'Column', N'Other', N'zip,zip code,zipcode,postcode,post code,postal code,plz,phone,phone number,phone no,telephone,tel,mobile'),
        (N'Column', N'Other', N'fax,city,town,county,state,country,place,brand')
) AS t (Kind, Means, Terms);
