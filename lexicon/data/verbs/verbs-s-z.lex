format 1
# Verbs, s to z.

[verb]
saboter | | sabotieren | sabotage | obj
sacrifier | | opfern | sacrifice | obj
saigner | | bluten | bleed
saisir | | ergreifen | grab | obj
| obj=@code,@numéro | ein/geben | enter | obj!
saler | rare | salzen | salt | obj
salir | | schmutzig machen | dirty | obj
se salir | | sich schmutzig machen | get dirty
saluer | | grüßen | greet | obj
sangloter | | schluchzen | sob
saouler | rare informal | nerven | annoy | obj!
se saouler | | sich betrinken | get drunk
satisfaire | | zufrieden/stellen | satisfy | obj
sauter | | springen | jump | dest
sauvegarder | | speichern | save | obj
sauver | | retten | save | obj
savoir | | wissen | know; stative | obj que wh
| | können; modal | can; modal | inf!:inf:inf
scanner | | scannen | scan | obj
sceller | | versiegeln | seal | obj
scier | | sägen | saw | obj
scintiller | | funkeln | sparkle
sculpter | | schnitzen | carve | obj
sécher | rare | trocknen | dry | obj
secouer | | schütteln | shake | obj
secourir | | retten | rescue | obj
sécuriser | | sichern | secure | obj
sélectionner | | aus/wählen | select | obj
sembler | copula | scheinen | seem; stative | attr inf:zu:to-inf dat que
semer | | säen | sow | obj
se sentir | copula | sich fühlen | feel | attr
sentir | | riechen | smell; stative | obj:nach+dat:of attr
| | spüren | feel; stative | que!
| obj=body,illness,@rien | spüren | feel; stative | obj!
se séparer | | sich trennen | separate | de:von+dat:from
séparer | | trennen | separate | obj de:von+dat:from
sermonner | | zurecht/weisen | lecture | obj
serrer | | drücken | squeeze | obj
| obj=@main | schütteln | shake | obj! dat
  | | sich halten | keep | dest!
se servir | | sich bedienen | help; reflexive
| | benutzen | use | de!:acc:obj
servir | | servieren | serve | obj dat:dat:iobj
| obj=human | bedienen | serve | obj!
| subj=thing,@ça,@cela | dienen | be used; stative | à!:zu+dat:for
| | dienen | serve | de!:als+nom:as
  | | dazu dienen | serve; stative | à-inf!
sidérer | | verblüffen | stun | obj
siffler | | pfeifen | whistle | obj
signaler | | melden | report | obj dat que
signer | | unterschreiben | sign | obj
signifier | | bedeuten | mean; stative | obj que
simplifier | | vereinfachen | simplify | obj
simuler | | vor/täuschen | fake | obj
siroter | | schlürfen | sip | obj
se situer | | sich befinden | be located; stative | loc
situer | rare | lokalisieren | locate | obj!
skier | | Ski fahren | ski
soigner | | behandeln | treat | obj
solder | | herab/setzen | discount | obj
solliciter | | erbitten | request | obj
sombrer | rare | sinken | sink | dans:in+acc:into
sommeiller | | schlummern | doze
somnoler | | dösen | doze
songer | | denken | think | à:an+acc:about à-inf:zu:about+ing que
sonner | | klingeln | ring
s'en sortir | | zurecht/kommen | manage
sortir | être | aus/gehen | go out
| | kommen | get out | de!:aus+dat:of
| obj=thing | heraus/nehmen | take out | obj! de:aus+dat:from
| pp=room,building | gehen | get out | de!:aus+dat:of
| pp=vehicle | aus/steigen | get out | de!:aus+dat:of
se soucier | | sich kümmern | care; stative | de:um+acc:about
souder | | schweißen | weld | obj
soudoyer | | bestechen | bribe | obj
souffler | | blasen | blow | obj
souffrir | | leiden | suffer | de:an+dat:from
souhaiter | | wünschen | wish; stative | obj dat:dat:iobj que-subj
| | mögen; modal subj2 | wish; stative | inf!
| mood=cond | mögen; modal subj2 | like; stative | obj inf
souiller | | beschmutzen | soil | obj
soulager | | erleichtern | relieve | obj
se soûler | | sich betrinken | get drunk
soûler | rare informal | nerven | annoy | obj!
soulever | | hoch/heben | lift | obj
souligner | | betonen | emphasize | obj que
se soumettre | | sich unterwerfen | submit | à:dat:to
soumettre | | vor/legen | submit | obj dat
soupçonner | | verdächtigen | suspect; stative | obj de-inf:zu:of+ing
| | vermuten | suspect; stative | que!
souper | rare | zu Abend essen | have dinner
soupirer | | seufzen | sigh
sourire | | lächeln | smile
souscrire | | ab/schließen | take out | obj à:acc:obj
sous-entendre | | an/deuten | imply | obj que
sous-estimer | | unterschätzen | underestimate | obj
sous-titrer | | untertiteln | subtitle | obj
soustraire | | ab/ziehen | subtract | obj de:von+dat:from
soutenir | | unterstützen | support | obj
| | behaupten | maintain | que!
se souvenir | | sich erinnern | remember; stative | de:an+acc:obj que wh
se spécialiser | | sich spezialisieren | specialize | dans:auf+acc:in en:auf+acc:in
stationner | | parken | park | obj loc
stimuler | | an/regen | stimulate | obj
stopper | | stoppen | stop | obj
stresser | | stressen | stress | obj
subir | | erleiden | undergo | obj
submerger | | überfluten | overwhelm | obj
subsister | | fort/bestehen | remain
substituer | | ersetzen | substitute | obj:durch+acc:obj à:acc:for
subvenir | | auf/kommen | provide | à:für+acc:for
succéder | | nach/folgen | succeed | à:dat:obj dat:dat:obj
sucer | | lutschen | suck | obj
sucrer | rare | süßen | sweeten | obj
suer | | schwitzen | sweat
suffire | | reichen | be enough; stative | dat:dat:for
suggérer | | vor/schlagen | suggest | obj dat que-subj de-inf:zu:ing
se suicider | | Selbstmord begehen | commit suicide
suivre | | folgen | follow | obj:dat:obj
| obj=@cours | besuchen | take | obj!
  | obj=@traitement,@régime | machen | follow | obj!
superviser | | beaufsichtigen | supervise | obj
supplier | | an/flehen | beg | obj de-inf
supporter | | ertragen | stand; stative | obj
  | obj=food,drink,@médicament,@gluten,@lactose,@pénicilline | vertragen | tolerate; stative | obj!
supposer | | an/nehmen | suppose; stative | que
supprimer | | streichen | remove | obj
| obj=document | löschen | delete | obj!
surcharger | | überlasten | overload | obj
surclasser | | hoch/stufen | upgrade | obj
surfer | | surfen | surf | loc
surgir | | auf/tauchen; sein | appear
surmonter | | überwinden | overcome | obj
surpasser | | übertreffen | surpass | obj
surprendre | | überraschen | surprise | obj
sursauter | | zusammen/zucken; sein | jump
surveiller | | auf/passen | watch | obj:auf+acc:obj
survenir | être | auf/treten; sein | occur
survivre | | überleben | survive | à:acc:obj dat:acc:obj
survoler | | überfliegen | fly | obj:acc:over
susciter | | hervor/rufen | arouse | obj
suspecter | rare | verdächtigen | suspect; stative | obj
| | vermuten | suspect; stative | que!
suspendre | | auf/hängen; weak | hang | obj
| obj=abstract | aus/setzen | suspend | obj!
sympathiser | | sich an/freunden | make friends | avec:mit+dat:with
synchroniser | | synchronisieren | synchronize | obj
tabasser | informal | verprügeln | beat up | obj
tacher | | beflecken | stain | obj
tâcher | | versuchen | try | de-inf
tailler | | schneiden | trim | obj
se taire | | schweigen | be quiet
taire | rare | verschweigen | conceal | obj!
tambouriner | | trommeln | drum
tamponner | | stempeln | stamp | obj
taper | | tippen | type | obj
| obj=animate | schlagen | hit | obj!
  | obj=@code,@mot_de_passe,@numéro | ein/geben | enter | obj!
tapoter | | tätscheln | pat | obj
taquiner | | necken | tease | obj
tarder | | lange brauchen | be long
| | zögern | be slow | à-inf!
tasser | rare | zusammen/drücken | pack down | obj
tâter | | betasten | feel | obj
teindre | | färben | dye | obj
teinter | | tönen | tint | obj
télécharger | | herunter/laden | download | obj
télécopier | | faxen | fax | obj dat
téléphoner | | telefonieren | make a call
| | an/rufen | call | dat!:acc:obj
témoigner | | aus/sagen | testify | contre:gegen+acc:against
temporiser | | ab/warten | stall
tendre | rare | reichen | hold out | obj dat
| | neigen | tend; stative | à-inf!
se tenir | | stehen | stand | loc
| subj=event | statt/finden | be held | loc
tenir | | halten | hold | obj
| obj=@parole,@promesse | halten | keep | obj!
| obj=building,institution | führen | run | obj!
| | hängen | care; stative | à!:an+dat:about
| | wollen; modal | want; stative | à-inf!:inf:to-inf
tenter | | versuchen | try | obj de-inf
se terminer | | enden | end
terminer | | fertig werden | finish
| | beenden | finish | obj!
| | auf/hören | finish | de-inf!:zu:ing
terrasser | | nieder/strecken | strike down | obj
terrifier | | entsetzen | terrify | obj
terroriser | | terrorisieren | terrorize | obj
tester | | testen | test | obj
s'en tirer | | davon/kommen | get by
tirer | | ziehen | pull | obj
| | schießen | shoot | sur!:auf+acc:at
tisser | | weben | weave | obj
titulariser | | fest an/stellen | give tenure | obj:acc:to
tolérer | | dulden | tolerate | obj
tomber | être | fallen | fall | dest
| pp=human | treffen | run | sur!:acc:into
tondre | | mähen | mow | obj
toquer | | klopfen | knock | à:an+acc:on
se tordre | | sich verstauchen; dative | twist | obj!
tordre | | verdrehen | twist | obj
torturer | | foltern | torture | obj
toucher | | berühren | touch | obj
| | an/fassen | touch | à!:acc:obj
  | obj=@chèque | ein/lösen | cash | obj!
tourmenter | | quälen | torment | obj
tourner | | ab/biegen; sein | turn | dest
| | drehen | turn | obj!
tousser | | husten | cough
se tracasser | | sich sorgen | worry | pour:um+acc:about
tracasser | | beunruhigen | bother | obj
tracer | | zeichnen | draw | obj
traduire | | übersetzen | translate | obj en:in+acc:into
trafiquer | | manipulieren | tamper | obj:acc:with
trahir | | verraten | betray | obj
traîner | | herum/hängen | hang around | loc
| | schleppen | drag | obj!
traire | rare | melken | milk | obj
traiter | | behandeln | treat | obj
se tramer | | im Gange sein | go on
tramer | | aus/hecken | plot | obj!
trancher | | schneiden | slice | obj
transférer | | übertragen | transfer | obj dest
| obj=money,currency | überweisen | transfer | obj! dest
se transformer | | sich verwandeln | turn | en:in+acc:into
transformer | | verwandeln | transform | obj en:in+acc:into
transiger | | Kompromisse machen | compromise | sur:bei+dat:on
transmettre | | übermitteln | pass on | obj dat
transparaître | | durch/scheinen | show through
transpirer | | schwitzen | sweat
transporter | | transportieren | carry | obj dest
traquer | | jagen | hunt down | obj
traumatiser | | traumatisieren | traumatize | obj
travailler | | arbeiten | work | loc
traverser | | überqueren | cross | obj
trébucher | | stolpern; sein | trip | sur:über+acc:over
trembler | | zittern | tremble | de:vor+dat:with
tremper | | ein/weichen; weak | soak | obj
tressaillir | | zusammen/zucken; sein | flinch
tricher | | schummeln | cheat
tricoter | | stricken | knit | obj
trier | | sortieren | sort | obj
tripler | rare | sich verdreifachen | triple
| | verdreifachen | triple | obj!
tripoter | | herum/fummeln | fiddle | obj:an+dat:with
se tromper | | sich irren | be mistaken; stative | de:in+dat:about
tromper | | täuschen | deceive | obj
| obj=@femme,@mari | betrügen | cheat on | obj!
trotter | | traben; sein | trot
troubler | | stören | disturb | obj
trouer | | durchlöchern | pierce | obj
se trouver | | sein | be; stative | loc
trouver | | finden | find | obj objattr dat:für+acc:iobj
| | finden | think; stative | que!
truquer | | fälschen | rig | obj
tuer | | töten | kill | obj
tutoyer | | duzen | address informally | obj
s'unir | | sich vereinen | unite
unir | | vereinen | unite | obj
user | | ab/nutzen | wear out | obj
| | gebrauchen | use | de!:acc:obj
utiliser | | benutzen | use | obj
vacciner | | impfen | vaccinate | obj contre:gegen+acc:against
vaincre | | besiegen | defeat | obj
valider | | bestätigen | confirm | obj
| obj=@billet,@ticket | entwerten | validate | obj!
valoir | | wert sein | be worth; stative | obj
se vanter | | prahlen | brag | de:mit+dat:about de-inf:zu:about+ing
vanter | | an/preisen | praise | obj!
varier | | variieren | vary | obj
se vautrer | | sich wälzen | wallow | loc
véhiculer | rare | befördern | convey | obj
veiller | | wachen | watch | sur:über+acc:over
| | darauf achten | make sure | à-inf!
vendre | | verkaufen | sell | obj dat:dat:iobj
vénérer | | verehren | worship | obj
se venger | | sich rächen | take revenge | de:an+dat:on
venger | | rächen | avenge | obj!
venir | être | kommen | come | dest de:aus+dat:from inf de-inf
verbaliser | | mit einem Bußgeld belegen | ticket | obj
vérifier | | überprüfen | check | obj que wh
verrouiller | | ab/schließen | lock | obj
se vêtir | | sich kleiden | dress
vêtir | | kleiden | dress | obj de:in+acc:in
se vexer | | beleidigt sein | take offense
vexer | | kränken | offend | obj
vibrer | | vibrieren | vibrate
vider | rare | leeren | empty | obj
vieillir | | alt werden | get old
violer | | verletzen | violate | obj
| obj=human | vergewaltigen | rape | obj!
virer | | feuern | fire | obj
| obj=money,currency | überweisen | transfer | obj!
viser | | zielen | aim | obj:auf+acc:at à-inf
visser | | schrauben | screw | obj
vivre | | leben | live; stative | loc
| pp=building,room,street,town | wohnen | live; stative | loc!
voir | | sehen | see; stative | obj que wh inf:inf:inf
voler | | fliegen | fly
| | stehlen | steal | obj! dat:dat:from
vomir | | sich übergeben | throw up
| | erbrechen | vomit | obj!
voter | | stimmen | vote | pour:für+acc:for contre:gegen+acc:against
vouer | | widmen | devote | obj à:dat:to
en vouloir | rare | etwas davon wollen | want some; stative
| mood=cond | gern etwas davon haben; subj2 | like some; stative
| | böse sein | be mad; stative | dat!:dat:at
s'en vouloir | | sich Vorwürfe machen; dative | blame; reflexive | de-inf:zu:for+ing
vouloir | modal | wollen; modal | want; stative | obj inf que-subj
| mood=cond | mögen; modal subj2 | like; stative | obj inf que-subj
vouvoyer | | siezen | address formally | obj
zigzaguer | | im Zickzack fahren | zigzag
