format 1
# Animals.

[noun]
abeille | f animal | die Biene, -n | bee
aigle | m animal | der Adler, - | eagle
alligator | m animal | der Alligator, -en | alligator
âne | m animal | der Esel, - | donkey
animal | animal m | das Tier, -e | animal
animal de compagnie | animal m | das Haustier, -e | pet
animal domestique | animal m | das Haustier, -e | pet
araignée | f animal | die Spinne, -n | spider
baleine | f animal | der Wal, -e | whale
bestiole | f animal | das Tierchen, - | bug
bétail | m mass animal | das Vieh, none | livestock; mass
bête | f rare animal | das Tier, -e | animal
bison | m animal | der Bison, -s | bison; pl=bison
bouc | m animal | der Ziegenbock, Ziegenböcke | billy goat
cafard | m animal | die Kakerlake, -n | cockroach
canard | m animal food | die Ente, -n | duck
carpe | f animal | der Karpfen, - | carp; pl=carp
cerf | m animal | der Hirsch, -e | deer; pl=deer
chameau | m animal | das Kamel, -e | camel
chamois | m animal | die Gämse, -n | chamois; pl=chamois
chat | animal m | die Katze, -n | cat
chaton | m animal | das Kätzchen, - | kitten
chauve-souris | f animal | die Fledermaus, Fledermäuse | bat
= chauve-souris sg, chauves-souris pl
cheval | m animal | das Pferd, -e | horse
chèvre | f animal | die Ziege, -n | goat
chien | animal m | der Hund, -e | dog
chiot | m animal | der Welpe, -n; weak | puppy
cobra | m animal | die Kobra, -s | cobra
cochon | m animal | das Schwein, -e | pig
colombe | f animal | die Taube, -n | dove
coq | m animal | der Hahn, Hähne | rooster
corbeau | m animal | der Rabe, -n; weak | crow
coucou | m rare animal | der Kuckuck, -e | cuckoo
crapaud | m animal | die Kröte, -n | toad
créature | f animal | das Geschöpf, -e | creature
crocodile | m animal | das Krokodil, -e | crocodile
cygne | m animal | der Schwan, Schwäne | swan
dauphin | m animal | der Delfin, -e | dolphin
dinosaure | m animal | der Dinosaurier, - | dinosaur
dragon | m animal | der Drache, -n; weak | dragon
écureuil | m animal | das Eichhörnchen, - | squirrel
éléphant | m animal | der Elefant, -en; weak | elephant
escargot | m animal food | die Schnecke, -n | snail
étalon | m animal | der Hengst, -e | stallion
femelle | f animal | das Weibchen, - | female
flamant | m animal | der Flamingo, -s | flamingo
flamant rose | m animal | der Flamingo, -s | flamingo
fourmi | f animal | die Ameise, -n | ant
girafe | f animal | die Giraffe, -n | giraffe
grenouille | f animal | der Frosch, Frösche | frog
guêpe | f animal | die Wespe, -n | wasp
hibou | m aspirated animal | die Eule, -n | owl
hippopotame | m animal | das Nilpferd, -e | hippopotamus
insecte | m animal | das Insekt, -en | insect
koala | m animal | der Koala, -s | koala
lapin | m animal | das Kaninchen, - | rabbit
lézard | m animal | die Eidechse, -n | lizard
lièvre | m animal | der Hase, -n; weak | hare
lion | m animal | der Löwe, -n; weak | lion
loir | m animal | der Siebenschläfer, - | dormouse
loup | m animal | der Wolf, Wölfe | wolf
mâle | m animal | das Männchen, - | male
mammifère | m animal | das Säugetier, -e | mammal
marmotte | f animal | das Murmeltier, -e | marmot
méduse | f animal | die Qualle, -n | jellyfish; pl=jellyfish
mouche | f animal | die Fliege, -n | fly
moustique | m animal | die Mücke, -n | mosquito
mouton | m animal | das Schaf, -e | sheep; pl=sheep
mule | f animal | das Maultier, -e | mule
oie | f animal | die Gans, Gänse | goose
oiseau | m animal | der Vogel, Vögel | bird
ours | m animal | der Bär, -en; weak | bear
oursin | m animal | der Seeigel, - | sea urchin
panda | m animal | der Panda, -s | panda
papillon | m animal | der Schmetterling, -e | butterfly
parasite | m animal | der Parasit, -en; weak | parasite
perroquet | m animal | der Papagei, -en | parrot
pigeon | m animal | die Taube, -n | pigeon
poney | m animal | das Pony, -s | pony
pou | m animal | die Laus, Läuse | louse; pl=lice
= pou m sg, poux m pl
poule | f animal | das Huhn, Hühner | hen
poussin | m animal | das Küken, - | chick
puce | f animal | der Floh, Flöhe | flea
| device | der Chip, -s | chip
punaise | f animal | die Wanze, -n | bug
punaise de lit | f animal | die Bettwanze, -n | bedbug
rat | m animal | die Ratte, -n | rat
raton laveur | m animal | der Waschbär, -en; weak | raccoon
renard | m animal | der Fuchs, Füchse | fox
reptile | m animal | das Reptil, -ien | reptile
requin | m animal | der Hai, -e | shark
sanglier | m animal | das Wildschwein, -e | wild boar
serpent | m animal | die Schlange, -n | snake
singe | m animal | der Affe, -n; weak | monkey
souris | f animal | die Maus, Mäuse | mouse
taupe | f animal | der Maulwurf, Maulwürfe | mole
taureau | m animal | der Stier, -e | bull
tigre | m animal | der Tiger, - | tiger
tique | f animal | die Zecke, -n | tick
tortue | f animal | die Schildkröte, -n | turtle
vache | f animal | die Kuh, Kühe | cow
ver | m rare animal | der Wurm, Würmer | worm
vipère | f animal | die Viper, -n | viper
zèbre | m animal | das Zebra, -s | zebra
