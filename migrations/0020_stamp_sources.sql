-- Sources that are already stored have no stamp, so their next load reads the table.
ALTER TABLE er_internal.Source ADD Stamp nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL;
