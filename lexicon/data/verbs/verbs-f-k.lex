format 1
# Verbs, f to k.

[verb]
fabriquer | | her/stellen | make | obj
fâcher | | verärgern | anger | obj!
se fâcher | | böse werden | get angry | contre:auf+acc:with
faciliter | | erleichtern | facilitate | obj
façonner | | formen | shape | obj
faiblir | | nach/lassen | weaken
faillir | | nahe daran sein | come close | inf!:zu:to+ing
faire | | machen | do | obj inf:inf:inf
| obj=food,drink,meal,furniture,@réservation,@erreur,@bruit | machen | make | obj!
| obj=@valise,@bagage | packen | pack | obj!
| obj=@photo,@promenade,@voyage,@excursion | machen | take | obj!
| obj=currency | machen | come | obj!:acc:to
| | lassen | have | inf!:inf:inf obj
| obj=@ça,@cela,@ceci,@rien,@quelque_chose,@tout | tun | do | obj!
| obj=@effort,@progrès,@choix,@faute,@proposition,@offre,@lit,@différence,@liste,@copie,@réduction,@facture,@exception,@détour | machen | make | obj! dat:dat:for
| obj=@sieste,@pause | machen | take | obj!
| obj=@phrase | bilden | make | obj!
  | obj=@taille,@pointure | haben | wear; stative | obj!
s'en faire | | sich Sorgen machen; dative | worry | pour:um+acc:about
falloir | impersonal | brauchen | need; stative | obj! dat:nom:subj
| | müssen; modal | have; stative | inf! dat:nom:subj
| | müssen; modal | have; stative | que-subj!
fasciner | | faszinieren | fascinate | obj
fatiguer | | ermüden | tire | obj
se fatiguer | | müde werden | get tired
faucher | rare | mähen | mow | obj!
se faufiler | | sich schleichen | sneak | dest
feindre | | vor/täuschen | feign | obj
| | vor/geben | pretend | de-inf!
féliciter | | gratulieren | congratulate | obj:dat:obj pour:zu+dat:on de:zu+dat:on
fendre | | spalten | split | obj
fermer | | schließen | close | obj
| obj=@gaz,@robinet,@eau | ab/drehen | turn off | obj!
ferrer | rare | beschlagen | shoe | obj!
fêter | rare | feiern | celebrate | obj
feuilleter | | durch/blättern | leaf | obj:acc:through
se fiancer | | sich verloben | get engaged | avec:mit+dat:to
ficher | informal rare | machen | do | obj
se ficher | informal | pfeifen | care nothing; stative | de:auf+acc:about
se fier | | vertrauen | trust; stative | à:dat:obj
figer | | erstarren lassen | freeze | obj!
se figer | | erstarren; sein | freeze
figurer | | stehen | appear; stative | loc
se figurer | | sich vor/stellen; dative | imagine | obj que
filer | informal | ab/hauen; sein | dash off | dest
| | geben | give | obj! dat:dat:iobj
filmer | | filmen | film | obj
filtrer | | filtern | filter | obj
financer | | finanzieren | finance | obj
en finir | | Schluss machen | be done; stative | avec:mit+dat:with
finir | | enden | end
| | beenden | finish | obj!
| | auf/hören | finish | de-inf!:zu:ing
se fissurer | | Risse bekommen | crack
fixer | | fest/legen | set | obj
| obj=animate | an/starren | stare | obj!:acc:at
| obj=thing | befestigen | attach | obj!
flairer | | wittern | smell | obj
flamber | | lodern | blaze
| | flambieren | flame | obj!
flancher | | schlapp/machen | falter
flâner | | bummeln | stroll | loc
flanquer | informal | schmeißen | fling | obj dat dest
flasher | | blitzen | flash | obj
flatter | | schmeicheln | flatter | obj:dat:obj
flétrir | | welken; sein | wither
se flétrir | | verwelken; sein | wither
fleurir | | blühen | bloom
flinguer | informal | ab/knallen | gun down | obj
flipper | informal | aus/flippen; sein | freak out
flirter | | flirten | flirt | avec:mit+dat:with
flotter | | schwimmen | float | loc
foirer | informal | vermasseln | screw up | obj
foncer | | rasen; sein | rush | dest
fonctionner | | funktionieren | work
fonder | | gründen | found | obj
fondre | | schmelzen; sein | melt
forcer | | zwingen | force | obj à-inf
forger | | schmieden | forge | obj
former | | bilden | form | obj
| obj=human | aus/bilden | train | obj!
formuler | | formulieren | formulate | obj
fouetter | | peitschen | whip | obj
fouiller | | durchsuchen | search | obj
fouler | rare | betreten | tread | obj!:acc:on
se fouler | | sich verstauchen; dative | sprain | obj!
fourrer | informal | stecken | stuff | obj dest
foutre | informal | machen | do | obj
| | schmeißen | put | obj! dest!
se foutre | informal | pfeifen | care nothing; stative | de:auf+acc:about
fracasser | | zerschmettern | smash | obj
fracturer | | auf/brechen | break open | obj
se fracturer | | sich brechen; dative | fracture | obj!
franchir | | überqueren | cross | obj
frapper | | klopfen | knock | à:an+acc:on
| | schlagen | hit | obj!
se frayer | | sich bahnen; dative | clear | obj!
fredonner | | summen | hum | obj
freiner | | bremsen | brake | obj
fréquenter | | besuchen | frequent | obj
| obj=human | verkehren | associate | obj!:mit+dat:with
frimer | informal | an/geben | show off
frire | rare like=suffire | braten | fry | obj
= frire inf, frit part past m sg, frite part past f sg, frits part past m pl, frites part past f pl
friser | | kräuseln | curl | obj
frissonner | | frösteln | shiver
froisser | | zerknittern | crumple | obj
frôler | | streifen | brush | obj
froncer | | runzeln | wrinkle | obj
frotter | | reiben | rub | obj
frustrer | | frustrieren | frustrate | obj
fuir | | fliehen | flee
| subj=thing | undicht sein | leak
fumer | | rauchen | smoke | obj
fusiller | | erschießen | shoot | obj
gâcher | | verderben | ruin | obj
gagner | | gewinnen | win | obj
| obj=currency,@argent,@salaire,@vie | verdienen | earn | obj!
| obj=@temps | sparen | save | obj!
galoper | | galoppieren; sein | gallop
garantir | | garantieren | guarantee | obj dat:dat:iobj que
garder | | behalten | keep | obj
| obj=container,@bagage | auf/bewahren | keep | obj!
| obj=room,@table,@place | frei/halten | hold | obj! dat:dat:for
| obj=@enfant,@bébé,@chien | auf/passen | look | obj!:auf+acc:after
se garer | | parken | park | loc
gaspiller | | verschwenden | waste | obj
gâter | | verwöhnen | spoil | obj
se gâter | | schlecht werden | go bad
gaver | | voll/stopfen | stuff | obj de:mit+dat:with
geler | | frieren | freeze
| | ein/frieren | freeze | obj!
gémir | | stöhnen | moan
gêner | | stören | bother | obj de-inf
générer | | erzeugen | generate | obj
gérer | | verwalten | manage | obj
| obj=@ça,@cela,@problème,@situation | regeln | handle | obj!
gésir | | liegen | rest | loc
= gésir inf, gît ind pres 3 sg, gisent ind pres 3 pl, gisait ind impf 3 sg, gisaient ind impf 3 pl, gisant part pres
gifler | | ohrfeigen | slap | obj
glacer | rare | gefrieren lassen | chill | obj!
glisser | | rutschen; sein | slip | dest
| | stecken | slip | obj! dest
glousser | | kichern | chuckle
gober | | schlucken | swallow | obj
gonfler | | an/schwellen; sein | swell
| | auf/pumpen | inflate | obj!
goûter | | probieren | taste | obj
gouverner | | regieren | govern | obj
gracier | | begnadigen | pardon | obj
grandir | | auf/wachsen | grow up | loc
gratter | | kratzen | scratch | obj
  | subj=body,@ça,@cela | jucken | itch | obj
se gratter | | sich kratzen | scratch | obj
graver | rare | gravieren | engrave | obj
gravir | | erklettern | climb | obj
griffer | | kratzen | scratch | obj
grignoter | | knabbern | nibble | obj
griller | | grillen | grill | obj
grimper | | klettern; sein | climb | dest
grincer | | quietschen | creak
griser | rare | berauschen | intoxicate | obj!
grogner | | knurren | growl
gronder | | aus/schimpfen | scold | obj
grossir | | zu/nehmen | gain weight
grouiller | | wimmeln | swarm | de:von+dat:with
se grouiller | informal | sich beeilen | hurry up
grouper | rare | gruppieren | group | obj
guérir | | gesund werden | recover
| | heilen | cure | obj!
guetter | | Ausschau halten | watch | obj:nach+dat:for
guider | | führen | guide | obj dest
habiller | | an/ziehen | dress | obj!
s'habiller | | sich an/ziehen | get dressed
habiter | | wohnen | live; stative | loc obj:in+dat:in
habituer | | gewöhnen | accustom | obj! à:an+acc:to
s'habituer | | sich gewöhnen | get used | à:an+acc:to
hacher | aspirated | hacken | chop | obj
haïr | aspirated | hassen | hate; stative | obj
haleter | aspirated | keuchen | pant
halluciner | | halluzinieren | hallucinate
handicaper | aspirated rare | behindern | handicap | obj!
hanter | aspirated | heim/suchen | haunt | obj
harceler | aspirated | belästigen | harass | obj
hasarder | aspirated | wagen | venture | obj
hâter | rare aspirated | beschleunigen | hasten | obj!
se hâter | aspirated | sich beeilen | hurry | de-inf
hausser | aspirated | heben | raise | obj
héler | aspirated rare | herbei/rufen | hail | obj
hériter | | erben | inherit | obj de:acc:obj
hésiter | | zögern | hesitate | à-inf
heurter | aspirated | stoßen; sein | hit | obj:gegen+acc:obj
hiberner | | Winterschlaf halten | hibernate
hisser | aspirated | hissen | hoist | obj
hocher | aspirated | nicken | nod | obj:mit+dat:obj
honorer | | ehren | honor | obj
horrifier | | entsetzen | horrify | obj
hospitaliser | | ins Krankenhaus ein/liefern | hospitalize | obj
humilier | | demütigen | humiliate | obj
hurler | | brüllen | scream
hypnotiser | | hypnotisieren | hypnotize | obj
identifier | | identifizieren | identify | obj
ignorer | | ignorieren | ignore | obj
| | nicht wissen | be unaware; stative | que!
| | nicht wissen | have no idea; stative | wh!
illuminer | | erleuchten | light up | obj
illustrer | | veranschaulichen | illustrate | obj
imaginer | | sich vor/stellen; dative | imagine | obj que
imiter | | nach/ahmen | imitate | obj
s'immiscer | | sich ein/mischen | interfere | dans:in+acc:in
immobiliser | | lahm/legen | immobilize | obj
s'impatienter | | ungeduldig werden | get impatient
impliquer | | bedeuten | imply | obj que
| obj=human | verwickeln | involve | obj! dans:in+acc:in
s'impliquer | | sich engagieren | get involved | dans:in+dat:in
implorer | | an/flehen | implore | obj de-inf
importer | | wichtig sein | matter; stative | dat que-subj de-inf
| | importieren | import | obj!
importuner | | belästigen | bother | obj
imposer | | auf/erlegen | impose | obj dat:dat:on
s'imposer | | sich durch/setzen | prevail
impressionner | | beeindrucken | impress | obj
imprimer | | aus/drucken | print | obj
improviser | | improvisieren | improvise | obj
inaugurer | | ein/weihen | inaugurate | obj
incarner | | verkörpern | embody | obj
incinérer | | ein/äschern | cremate | obj
inciter | | an/regen | encourage | obj à-inf
incliner | | neigen | tilt | obj
s'incliner | | sich verbeugen | bow
inculper | | an/klagen | charge | obj de:wegen+gen:with
indifférer | | kalt/lassen | be indifferent; stative | subj:nom:to obj!:acc:subj
indigner | rare | empören | outrage | obj!
s'indigner | | sich empören | be outraged; stative | de:über+acc:at
indiquer | | zeigen | show | obj dat:dat:iobj wh
| obj=@heure,@prix | sagen | tell | obj! dat!:dat:iobj
| | sagen | tell | wh! dat:dat:iobj
| obj=@nom,@adresse,@numéro,@date | an/geben | give | obj!
| obj=@expéditeur,@destinataire,@montant | an/geben | give | obj!
infecter | | infizieren | infect | obj
s'infecter | | sich entzünden | get infected
infiltrer | | unterwandern | infiltrate | obj
s'infiltrer | | ein/dringen; sein | seep | dans:in+acc:into
infirmer | rare | entkräften | invalidate | obj
infliger | | zu/fügen | inflict | obj dat:dat:on
influencer | | beeinflussen | influence | obj
informer | | informieren | inform | obj de:über+acc:of que
inhaler | | ein/atmen | inhale | obj
initier | | ein/führen | introduce | obj à:in+acc:to
injecter | | spritzen | inject | obj
inonder | | überschwemmen | flood | obj
inquiéter | | beunruhigen | worry | obj
s'inquiéter | | sich Sorgen machen; dative | worry | de:um+acc:about pour:um+acc:about
inscrire | | ein/tragen | write down | obj
| obj=human | an/melden | register | obj! à:für+acc:for
s'inscrire | | sich an/melden | sign up | à:für+acc:for
insérer | | ein/führen | insert | obj dest
insinuer | | an/deuten | insinuate | obj que
insister | | bestehen | insist | sur:auf+dat:on
insonoriser | | schalldicht machen | soundproof | obj
inspecter | | inspizieren | inspect | obj
inspirer | | inspirieren | inspire | obj
| | ein/atmen | breathe in
installer | | installieren | install | obj
s'installer | | Platz nehmen | settle in | loc
instruire | | unterrichten | instruct | obj
s'instruire | | sich bilden | learn
insulter | | beleidigen | insult | obj
intégrer | | integrieren | integrate | obj
s'intégrer | | sich integrieren | fit in
interdire | | verbieten | forbid | obj dat:dat:obj de-inf
intéresser | | interessieren | interest; stative | obj
s'intéresser | | sich interessieren | be interested; stative | à:für+acc:in
interférer | | sich ein/mischen | interfere | dans:in+acc:in avec:mit+dat:with
s'interposer | | dazwischen/gehen | step in
interpréter | | interpretieren | interpret | obj
interroger | | befragen | question | obj
s'interroger | | sich fragen | wonder | wh
interrompre | | unterbrechen | interrupt | obj
intervenir | être | ein/greifen | intervene
intimider | | ein/schüchtern | intimidate | obj
intriguer | | neugierig machen | intrigue | obj
introduire | | ein/führen | introduce | obj
| obj=thing | ein/führen | insert | obj! dest
s'introduire | | ein/dringen; sein | break | dans:in+acc:into
inventer | | erfinden | invent | obj
inverser | | um/kehren | reverse | obj
investir | | investieren | invest | obj dans:in+acc:in
inviter | | ein/laden | invite | obj à:zu+dat:to à-inf
invoquer | | sich berufen | invoke | obj:auf+acc:obj
irriter | | reizen | irritate | obj
isoler | | isolieren | isolate | obj
jardiner | | im Garten arbeiten | garden
jeter | | weg/werfen | throw away | obj
| | werfen | throw | obj dest!
joindre | | erreichen | reach | obj
se joindre | | sich an/schließen | join | à:dat:obj
jongler | | jonglieren | juggle | avec:mit+dat:with
jouer | | spielen | play | obj à:acc:obj de:acc:obj
jouir | | genießen | enjoy | de:acc:obj
juger | | beurteilen | judge | obj
jurer | | schwören | swear | obj que dat de-inf
justifier | | rechtfertigen | justify | obj
kidnapper | | entführen | kidnap | obj
