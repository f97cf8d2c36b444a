-- Records that are already stored have no hash, so their next load compares their values and gives them one.
ALTER TABLE er_internal.Record ADD ContentHash bigint NULL;
