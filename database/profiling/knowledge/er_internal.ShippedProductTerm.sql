-- The words that tell a product's variants apart. Terms are parted by commas.
CREATE VIEW er_internal.ShippedProductTerm
AS
SELECT Kind COLLATE Latin1_General_100_BIN2 AS Kind, Means COLLATE Latin1_General_100_BIN2 AS Means, Terms COLLATE Latin1_General_100_BIN2 AS Terms
FROM
(
    VALUES
        -- A measure means so many of its base unit.
        (N'Measure', N'g', N'g,gr,gm,gram,grams,gramm'), (N'Measure', N'1000 g', N'kg,kgs,kilo,kilos,kilogram,kilograms'),
        (N'Measure', N'0.001 g', N'mg'), (N'Measure', N'mcg', N'mcg,ug'), (N'Measure', N'oz', N'oz,ounce,ounces,fl oz,floz'),
        (N'Measure', N'16 oz', N'lb,lbs,pound,pounds'), (N'Measure', N'ml', N'ml,millilitre,millilitres,milliliter,milliliters'),
        (N'Measure', N'10 ml', N'cl'), (N'Measure', N'100 ml', N'dl'), (N'Measure', N'1000 ml', N'l,lt,ltr,litre,litres,liter,liters'),
        (N'Measure', N'gal', N'gal,gallon,gallons'), (N'Measure', N'mm', N'mm'), (N'Measure', N'10 mm', N'cm'),
        (N'Measure', N'1000 mm', N'm,metre,metres,meter,meters'), (N'Measure', N'in', N'in,inch,inches'), (N'Measure', N'ft', N'ft,foot,feet'),
        (N'Measure', N'gb', N'gb,gigabyte,gigabytes'), (N'Measure', N'1000 gb', N'tb,terabyte,terabytes'), (N'Measure', N'mb', N'mb'),
        (N'Measure', N'w', N'w,watt,watts'), (N'Measure', N'1000 w', N'kw'), (N'Measure', N'v', N'v,volt,volts'), (N'Measure', N'mah', N'mah'),
        (N'Measure', N'1000 mah', N'ah'), (N'Measure', N'mhz', N'mhz'), (N'Measure', N'1000 mhz', N'ghz'), (N'Measure', N'hz', N'hz'),
        (N'Measure', N'mp', N'mp,megapixel,megapixels'), (N'Measure', N'rpm', N'rpm'), (N'Measure', N'percent', N'percent'),
        (N'Measure', N'pk', N'pk,pack,packs,ct,count,pc,pcs,piece,pieces,tablets,capsules,rolls,sheets,bags'),
        (N'Colour', N'black', N'black,blk'), (N'Colour', N'white', N'white,wht'), (N'Colour', N'grey', N'grey,gray'),
        (N'Colour', N'silver', N'silver'), (N'Colour', N'gold', N'gold'), (N'Colour', N'red', N'red'), (N'Colour', N'blue', N'blue'),
        (N'Colour', N'green', N'green'), (N'Colour', N'yellow', N'yellow'), (N'Colour', N'orange', N'orange'), (N'Colour', N'pink', N'pink'),
        (N'Colour', N'purple', N'purple'), (N'Colour', N'brown', N'brown'), (N'Colour', N'beige', N'beige'), (N'Colour', N'navy', N'navy'),
        (N'Size', N'xs', N'xs,extra small,x small'), (N'Size', N's', N's,small'), (N'Size', N'm', N'm,medium'), (N'Size', N'l', N'l,large'),
        (N'Size', N'xl', N'xl,extra large,x large'), (N'Size', N'xxl', N'xxl,xx large'), (N'Size', N'xxxl', N'xxxl'),
        -- A product with one of these is not the product without it.
        (N'Edition', N'pro', N'pro,professional'), (N'Edition', N'max', N'max'), (N'Edition', N'plus', N'plus'), (N'Edition', N'mini', N'mini'),
        (N'Edition', N'lite', N'lite'), (N'Edition', N'ultra', N'ultra')
) AS t (Kind, Means, Terms);
