-- Common given names that have no usual other form. They help to recognise a column of names, and to tell another name from a slip.
CREATE VIEW er_internal.ShippedPlainName
AS
SELECT Names COLLATE Latin1_General_100_BIN2 AS Names
FROM
(
    VALUES
        (N'abdul,ada,adam,addison,adele,ahmad,ahmed,aisha,alana,alicia,alisha,alma,alyssa,amber,amir,amit,angus,anil,anja,ansgar,april'),
        (N'ariana,ariel,arjun,armando,arturo,astrid,aubrey,audrey,aurora,austin,autumn,ava,avery,axel,bailey,belinda,bernice,blake'),
        (N'bonnie,boris,brandi,brandon,brandy,brenda,brendan,brent,brett,brooke,bruce,bruno,bryce,byron,caleb,callum,candace,candice'),
        (N'cara,carmen,carter,cesar,chad,chase,chelsea,cheryl,chiara,chloe,clarence,claude,claudia,clayton,cody,cole,colin,colleen'),
        (N'colton,courtney,craig,dakota,dale,dalton,damian,damon,dana,darlene,dawn,dean,deanna,deepak,denise,desiree,destiny,devin,devon'),
        (N'diego,dieter,dillon,dina,dirk,donna,doris,dustin,dylan,earl,edna,eileen,elaine,elke,elliot,erin,esther,ethan,ethel,evan,faith'),
        (N'fatima,felicia,felix,fernando,fiona,florian,freya,gabor,garrett,gavin,gisela,giuliana,gladys,glen,gloria,graham,grant,gunter'),
        (N'gustavo,guy,harvey,hassan,hazel,heather,hector,heidi,heike,helga,helmut,holly,hope,horst,hugh,hugo,hunter,hussein,ibrahim'),
        (N'igor,ines,inge,ingrid,iris,isaiah,isla,ivy,jackson,jacques,jade,javier,jeanette,jens,jocelyn,jodi,joel,jordan,jorg,joy,joyce'),
        (N'juanita,julio,june,jurgen,justin,kara,karen,karin,kayla,keith,kelsey,kendra,kent,khalid,kirk,krista,kyle,lance,lars,latoya'),
        (N'leon,leroy,liliana,lloyd,logan,lois,loretta,lorraine,luz,lydia,lyudmila,mackenzie,malik,mallory,manfred,marcel,marcia,marian'),
        (N'marilyn,marina,mario,marion,marissa,marlene,marvin,mason,maureen,maxim,maya,meredith,mia,milton,miranda,miriam,misty,morgan'),
        (N'mustafa,nadia,naomi,nigel,nina,noah,noel,norma,oleg,omar,oscar,otto,owen,paige,paula,pauline,pearl,perry,petra,phoebe,phyllis'),
        (N'poppy,preston,priya,rahul,raj,rajesh,ralf,ralph,ramesh,raul,ravi,renate,renee,rhonda,riley,roland,roman,ross,roy,ruben,ruby'),
        (N'ryan,sabine,sabrina,sanjay,savannah,scott,selena,seth,shane,shannon,sheila,shelby,shirley,sierra,silke,simon,simone,spencer'),
        (N'stella,summer,sunil,suresh,sven,svetlana,tabitha,tara,taylor,thelma,thierry,tiffany,timur,todd,travis,tristan,troy,tyler'),
        (N'tyrone,ulrich,ulrike,ute,uwe,valentina,vanessa,vernon,vijay,violet,wanda,warren,wayne,werner,whitney,wyatt,xavier,yolanda'),
        (N'yusuf,yves,yvette,yvonne')
) AS n (Names);
