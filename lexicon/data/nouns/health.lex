format 1
# The body and its ailments.

[noun]
abcès | m illness | der Abszess, -e | abscess
allergie | illness f | die Allergie, -n | allergy
angine | f illness | die Mandelentzündung, -en | throat infection
appendicite | f illness | die Blinddarmentzündung, -en | appendicitis; mass
artère | f body | die Arterie, -n | artery
asthme | m mass illness | das Asthma, none | asthma; mass
barbe | f body | der Bart, Bärte | beard
bec | m body | der Schnabel, Schnäbel | beak
bide | m informal body | der Bauch, Bäuche | belly
| abstract | der Flop, -s | flop
blessure | f illness | die Verletzung, -en | injury
bosse | f rare illness | die Beule, -n | bump
bouche | f body | der Mund, Münder | mouth
bras | body m | der Arm, -e | arm
bronchite | f illness | die Bronchitis, none | bronchitis; mass
brûlure | f illness | die Verbrennung, -en | burn
brûlure d'estomac | f illness | das Sodbrennen, none | heartburn; mass
cancer | m mass illness | der Krebs, none | cancer; mass
carie | f illness | die Karies, none | cavity
cerveau | m body | das Gehirn, -e | brain
cervelle | f body | das Hirn, -e | brain
chair | f mass body | das Fleisch, none | flesh; mass
chevelure | f mass body | das Haar, none | hair; mass
cheveu | thing m body | das Haar, -e | hair
| number=pl | das Haar, -e | hair; mass
cheville | f body | der Knöchel, - | ankle
cicatrice | f body | die Narbe, -n | scar
cœur | thing m body | das Herz, -en; gen=Herzens | heart
colonne vertébrale | f body | die Wirbelsäule, -n | spine
coma | m illness | das Koma, -s | coma
corps | m body | der Körper, - | body
cou | m body | der Hals, Hälse | neck
coude | m body | der Ellbogen, - | elbow
coup de soleil | m illness | der Sonnenbrand, Sonnenbrände | sunburn
coupure | f illness | die Schnittwunde, -n | cut
| event | der Ausfall, Ausfälle | outage
| money | der Schein, -e | bill
courbature | f illness | der Muskelkater, none | muscle ache
crampe | f illness | der Krampf, Krämpfe | cramp
crâne | m body | der Schädel, - | skull
crève | f informal rare illness | die Erkältung, -en | bad cold
crise cardiaque | f illness | der Herzinfarkt, -e | heart attack
crise d'asthme | f illness | der Asthmaanfall, Asthmaanfälle | asthma attack
cuisse | f body | der Oberschenkel, - | thigh
| food | die Keule, -n | leg
cul | m informal body | der Arsch, Ärsche | ass
dent | body f | der Zahn, Zähne | tooth
dent de sagesse | f body | der Weisheitszahn, Weisheitszähne | wisdom tooth
dépression | f illness | die Depression, -en | depression
doigt | m body | der Finger, - | finger
doigt de pied | m body | die Zehe, -n | toe
dos | body m | der Rücken, - | back
douleur | illness f | der Schmerz, -en | pain
entorse | f illness | die Verstauchung, -en | sprain
épaule | f body | die Schulter, -n | shoulder
épidémie | f illness | die Epidemie, -n | epidemic
estomac | m body | der Magen, Mägen | stomach
fesse | f body | die Pobacke, -n | buttock
fièvre | illness f mass | das Fieber, none | fever
figure | f body | das Gesicht, -er | face
| abstract | die Figur, -en | figure
foie | m body | die Leber, -n | liver
fracture | f illness | der Bruch, Brüche | fracture
front | m body | die Stirn, -en; at=auf | forehead; at=on
| place | die Front, -en; at=an | front; at=at
gastro | f illness informal | die Magen-Darm-Grippe, -n | stomach flu
gencive | f body | das Zahnfleisch, none | gum
genou | m body | das Knie, - | knee
gorge | f body | der Hals, Hälse | throat
| number=pl place | die Schlucht, -en | gorge
griffe | f body | die Kralle, -n | claw
grippe | f illness | die Grippe, -n | flu
gueule | f body | das Maul, Mäuler | mouth
gueule de bois | f illness | der Kater, - | hangover
hanche | f aspirated body | die Hüfte, -n | hip
hémorragie | f illness | die Blutung, -en | hemorrhage
hoquet | m aspirated illness | der Schluckauf, none | hiccups; plural
index | m body | der Zeigefinger, - | index finger
| document | der Index, -e | index
indigestion | f illness | die Magenverstimmung, -en | indigestion; mass
infection | f illness | die Infektion, -en | infection
insolation | f illness | der Sonnenstich, -e | sunstroke; mass
intoxication | f illness | die Vergiftung, -en | poisoning; mass
intoxication alimentaire | f illness | die Lebensmittelvergiftung, -en | food poisoning; mass
jambe | body f | das Bein, -e | leg
joue | f rare body | die Wange, -n; at=auf | cheek; at=on
lèvre | f body | die Lippe, -n | lip
mâchoire | f body | der Kiefer, - | jaw
main | body f | die Hand, Hände | hand
mal de dents | m illness | die Zahnschmerzen, plural | toothache
mal de dos | m illness | die Rückenschmerzen, plural | backache
mal de gorge | m illness | die Halsschmerzen, plural | sore throat
mal de mer | m mass illness | die Seekrankheit, none | seasickness; mass
mal de tête | m illness | die Kopfschmerzen, plural | headache
mal de ventre | m illness | die Bauchschmerzen, plural | stomachache
mal des transports | m mass illness | die Reisekrankheit, none | motion sickness; mass
maladie | f illness | die Krankheit, -en | illness
malaise | m illness | der Schwächeanfall, Schwächeanfälle | dizzy spell
| abstract | das Unbehagen, none | unease; mass
mèche | f body | die Strähne, -n | lock
| thing | der Docht, -e | wick
menton | m body | das Kinn, -e | chin
migraine | f illness | die Migräne, -n | migraine
morsure | f illness | der Biss, -e | bite
moustache | f body | der Schnurrbart, Schnurrbärte | mustache
muscle | m body | der Muskel, -n | muscle
nausée | f mass illness | die Übelkeit, none | nausea; mass
nerf | m body | der Nerv, -en | nerve
nez | m body | die Nase, -n | nose
obésité | f mass illness | die Fettleibigkeit, none | obesity; mass
œil | body m | das Auge, -n | eye
ongle | m body | der Nagel, Nägel | nail
oreille | f body | das Ohr, -en | ear
organe | m body | das Organ, -e | organ
orteil | m body | die Zehe, -n | toe
os | m body | der Knochen, - | bone
otite | f illness | die Ohrenentzündung, -en | ear infection
palpitations | f pl illness | das Herzklopfen, none | palpitations; plural
patte | f body | die Pfote, -n | paw
paume | f body | die Handfläche, -n | palm
paupière | f body | das Augenlid, -er | eyelid
peau | f body | die Haut, Häute | skin
peste | f illness | die Pest, none | plague
pied | body m | der Fuß, Füße | foot
piqûre | f illness "d'insecte" | der Stich, -e | bite
| "injection" | die Spritze, -n | shot
piqûre de moustique | f illness | der Mückenstich, -e | mosquito bite
plaie | f illness | die Wunde, -n | wound
pneumonie | f illness | die Lungenentzündung, -en | pneumonia; mass
poignet | m body | das Handgelenk, -e | wrist
poil | m body | das Haar, -e | hair
poing | m body | die Faust, Fäuste | fist
poitrine | f body | die Brust, Brüste | chest
pouce | m body | der Daumen, - | thumb
| measure | der Zoll, -; unit | inch
poumon | m body | die Lunge, -n | lung
rage de dents | f illness | die Zahnschmerzen, plural | toothache
règles douloureuses | f pl illness | die Regelschmerzen, plural | menstrual cramps; plural
rein | m body | die Niere, -n | kidney
rhume | illness m | die Erkältung, -en | cold
ride | f body | die Falte, -n | wrinkle
sang | m mass body | das Blut, none | blood; mass
sein | m body | die Brust, Brüste | breast
sida | m mass illness | das Aids, none; bare | AIDS; mass bare
sourcil | m body | die Augenbraue, -n | eyebrow
squelette | m body | das Skelett, -e | skeleton
symptôme | m illness | das Symptom, -e | symptom
talon | m body | die Ferse, -n | heel
| thing | der Absatz, Absätze | heel
teint | m body | der Teint, -s | complexion
tendinite | f illness | die Sehnenentzündung, -en | tendinitis; mass
tétanos | m mass illness | der Tetanus, none | tetanus; mass
tête | body f | der Kopf, Köpfe | head
torse | m body | der Oberkörper, - | chest
torticolis | m illness | der steife Hals, Hälse | stiff neck
toux | f illness | der Husten, none | cough
tuberculose | f mass illness | die Tuberkulose, none | tuberculosis; mass
tumeur | f illness | der Tumor, -e | tumor
urticaire | f mass illness | der Nesselausschlag, none | hives; plural
varicelle | f illness | die Windpocken, plural | chickenpox; mass
veine | f body | die Vene, -n | vein
| abstract | das Glück, none | luck; mass
ventre | body m | der Bauch, Bäuche | stomach
vertige | m illness | der Schwindel, none; mass | dizziness; mass singular
virus | m illness | das Virus, Viren | virus
visage | thing m body | das Gesicht, -er | face
