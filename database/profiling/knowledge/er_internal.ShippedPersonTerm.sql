-- The words around people's names. Terms are parted by commas.
CREATE VIEW er_internal.ShippedPersonTerm
AS
SELECT Kind COLLATE Latin1_General_100_BIN2 AS Kind, Means COLLATE Latin1_General_100_BIN2 AS Means, Terms COLLATE Latin1_General_100_BIN2 AS Terms
FROM
(
    VALUES
        -- A title means the sex that it shows.
        (N'Title', N'male', N'mr,mister,sir,herr,monsieur,senor,signor,dhr'),
        (N'Title', N'female', N'mrs,ms,miss,madam,dame,frau,madame,mme,mlle,senora,sra,srta,signora,mevr'),
        (N'Title', N'', N'dr,doctor,prof,professor,rev,reverend,hon,mx,capt,dott,ing,dipl ing'),
        -- What stands for a given name until there is one.
        (N'Unnamed', N'male', N'boy,babyboy,bb,male'), (N'Unnamed', N'female', N'girl,babygirl,bg,female'),
        (N'Unnamed', N'', N'baby,infant,newborn,new born,neonate,twin,triplet,unnamed,unborn,fnu'),
        (N'Credential', N'', N'phd,ph d,md,dds,dvm,esq,cpa,mba,rn,obe,mbe,cbe'),
        (N'Generation', N'senior', N'sr,snr,senior'), (N'Generation', N'junior', N'jr,jnr,junior,ii,2nd'), (N'Generation', N'third', N'iii,3rd'),
        (N'Generation', N'fourth', N'iv,4th'),
        (N'Sex', N'male', N'm,male,man,boy,masculine,mannlich,homme,masculin,hombre,masculino,maschio'),
        (N'Sex', N'female', N'f,w,female,woman,girl,feminine,weiblich,femme,feminin,mujer,femenino,feminino,femmina')
) AS t (Kind, Means, Terms);
