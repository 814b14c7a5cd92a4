format 1
# Everyday verbs.

[verb]
accepter | | akzeptieren | accept | obj de-inf
accompagner | | begleiten | accompany | obj dest
accueillir | | empfangen | welcome | obj
acheter | | kaufen | buy | obj dat:dat:for
adorer | | lieben | love; stative | obj inf:zu:to-inf
aider | | helfen | help | obj:dat:obj à-inf
ajouter | | hinzu/fügen | add | obj à:zu+dat:to
allumer | | ein/schalten | turn on | obj
amener | | bringen | bring | obj dest
apparaître | | erscheinen | appear
appeler | | an/rufen | call | obj
| obj=vehicle,profession,@police | rufen | call | obj! dat:dat:iobj
apporter | | bringen | bring | obj dat:dat:iobj dest
apprécier | | schätzen | appreciate; stative | obj
apprendre | | lernen | learn | obj à-inf que
arrêter | | an/halten | stop | obj
| | auf/hören | stop | de-inf!:zu:ing
arriver | être | an/kommen | arrive | loc
| "réussir" | schaffen | manage | à-inf!
| "se produire" | passieren | happen | dat!
attendre | | warten | wait | obj:auf+acc:for que-subj
atteindre | | erreichen | reach | obj
attraper | | erwischen | catch | obj
augmenter | | steigen | increase
| | erhöhen | raise | obj!
autoriser | | erlauben | allow | obj à-inf
baisser | | senken | lower | obj
boire | | trinken | drink | obj
casser | | zerbrechen | break | obj
changer | | ändern | change | obj
| | wechseln | change | de!:acc:obj
| obj=money,currency,@serviette,@drap | wechseln | change | obj!
chanter | | singen | sing | obj
chercher | | suchen | look | obj:acc:for
choisir | | wählen | choose | obj de-inf entre:zwischen+dat:between
commencer | | beginnen | start | obj à-inf
comprendre | | verstehen | understand; stative | obj que wh
| subj=money,room,service,meal | beinhalten; weak | include; stative | obj!
compter | | zählen | count | obj sur:auf+acc:on
| | vor/haben | plan | inf!:zu:to-inf
conduire | | fahren | drive | obj dest
connaître | | kennen | know; stative | obj
conseiller | | empfehlen | recommend | obj dat
| | raten | advise | de-inf! dat:dat:obj
contacter | | kontaktieren | contact | obj
contenir | | enthalten | contain; stative | obj
continuer | | weiter/machen | continue | à-inf de-inf
| | fort/setzen | continue | obj!
convenir | | passen | suit; stative | dat:dat:obj
couper | | schneiden | cut | obj
courir | | laufen | run | dest
craindre | | fürchten | be afraid; stative | obj:acc:of que-subj de-inf
croire | | glauben | think; stative | que inf:zu:to-inf
| | glauben | believe; stative | obj!
| obj=human | glauben | believe; stative | obj!:dat:obj
danser | | tanzen | dance
décider | | beschließen | decide | obj de-inf que
demander | | fragen | ask | dat:acc:obj wh
| | bitten | ask | obj!:um+acc:for dat:acc:obj
| | bitten | ask | de-inf! dat:acc:obj
dépendre | | ab/hängen | depend; stative | de:von+dat:on
déposer | | ab/stellen | leave | obj loc
| obj=human | ab/setzen | drop off | obj! loc
déranger | | stören | bother | obj de-inf
descendre | être | hinunter/gehen | go down | dest
| "d'un véhicule" | aus/steigen | get off | de!:aus+dat:obj
| obj=thing | hinunter/bringen | bring down | obj!
détester | | hassen | hate; stative | obj inf:zu:to-inf
dire | | sagen | say | obj que wh
| | sagen | tell | dat!:dat:iobj obj que wh de-inf
discuter | | sprechen | talk | de:über+acc:about avec:mit+dat:with
disposer | | verfügen | have; stative | de:über+acc:obj
donner | | geben | give | obj dat:dat:iobj
| subj=room,building,@fenêtre | gehen | overlook; stative | sur!:auf+acc:obj
dormir | | schlafen | sleep | loc
durer | | dauern | last; stative | obj
écouter | | zu/hören | listen | obj:dat:to
écrire | | schreiben | write | obj dat que
emmener | | bringen | take | obj dest
empêcher | | hindern | prevent | obj de-inf:zu:from+ing
emporter | | mit/nehmen | take | obj
emprunter | | aus/leihen | borrow | obj dat:von+dat:from
entendre | | hören | hear; stative | obj que inf:inf:inf
entrer | être | herein/kommen | come in
| | gehen | enter | dans!:in+acc:obj
envoyer | | schicken | send | obj dat:dat:iobj dest
épeler | | buchstabieren | spell | obj dat:dat:for
espérer | | hoffen | hope; stative | que inf:zu:to-inf obj:auf+acc:for
essayer | | versuchen | try | obj de-inf
| obj=clothing | an/probieren | try on | obj!
| obj=food,drink | probieren | try | obj!
éteindre | | aus/schalten | turn off | obj
étudier | | studieren | study | obj
éviter | | vermeiden | avoid | obj de-inf:zu:ing
excuser | | entschuldigen | excuse | obj de-inf:zu:for+ing
exister | | existieren | exist; stative
expliquer | | erklären | explain | obj dat que wh
fermer | | schließen | close | obj
finir | | enden | end
| | beenden | finish | obj!
| | auf/hören | finish | de-inf!:zu:ing
fonctionner | | funktionieren | work
frapper | | klopfen | knock | à:an+acc:on
| | schlagen | hit | obj!
fumer | | rauchen | smoke | obj
gagner | | gewinnen | win | obj
| obj=money,currency | verdienen | earn | obj!
garder | | behalten | keep | obj
| obj=container,@bagage | auf/bewahren | keep | obj!
habiter | | wohnen | live; stative | loc obj:in+dat:in
hésiter | | zögern | hesitate | à-inf
ignorer | | ignorieren | ignore | obj
| | nicht wissen | be unaware; stative | que!
indiquer | | zeigen | show | obj dat:dat:iobj wh
informer | | informieren | inform | obj de:über+acc:of que
intéresser | | interessieren | interest; stative | obj
interdire | | verbieten | forbid | obj dat:dat:obj de-inf
inviter | | ein/laden | invite | obj à:zu+dat:to à-inf
joindre | | erreichen | reach | obj
jouer | | spielen | play | obj à:acc:obj de:acc:obj
laisser | | lassen | leave | obj loc dat:dat:iobj
| | lassen | let | inf!:inf:inf obj
| obj=@message,@pourboire,@numéro,@adresse | hinterlassen | leave | obj! dat:dat:iobj
laver | | waschen | wash | obj
lire | | lesen | read | obj
manger | | essen | eat | obj
marcher | | gehen | walk | dest
| subj=thing,service | funktionieren | work
mener | | führen | lead | obj dest
mettre | | stellen | put | obj dest
| obj=clothing | an/ziehen | put on | obj!
| obj=time | brauchen | take | obj!
monter | être | hinauf/gehen | go up | dest
| pp=vehicle | ein/steigen | get | dans!:in+acc:on
| obj=thing | hinauf/bringen | bring up | obj!
montrer | | zeigen | show | obj dat:dat:iobj wh
mourir | être | sterben | die | de:an+dat:of
nager | | schwimmen | swim
naître | être | geboren werden | be born | loc
nettoyer | | reinigen | clean | obj
noter | | notieren | write down | obj que
obtenir | | bekommen | get | obj
offrir | | an/bieten | offer | obj dat:dat:iobj
| "en cadeau" | schenken | give | obj dat:dat:iobj
oublier | | vergessen | forget | obj de-inf que wh
ouvrir | | öffnen | open | obj
pardonner | | verzeihen | forgive | obj dat:dat:obj
parler | | sprechen | speak | obj dat:mit+dat:to de:über+acc:about avec:mit+dat:with
partager | | teilen | share | obj avec:mit+dat:with
partir | être | ab/reisen; sein | leave | de:von+dat:from pour:nach+dat:for
| subj=vehicle | ab/fahren | leave | de:von+dat:from pour:nach+dat:for
| | fahren | go | dest!
passer | être | vorbei/kommen | come by | par:durch+acc:through
| obj=time,event | verbringen | spend | obj! loc
| | geben | pass | obj! dat:dat:iobj
penser | | denken | think; stative | que à:an+acc:about de:von+dat:of
| | vor/haben | plan | inf!:zu:to-inf
perdre | | verlieren | lose | obj
permettre | | erlauben | allow | obj dat:dat:obj de-inf
porter | | tragen | carry | obj dest
| obj=clothing | tragen | wear | obj!
poser | | stellen | put | obj dest
| obj=@question | stellen | ask | obj! dat:dat:iobj
pousser | | drücken | push | obj
prendre | | nehmen | take | obj
| obj=food,drink,meal | nehmen | have | obj!
| obj=@photo | machen | take | obj!
| obj=time | dauern | take | obj!
préparer | | vor/bereiten | prepare | obj dat:für+acc:for
présenter | | vor/stellen | introduce | obj dat
| obj=document | vor/zeigen | show | obj! dat
prêter | | leihen | lend | obj dat:dat:iobj
prévenir | | benachrichtigen | notify | obj de:über+acc:of que
prévoir | | planen | plan | obj de-inf
prier | | bitten | ask | obj de-inf
profiter | | genießen | enjoy | de:acc:obj
promettre | | versprechen | promise | obj dat:dat:iobj de-inf que
proposer | | an/bieten | offer | obj dat:dat:iobj
| | vor/schlagen | suggest | de-inf!:zu:ing dat
quitter | | verlassen | leave | obj
raconter | | erzählen | tell | obj dat:dat:iobj que
ranger | | auf/räumen | tidy up | obj
rappeler | | zurück/rufen | call back | obj
| | erinnern | remind | dat!:acc:obj obj:an+acc:of de-inf que
rater | | verpassen | miss | obj
recevoir | | bekommen | receive | obj de:von+dat:from
recommander | | empfehlen | recommend | obj dat de-inf:zu:ing
récupérer | | ab/holen | pick up | obj
refuser | | ab/lehnen | refuse | obj de-inf
regarder | | an/sehen | look | obj:acc:at
| obj=@télévision,@film | sehen | watch | obj!
regretter | | bedauern | be sorry; stative | obj:acc:about de-inf que-subj
remarquer | | bemerken | notice | obj que
remercier | | danken | thank | obj:dat:obj de:für+acc:for pour:für+acc:for de-inf:zu:for+ing
remplacer | | ersetzen | replace | obj par:durch+acc:with
remplir | | füllen | fill | obj
| obj=document | aus/füllen | fill out | obj!
rencontrer | | treffen | meet | obj
rendre | | zurück/geben | return | obj dat
| | machen | make | obj! objattr!
renseigner | | informieren | inform | obj sur:über+acc:about
rentrer | être | zurück/kommen | come back | dest
réparer | | reparieren | fix | obj
repartir | être | wieder ab/reisen | leave again
répéter | | wiederholen | repeat | obj que
répondre | | antworten | answer | dat:dat:obj à:auf+acc:obj que
retourner | être | zurück/kehren; sein | go back | dest
retrouver | | wieder/finden | find | obj
| obj=human | treffen | meet | obj!
réussir | | schaffen | manage | obj à-inf
réveiller | | wecken | wake up | obj
revenir | être | zurück/kommen | come back | dest de:von+dat:from
revoir | | wieder/sehen | see again | obj
rire | | lachen | laugh | de:über+acc:at
rouler | | fahren | drive
sentir | | riechen | smell; stative | obj:nach+dat:of attr
servir | | servieren | serve | obj dat:dat:iobj
| obj=human | bedienen | serve | obj!
signer | | unterschreiben | sign | obj
signifier | | bedeuten | mean; stative | obj que
sonner | | klingeln | ring
sortir | être | aus/gehen | go out
| | kommen | get out | de!:aus+dat:of
suffire | | reichen | be enough; stative | dat:dat:for
suggérer | | vor/schlagen | suggest | obj dat que-subj de-inf:zu:ing
suivre | | folgen | follow | obj:dat:obj
supposer | | an/nehmen | suppose; stative | que
téléphoner | | telefonieren | make a call
| | an/rufen | call | dat!:acc:obj
tenir | | halten | hold | obj
terminer | | beenden | finish | obj
tirer | | ziehen | pull | obj
tomber | être | fallen | fall | dest
tourner | | ab/biegen; sein | turn | dest
traduire | | übersetzen | translate | obj en:in+acc:into
travailler | | arbeiten | work | loc
traverser | | überqueren | cross | obj
trouver | | finden | find | obj objattr dat:für+acc:iobj
| | finden | think; stative | que!
utiliser | | benutzen | use | obj
valoir | | wert sein | be worth; stative | obj
vendre | | verkaufen | sell | obj dat:dat:iobj
vérifier | | überprüfen | check | obj que wh
vivre | | leben | live; stative | loc
voir | | sehen | see; stative | obj que wh inf:inf:inf
voler | | fliegen | fly
| | stehlen | steal | obj! dat:dat:from
