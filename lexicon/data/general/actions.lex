format 1
# Verbs of movement and of handling things.

[verb]
accrocher | | auf/hängen; weak | hang up | obj dest
s'allonger | | sich hin/legen | lie down
s'approcher | | sich nähern | come closer | de:dat:to
appuyer | | drücken | press | sur:auf+acc:obj
attacher | | befestigen | fasten | obj
attaquer | | an/greifen | attack | obj
avancer | | vor/gehen | move forward
| obj=time,event | vor/verlegen | bring forward | obj!
battre | | schlagen | beat | obj
se battre | | kämpfen | fight
blesser | | verletzen | hurt | obj
se blesser | | sich verletzen | get hurt
bloquer | | blockieren | block | obj
bouger | | sich bewegen | move
brancher | | an/schließen | plug in | obj
brûler | | brennen | burn
| | verbrennen | burn | obj!
cacher | | verstecken | hide | obj loc
se cacher | | sich verstecken | hide | loc
charger | | laden | load | obj
| obj=device | auf/laden | charge | obj!
circuler | | verkehren | run
coincer | | ein/klemmen | jam | obj
composer | | wählen | dial | obj
composter | | entwerten | validate | obj
se connecter | | sich verbinden | connect | à:mit+dat:to
construire | | bauen | build | obj
couler | | fließen | flow
couvrir | | bedecken | cover | obj de:mit+dat:with
crier | | schreien | shout
cuisiner | | kochen | cook | obj
démarrer | | starten | start | obj
déménager | | um/ziehen; sein | move | dest
déplacer | | verschieben | move | obj
dessiner | | zeichnen | draw | obj
détruire | | zerstören | destroy | obj
diriger | | leiten | run | obj
se diriger | | gehen | head | dest
disparaître | | verschwinden | disappear
écraser | | überfahren | run over | obj
embarquer | | an Bord gehen | board
embrasser | | küssen | kiss | obj
enfermer | | ein/schließen | lock up | obj loc
s'enfuir | | weg/laufen | run away
enlever | | entfernen | remove | obj
| obj=clothing | aus/ziehen | take off | obj!
essuyer | | ab/wischen | wipe | obj
fabriquer | | her/stellen | make | obj
fuir | | fliehen | flee
| subj=thing | undicht sein | leak
goûter | | probieren | taste | obj
grandir | | auf/wachsen | grow up | loc
grimper | | klettern; sein | climb | dest
imprimer | | aus/drucken | print | obj
jeter | | weg/werfen | throw away | obj
| | werfen | throw | obj dest!
lancer | | werfen | throw | obj dat
lever | | heben | raise | obj
livrer | | liefern | deliver | obj dat
nourrir | | füttern | feed | obj
pêcher | | angeln | fish | obj
peindre | | malen | paint | obj
peser | | wiegen | weigh; stative | obj
placer | | stellen | place | obj dest
pleurer | | weinen | cry
plier | | falten | fold | obj
poster | | ab/schicken | mail | obj
se précipiter | | eilen; sein | rush | dest
produire | | her/stellen | produce | obj
ramener | | zurück/bringen | bring back | obj dest
rapporter | | zurück/bringen | bring back | obj dat
recharger | | auf/laden | recharge | obj
rejoindre | | treffen | join | obj
| obj=place | erreichen | reach | obj!
remettre | | übergeben | hand over | obj dat
repasser | | bügeln | iron | obj
sauter | | springen | jump | dest
sauver | | retten | save | obj
sécher | | trocknen | dry | obj
skier | | Ski fahren | ski
sourire | | lächeln | smile
surveiller | | auf/passen | watch | obj:auf+acc:obj
toucher | | berühren | touch | obj
transporter | | transportieren | carry | obj dest
tuer | | töten | kill | obj
verrouiller | | ab/schließen | lock | obj
