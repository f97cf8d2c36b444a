-- How much of each value of a record its sure partner has too, in any column. Rare words weigh most.
CREATE TABLE er_internal.SureValue
(
    JobId int NOT NULL,
    RecordKey int NOT NULL,
    PartnerKey int NOT NULL,
    PredicateId int NOT NULL,
    IsDecided bit NOT NULL,
    -- In thousandths: the share that the partner has, and the share that any other value of the column would have.
    Shared int NOT NULL,
    ByChance int NOT NULL,
    CONSTRAINT PK_SureValue PRIMARY KEY CLUSTERED (JobId, RecordKey, PartnerKey, PredicateId)
);
