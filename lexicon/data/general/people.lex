format 1

[noun title]
monsieur | m | der Herr, -en; weak gen=Herrn | Mr.; singular
| number=pl | der Herr, -en; weak gen=Herrn | gentleman
= monsieur sg, messieurs pl, M. sg, Mr sg, Mr. sg, MM. pl
madame | f | die Frau, -en | Mrs.; singular
| number=pl | die Dame, -n | lady
= madame sg, mesdames pl, Mme sg, Mme. sg
mademoiselle | f | die Frau, -en | Miss; singular
| number=pl | die Dame, -n | lady
= mademoiselle sg, mesdemoiselles pl, Mlle sg, Mlle. sg
docteur | m profession | der Doktor, -en | doctor
= docteur sg, docteurs pl, Dr sg, Dr. sg
professeur | m profession | der Professor, -en | professor
| profession "à l'école" | der Lehrer, - | teacher

[noun human]
personne | f | die Person, -en | person
gens | m pl | die Leute, plural | people; plural
homme | m | der Mann, Männer | man
femme | f | die Frau, -en | woman
| family "épouse" | die Frau, -en | wife
dame | f | die Dame, -n | lady
adulte | m | der Erwachsene, -n; adjectival | adult
enfant | m | das Kind, -er | child
bébé | m | das Baby, -s | baby
garçon | m | der Junge, -n; weak | boy
fille | f | das Mädchen, - | girl
| family "de quelqu'un" | die Tochter, Töchter | daughter
ami | m | der Freund, -e | friend
amie | f | die Freundin, -nen | friend
collègue | m | der Kollege, -n; weak | colleague
collègue | f | die Kollegin, -nen | colleague
voisin | m | der Nachbar, -n; weak | neighbor
couple | m | das Paar, -e | couple
groupe | m | die Gruppe, -n | group
client | m | der Gast, Gäste | guest
| "d'un magasin" | der Kunde, -n; weak | customer
cliente | f | die Kundin, -nen | customer
invité | m | der Gast, Gäste | guest
touriste | m | der Tourist, -en; weak | tourist
touriste | f | die Touristin, -nen | tourist
voyageur | m | der Reisende, -n; adjectival | traveler
passager | m | der Passagier, -e | passenger
étudiant | m | der Student, -en; weak | student
étudiante | f | die Studentin, -nen | student

[noun family]
famille | f | die Familie, -n | family
mari | m | der Mann, Männer | husband
époux | m | der Ehemann, Ehemänner | husband
épouse | f | die Ehefrau, -en | wife
père | m | der Vater, Väter | father
mère | f | die Mutter, Mütter | mother
parent | m | das Elternteil, -e | parent
| number=pl | die Eltern, plural | parent
fils | m | der Sohn, Söhne | son
frère | m | der Bruder, Brüder | brother
sœur | f | die Schwester, -n | sister
oncle | m | der Onkel, - | uncle
tante | f | die Tante, -n | aunt
grand-père | m | der Großvater, Großväter | grandfather
= grand-père sg, grands-pères pl
grand-mère | f | die Großmutter, Großmütter | grandmother
= grand-mère sg, grands-mères pl

[noun profession]
réceptionniste | m | der Rezeptionist, -en; weak | receptionist
réceptionniste | f | die Rezeptionistin, -nen | receptionist
directeur | m | der Direktor, -en | manager
directrice | f | die Direktorin, -nen | manager
responsable | m | der Verantwortliche, -n; adjectival | manager
personnel | m mass | das Personal, none | staff; mass
employé | m | der Angestellte, -n; adjectival | employee
concierge | m | der Portier, -s | concierge
porteur | m | der Gepäckträger, - | porter
femme de chambre | f | das Zimmermädchen, - | maid
serveur | m | der Kellner, - | waiter
serveuse | f | die Kellnerin, -nen | waitress
chauffeur | m | der Fahrer, - | driver
chauffeur de taxi | m | der Taxifahrer, - | taxi driver
guide | m | der Reiseführer, - | guide
médecin | m | der Arzt, Ärzte | doctor
dentiste | m | der Zahnarzt, Zahnärzte | dentist

[noun animal]
animal | m | das Tier, -e | animal
animal de compagnie | m | das Haustier, -e | pet
animal domestique | m | das Haustier, -e | pet
chien | m | der Hund, -e | dog
chat | m | die Katze, -n | cat

[noun body]
tête | f | der Kopf, Köpfe | head
œil | m | das Auge, -n | eye
dent | f | der Zahn, Zähne | tooth
main | f | die Hand, Hände | hand
bras | m | der Arm, -e | arm
jambe | f | das Bein, -e | leg
pied | m | der Fuß, Füße | foot
dos | m | der Rücken, - | back
ventre | m | der Bauch, Bäuche | stomach

[noun m sg mass language]
allemand | | das Deutsch, none; bare at=auf gen=Deutsch | German; mass bare
anglais | | das Englisch, none; bare at=auf gen=Englisch | English; mass bare
chinois | | das Chinesisch, none; bare at=auf gen=Chinesisch | Chinese; mass bare
espagnol | | das Spanisch, none; bare at=auf gen=Spanisch | Spanish; mass bare
français | | das Französisch, none; bare at=auf gen=Französisch | French; mass bare
italien | | das Italienisch, none; bare at=auf gen=Italienisch | Italian; mass bare
japonais | | das Japanisch, none; bare at=auf gen=Japanisch | Japanese; mass bare
