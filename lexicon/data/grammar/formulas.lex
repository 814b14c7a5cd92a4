format 1

[formula greeting]
bonjour | | guten Tag | hello
bonsoir | | guten Abend | good evening
salut | informal | hallo | hi
allô | | hallo | hello
bienvenue | | willkommen | welcome
soyez le bienvenu | | herzlich willkommen | welcome
~ soyez la bienvenue, soyez les bienvenus
enchanté | | sehr erfreut | nice to meet you
~ enchantée
comment allez-vous | | wie geht es Ihnen | how are you
comment vas-tu | informal | wie geht es dir | how are you
comment ça va | informal | wie geht's | how are you

[formula farewell]
au revoir | | auf Wiedersehen | goodbye
~ au-revoir
adieu | | leben Sie wohl | farewell
à bientôt | | bis bald | see you soon
à demain | | bis morgen | see you tomorrow
à ce soir | | bis heute Abend | see you tonight
à plus tard | | bis später | see you later
à tout à l'heure | | bis gleich | see you later
à la prochaine | | bis zum nächsten Mal | see you next time
bonne journée | | einen schönen Tag | have a nice day
bonne soirée | | einen schönen Abend | have a nice evening
bonne nuit | | gute Nacht | good night
bon après-midi | | einen schönen Nachmittag | have a nice afternoon
bon week-end | | ein schönes Wochenende | have a nice weekend
bon voyage | | gute Reise | have a good trip
bonne route | | gute Fahrt | have a safe trip
bon retour | | gute Heimreise | have a good trip home
bon séjour | | einen angenehmen Aufenthalt | enjoy your stay
bonnes vacances | | schönen Urlaub | have a nice vacation

[formula thanks]
merci | | danke | thank you | de:für+acc:for pour:für+acc:for de-inf:zu:for+ing
merci beaucoup | | vielen Dank | thank you very much | de:für+acc:for pour:für+acc:for de-inf:zu:for+ing
merci bien | | danke schön | thank you very much | de:für+acc:for pour:für+acc:for
merci infiniment | | herzlichen Dank | thank you so much | de:für+acc:for pour:für+acc:for
merci mille fois | | tausend Dank | many thanks | de:für+acc:for pour:für+acc:for
merci d'avance | | danke im Voraus | thank you in advance | pour:für+acc:for

[formula please]
s'il vous plaît | | bitte | please
~ s'il vous plait, svp
s'il te plaît | informal | bitte | please
~ s'il te plait, stp

[formula apology]
pardon | | Entschuldigung | sorry | pour:für+acc:for
excusez-moi | | entschuldigen Sie | excuse me
excuse-moi | informal | entschuldige | excuse me
désolé | | tut mir leid | sorry | pour:wegen+gen:for de:wegen+gen:for
~ désolée
toutes mes excuses | | ich bitte um Entschuldigung | my apologies | pour:für+acc:for

[formula answer]
oui | | ja | yes
ouais | informal | ja | yeah
non | | nein | no
si | rare | doch | yes
d'accord | | einverstanden | all right
ok | | okay | okay
~ OK
entendu | rare | einverstanden | very well
bien sûr | | natürlich | of course
bien entendu | | selbstverständlich | of course
bien sûr que non | | natürlich nicht | of course not
très bien | | sehr gut | very good
bon | rare | gut | well
eh bien | | nun | well
voilà | | bitte sehr | there you are
avec plaisir | | gern | with pleasure
de rien | | gern geschehen | you're welcome
je vous en prie | | bitte | you're welcome
je t'en prie | informal | bitte sehr | you're welcome
il n'y a pas de quoi | | keine Ursache | don't mention it
~ pas de quoi
à votre service | | gern geschehen | at your service
pas de problème | | kein Problem | no problem
~ pas de souci, aucun problème
ça ne fait rien | | das macht nichts | it doesn't matter
~ cela ne fait rien
tant pis | | schade | never mind
tant mieux | | umso besser | so much the better
dommage | | schade | too bad
n'est-ce pas | | oder | right
ne quittez pas | | bleiben Sie am Apparat | please hold

[formula]
ah | | ah | ah
oh | | oh | oh
ah bon | | ach so | really
attention | rare | Vorsicht | careful
au secours | | Hilfe | help
à l'aide | | Hilfe | help
bravo | | bravo | well done
félicitations | | herzlichen Glückwunsch | congratulations
bon appétit | | guten Appetit | enjoy your meal
à votre santé | | zum Wohl | cheers
bonne chance | | viel Glück | good luck
bon anniversaire | | alles Gute zum Geburtstag | happy birthday
~ joyeux anniversaire
bonne année | | frohes neues Jahr | happy New Year
joyeux Noël | | frohe Weihnachten | merry Christmas
