-- The words of organisations' names. Terms are parted by commas.
CREATE VIEW er_internal.ShippedOrganisationTerm
AS
SELECT Kind COLLATE Latin1_General_100_BIN2 AS Kind, Means COLLATE Latin1_General_100_BIN2 AS Means, Terms COLLATE Latin1_General_100_BIN2 AS Terms
FROM
(
    VALUES
        (N'LegalForm', N'', N'inc,incorporated,corp,corporation,co,company,cos,llc,ltd,limited,llp,lp,lllp,pllc,plc,pc,pty,pte,pvt'),
        (N'LegalForm', N'', N'private limited,limited liability company,limited partnership,public limited company,cic,ulc,ltee,gmbh'),
        (N'LegalForm', N'', N'mbh,ag,aktiengesellschaft,kg,kgaa,ohg,ug,gbr,ev,eg,se,gesellschaft mit beschrankter haftung,sa,sas,sarl'),
        (N'LegalForm', N'', N'eurl,snc,societe anonyme,cie,spa,srl,sl,slu,sociedad anonima,sa de cv,ltda,lda,cia,bv,nv,vof,bvba,ab,as'),
        (N'LegalForm', N'', N'asa,aps,oy,oyj,sp zoo,sro,kft,zrt,doo,ooo,oao,zao,pao,jsc,ojsc,cjsc,pjsc,kk,sdn bhd,bhd,fze,fzco'),
        (N'Filler', N'', N'the,and,of,und,et'),
        -- Scripts without spaces are read in pairs of characters.
        (N'LegalForm', N'', CONCAT(NCHAR(26666), NCHAR(24335), N' ', NCHAR(24335), NCHAR(20250), N' ', NCHAR(20250), NCHAR(31038))), -- kabushiki gaisha
        (N'LegalForm', N'', NCHAR(26666)), -- its sign
        (N'LegalForm', N'', CONCAT(NCHAR(26377), NCHAR(38480), N' ', NCHAR(38480), NCHAR(20250), N' ', NCHAR(20250), NCHAR(31038))), -- yugen gaisha
        (N'LegalForm', N'', NCHAR(26377)), -- its sign
        (N'LegalForm', N'', CONCAT(NCHAR(21512), NCHAR(21516), N' ', NCHAR(21516), NCHAR(20250), N' ', NCHAR(20250), NCHAR(31038))), -- godo gaisha
        (N'LegalForm', N'', CONCAT(NCHAR(32929), NCHAR(20221), N' ', NCHAR(20221), NCHAR(26377), N' ',
            NCHAR(26377), NCHAR(38480), N' ', NCHAR(38480), NCHAR(20844), N' ', NCHAR(20844), NCHAR(21496))), -- gufen youxian gongsi
        (N'LegalForm', N'', CONCAT(NCHAR(26377), NCHAR(38480), N' ', NCHAR(38480), NCHAR(20844), N' ', NCHAR(20844), NCHAR(21496))), -- youxian gongsi
        (N'LegalForm', N'', CONCAT(NCHAR(51452), NCHAR(49885), N' ', NCHAR(49885), NCHAR(54924), N' ', NCHAR(54924), NCHAR(49324))), -- jusik hoesa
        (N'LegalForm', N'', NCHAR(51452)), -- its sign
        -- A word that means itself only marks a column as holding organisations.
        (N'Organisation', N'international', N'international,intl,internatl'), (N'Organisation', N'manufacturing', N'manufacturing,mfg,manuf'),
        (N'Organisation', N'services', N'services,service,svcs,svc,srvcs'), (N'Organisation', N'associates', N'associates,assoc,assocs'),
        (N'Organisation', N'association', N'association,assn'), (N'Organisation', N'brothers', N'brothers,bros'),
        (N'Organisation', N'group', N'group,grp'), (N'Organisation', N'holdings', N'holdings,holding,hldgs'),
        (N'Organisation', N'management', N'management,mgmt,mgt'), (N'Organisation', N'national', N'national,natl'),
        (N'Organisation', N'technology', N'technology,technologies,tech'), (N'Organisation', N'systems', N'systems,sys'),
        (N'Organisation', N'industries', N'industries,inds'), (N'Organisation', N'enterprises', N'enterprises,enterprise'),
        (N'Organisation', N'engineering', N'engineering,engg,engrg'), (N'Organisation', N'laboratories', N'laboratories,laboratory,labs,lab'),
        (N'Organisation', N'university', N'university,univ'), (N'Organisation', N'institute', N'institute,inst'),
        (N'Organisation', N'department', N'department,dept'), (N'Organisation', N'centre', N'centre,center,ctr,cntr'),
        (N'Organisation', N'hospital', N'hospital,hosp'), (N'Organisation', N'foundation', N'foundation,fdn,fndn'),
        (N'Organisation', N'government', N'government,govt'), (N'Organisation', N'insurance', N'insurance,ins'),
        (N'Organisation', N'solutions', N'solutions,solns'), (N'Organisation', N'distribution', N'distribution,distr'),
        (N'Organisation', N'construction', N'construction,constr'), (N'Organisation', N'communications', N'communications,comms'),
        (N'Organisation', N'equipment', N'equipment,equip'), (N'Organisation', N'development', N'development,devt'),
        (N'Organisation', N'financial', N'financial,finl'), (N'Organisation', N'organisation', N'organisation,organization'),
        (N'Organisation', N'cooperative', N'cooperative,coop,co op'), (N'Organisation', N'pharmaceuticals', N'pharmaceuticals,pharma'),
        (N'Organisation', N'saint', N'saint,st'), (N'Organisation', N'mount', N'mount,mt'), (N'Organisation', N'school', N'school,sch'),
        (N'Organisation', N'college', N'college'), (N'Organisation', N'academy', N'academy'), (N'Organisation', N'bank', N'bank'),
        (N'Organisation', N'church', N'church'), (N'Organisation', N'council', N'council'), (N'Organisation', N'society', N'society'),
        (N'Organisation', N'trust', N'trust'), (N'Organisation', N'clinic', N'clinic'), (N'Organisation', N'agency', N'agency'),
        (N'Organisation', N'partners', N'partners'), (N'Organisation', N'consulting', N'consulting'), (N'Organisation', N'trading', N'trading'),
        (N'Organisation', N'logistics', N'logistics'), (N'Organisation', N'supply', N'supply'), (N'Organisation', N'hotel', N'hotel'),
        (N'Organisation', N'restaurant', N'restaurant'), (N'Organisation', N'club', N'club'), (N'Organisation', N'ministry', N'ministry'),
        (N'Organisation', N'2', N'ii'), (N'Organisation', N'3', N'iii'), (N'Organisation', N'4', N'iv')
) AS t (Kind, Means, Terms);
