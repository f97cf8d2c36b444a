-- The words of street addresses, each with its abbreviation. Terms are parted by commas.
CREATE VIEW er_internal.ShippedAddressTerm
AS
SELECT Kind COLLATE Latin1_General_100_BIN2 AS Kind, Means COLLATE Latin1_General_100_BIN2 AS Means, Terms COLLATE Latin1_General_100_BIN2 AS Terms
FROM
(
    VALUES
        (N'StreetType', N'st', N'st,street,str,strasse,straat'), (N'StreetType', N'rd', N'rd,road'),
        (N'StreetType', N'ave', N'ave,avenue,av,avenida,avda'), (N'StreetType', N'blvd', N'blvd,boulevard,bd'), (N'StreetType', N'ln', N'ln,lane'),
        (N'StreetType', N'dr', N'dr,drive'), (N'StreetType', N'ct', N'ct,court'), (N'StreetType', N'pl', N'pl,place,platz,plaza'),
        (N'StreetType', N'sq', N'sq,square'), (N'StreetType', N'ter', N'ter,terrace,terr'), (N'StreetType', N'cres', N'cres,crescent'),
        (N'StreetType', N'cir', N'cir,circle'), (N'StreetType', N'hwy', N'hwy,highway'), (N'StreetType', N'pkwy', N'pkwy,parkway'),
        (N'StreetType', N'cl', N'cl,close'), (N'StreetType', N'gdns', N'gdns,gardens'), (N'StreetType', N'gr', N'gr,grove'),
        (N'StreetType', N'trl', N'trl,trail'), (N'StreetType', N'pde', N'pde,parade'), (N'StreetType', N'cct', N'cct,circuit'),
        (N'StreetType', N'expy', N'expy,expressway'), (N'StreetType', N'way', N'way'), (N'StreetType', N'mews', N'mews'),
        (N'StreetType', N'weg', N'weg'), (N'StreetType', N'gasse', N'gasse'), (N'StreetType', N'allee', N'allee'), (N'StreetType', N'laan', N'laan'),
        (N'StreetType', N'rue', N'rue'), (N'StreetType', N'calle', N'calle'), (N'StreetType', N'via', N'via'), (N'StreetType', N'rua', N'rua'),
        (N'StreetType', N'piazza', N'piazza'), (N'StreetType', N'chemin', N'chemin'), (N'StreetType', N'ul', N'ul,ulitsa,ulica'),
        (N'Direction', N'n', N'n,north'), (N'Direction', N's', N's,south'), (N'Direction', N'e', N'e,east'), (N'Direction', N'w', N'w,west'),
        (N'Direction', N'ne', N'ne,northeast,north east'), (N'Direction', N'nw', N'nw,northwest,north west'),
        (N'Direction', N'se', N'se,southeast,south east'), (N'Direction', N'sw', N'sw,southwest,south west'),
        -- These count only before a number or a letter.
        (N'Unit', N'apt', N'apt,apartment,appt,unit,suite,ste,flat,room,rm,lot,whg,wohnung'), (N'Unit', N'fl', N'fl,floor,flr,level'),
        (N'Unit', N'bldg', N'bldg,building,block,blk'),
        (N'Box', N'box', N'box,po box,p o box,pobox,pob,p o b,post office box,post box,gpo box,postfach,postbus,bp,boite postale'),
        (N'Box', N'box', N'apartado'),
        (N'Address', N'st', N'saint'), (N'Address', N'mt', N'mount'), (N'Address', N'ft', N'fort'), (N'Address', N'1st', N'first'),
        (N'Address', N'2nd', N'second'), (N'Address', N'3rd', N'third'), (N'Address', N'4th', N'fourth'), (N'Address', N'5th', N'fifth'),
        (N'Address', N'6th', N'sixth'), (N'Address', N'7th', N'seventh'), (N'Address', N'8th', N'eighth'), (N'Address', N'9th', N'ninth'),
        (N'Address', N'10th', N'tenth')
) AS t (Kind, Means, Terms);
