format 1
# Verbs, a to b.

[verb]
abaisser | | senken | lower | obj
abandonner | | auf/geben | give up | obj
abasourdir | | verblüffen | stun | obj
abattre | | erschießen | shoot down | obj
| obj=@arbre | fällen | cut down | obj!
abîmer | | beschädigen | damage | obj
abolir | | ab/schaffen | abolish | obj
s'abonner | | abonnieren | subscribe | à:acc:to
aborder | | an/sprechen | approach | obj
aboutir | | führen | lead | à:zu+dat:to
aboyer | | bellen | bark
abriter | | beherbergen | shelter | obj
s'abriter | | sich unter/stellen | take shelter | loc
s'absenter | | weg/gehen | be away | de:von+dat:from
absorber | | auf/nehmen | absorb | obj
s'abstenir | | verzichten | refrain | de:auf+acc:from de-inf:zu:from+ing
abuser | | übertreiben | go too far
| | missbrauchen | abuse | de!:acc:obj
accabler | | überwältigen | overwhelm | obj
accéder | | gelangen; sein | access | à:zu+dat:obj
accélérer | | beschleunigen | speed up | obj
accepter | | akzeptieren | accept | obj de-inf
| obj=@cadeau,@offre,@invitation,@proposition,@excuse | an/nehmen | accept | obj!
accompagner | | begleiten | accompany | obj dest
accomplir | | vollbringen | accomplish | obj
accorder | | gewähren | grant | obj dat:dat:iobj
s'accorder | | sich einigen | agree | sur:auf+acc:on
accoster | | an/legen | dock | loc
| obj=human | an/sprechen | approach | obj!
accoucher | | entbinden | give birth
| | zur Welt bringen | give birth | de!:acc:to
s'accoutumer | | sich gewöhnen | get used | à:an+acc:to à-inf:zu:to+ing
accrocher | | auf/hängen; weak | hang up | obj dest
accroître | | steigern | increase | obj
s'accroître | | zu/nehmen | increase
s'accroupir | | sich hin/hocken | crouch
accueillir | | empfangen | welcome | obj
accumuler | | an/häufen | accumulate | obj
s'accumuler | | sich an/häufen | pile up
accuser | | beschuldigen | accuse | obj de-inf:zu:of+ing
s'acharner | | sich verbeißen | persist | à-inf:zu:in+ing
acheter | | kaufen | buy | obj dat:dat:for
achever | | vollenden | complete | obj
s'achever | | enden | end
acquérir | | erwerben | acquire | obj
acquiescer | | zu/stimmen | agree
acquitter | | frei/sprechen | acquit | obj
s'acquitter | | begleichen | pay | de:acc:obj
actionner | | betätigen | operate | obj
activer | | aktivieren | activate | obj
adapter | | an/passen | adapt | obj à:an+acc:to
s'adapter | | sich an/passen | adapt | à:an+acc:to
additionner | | addieren | add up | obj
adhérer | | bei/treten; sein | join | à:dat:obj
admettre | | zu/geben | admit | obj que
administrer | | verwalten | administer | obj
admirer | | bewundern | admire; stative | obj
s'adonner | | sich hin/geben | devote; reflexive | à:dat:to
adopter | | an/nehmen | adopt | obj
| obj=animate | adoptieren | adopt | obj!
adorer | | lieben | love; stative | obj inf:zu:to-inf
s'adosser | | sich lehnen | lean | à:an+acc:against
adresser | | richten | address | obj! dat:an+acc:to
s'adresser | | sich wenden | speak | à:an+acc:to
advenir | être | geschehen | happen | de:mit+dat:to
aérer | | lüften | air out | obj
affaiblir | | schwächen | weaken | obj
s'affaiblir | | schwächer werden | weaken
s'affairer | | hantieren | bustle
affamer | rare | aus/hungern | starve | obj!
affecter | | beeinträchtigen | affect | obj
afficher | | an/zeigen | display | obj
affirmer | | behaupten | claim | obj que inf:zu:to-inf
affoler | | in Panik versetzen | panic | obj!
s'affoler | | in Panik geraten; sein | panic
affranchir | | frankieren | stamp | obj
affronter | | sich stellen | face | obj:dat:obj
agacer | | ärgern | annoy | obj
s'agenouiller | | auf die Knie gehen | kneel
aggraver | | verschlimmern | worsen | obj
s'aggraver | | sich verschlimmern | get worse
agir | | handeln | act
s'agir | impersonal | sich handeln; impersonal | be; impersonal stative | de:um+acc:about
agiter | | schwenken | wave | obj
s'agiter | | unruhig werden | fidget
agrandir | | vergrößern | enlarge | obj
agresser | | überfallen | assault | obj
agripper | | packen | grab | obj
s'agripper | | sich klammern | cling | à:an+acc:to
aider | | helfen | help | obj:dat:obj à-inf
aiguiser | | schärfen | sharpen | obj
aimer | | mögen | like; stative | obj inf:zu:to-inf que-subj
| mood=cond | gern haben; subj2 | like; stative | obj!
| mood=cond | mögen; modal subj2 | like; stative | inf! que-subj
| obj=human mood=ind | lieben | love; stative | obj!
  | obj=human mood=ind with=@bien | mögen | like; stative | obj!
ajouter | | hinzu/fügen | add | obj à:zu+dat:to
ajuster | | an/passen | adjust | obj
alerter | | alarmieren | alert | obj
alimenter | | versorgen | supply | obj en:mit+dat:with
allaiter | | stillen | nurse | obj
aller | être auxiliary | gehen | go | dest inf:inf:inf
| subj=vehicle | fahren | go | dest
| pp=town,country,region | fahren | go | dest!
| | passen | suit; stative | dat!:dat:obj
s'en aller | | weg/gehen | leave
allier | rare | verbinden | combine | obj à:mit+dat:with
s'allier | | sich verbünden | join forces | avec:mit+dat:with
allonger | | verlängern | lengthen | obj!
s'allonger | | sich hin/legen | lie down
allouer | | zu/teilen | allocate | obj dat
allumer | | ein/schalten | turn on | obj
s'allumer | | an/gehen | come on
altérer | | beeinträchtigen | impair | obj
amasser | | an/häufen | amass | obj
améliorer | | verbessern | improve | obj
s'améliorer | | sich verbessern | improve
aménager | | ein/richten | fit out | obj
amener | | bringen | bring | obj dest
amortir | | dämpfen | cushion | obj
amputer | | amputieren | amputate | obj
amuser | | amüsieren | amuse | obj
s'amuser | | sich amüsieren | have fun
analyser | | analysieren | analyze | obj
anéantir | | vernichten | destroy | obj
animer | | beleben | liven up | obj
annoncer | | an/kündigen | announce | obj dat que
anticiper | | voraus/sehen | anticipate | obj
apaiser | | besänftigen | soothe | obj
apercevoir | | erblicken | see; stative | obj
s'apercevoir | | bemerken | notice | de:acc:obj que
apparaître | | erscheinen | appear
s'apparenter | | ähneln | resemble; stative | à:dat:obj
appartenir | | gehören | belong; stative | dat
appauvrir | | arm machen | impoverish | obj
appeler | | an/rufen | call | obj
| obj=vehicle,profession,@police,@secours | rufen | call | obj! dat:dat:iobj
| | nennen | call | obj! objattr!
s'appeler | | heißen | be called; stative | attr
applaudir | | applaudieren | applaud | obj:dat:obj
appliquer | | an/wenden | apply | obj à:auf+acc:to
s'appliquer | | gelten | apply; stative | à:für+acc:to
apporter | | bringen | bring | obj dat:dat:iobj dest
apprécier | | schätzen | appreciate; stative | obj que-subj
| obj=human | mögen | like; stative | obj!
| obj=event,food,meal,time | genießen | enjoy | obj!
appréhender | | fürchten | dread; stative | obj
| obj=human | fest/nehmen | apprehend | obj!
apprendre | | lernen | learn | obj à-inf que
| | bei/bringen | teach | dat!:dat:obj obj à-inf
| | erfahren | learn | que!
s'apprêter | | sich an/schicken | get ready | à-inf
apprivoiser | | zähmen | tame | obj
approcher | | sich nähern | approach | de:dat:obj obj:dat:obj
s'approcher | | sich nähern | come closer | de:dat:to
approfondir | | vertiefen | deepen | obj
s'approprier | | sich an/eignen; dative | appropriate | obj!
approuver | | billigen | approve | obj
appuyer | | drücken | press | sur:auf+acc:obj
arborer | | zur Schau tragen | sport | obj
argumenter | | argumentieren | argue | que
armer | rare | bewaffnen | arm | obj de:mit+dat:with
arnaquer | informal | ab/zocken | rip off | obj
arracher | | heraus/reißen | pull out | obj
arranger | | regeln | arrange | obj
| obj=human | passen | suit; stative | obj!:dat:obj
arrêter | | an/halten | stop | obj
| | auf/hören | stop | de-inf!:zu:ing
| obj=human | verhaften | arrest | obj!
| obj=device | aus/schalten | turn off | obj!
| mood=imp | auf/hören | stop
s'arrêter | | an/halten | stop | loc
| subj=vehicle | halten | stop | loc
| | auf/hören | stop | de-inf!:zu:ing
| subj=weather | auf/hören | stop
arriver | être | an/kommen | arrive | loc
| | schaffen | manage | à-inf!
| | passieren | happen | dat!
| subj=@ça,@cela,@ceci,@rien,@quelque_chose,@accident,@chose,@que,@quoi | passieren | happen | dat
arrondir | | auf/runden | round up | obj à:auf+acc:to
arroser | | gießen | water | obj
articuler | | deutlich sprechen | articulate | obj
aspirer | | ein/saugen | suck up | obj
| | streben | aspire | à!:nach+dat:to
assassiner | | ermorden | murder | obj
assécher | | trocken/legen | drain | obj
assembler | | zusammen/setzen | assemble | obj
s'asseoir | | sich setzen | sit down | dest
assigner | | zu/weisen | assign | obj dat
assister | | teil/nehmen | attend | à:an+dat:obj
associer | | verbinden | associate | obj à:mit+dat:with
s'associer | | sich zusammen/tun | team up | avec:mit+dat:with
assombrir | | verdunkeln | darken | obj
s'assombrir | | sich verdunkeln | get dark
assommer | | nieder/schlagen | knock out | obj
assortir | | ab/stimmen | match | obj à:auf+acc:with
s'assoupir | | ein/nicken; sein | doze off
assumer | | übernehmen | take on | obj
assurer | | versichern | assure | dat:dat:obj que obj
| obj=@correspondance,@service,@liaison | gewährleisten | guarantee | obj!
s'assurer | | sich vergewissern | make sure | que
attacher | | befestigen | fasten | obj
  | obj=@ceinture,@ceinture_de_sécurité | an/legen | fasten | obj!
attaquer | | an/greifen | attack | obj
s'attarder | | verweilen | linger | loc
atteindre | | erreichen | reach | obj
attendre | | warten | wait | obj:auf+acc:for que-subj
s'attendre | | erwarten | expect | à:acc:obj à-inf
atténuer | | mildern | ease | obj
attirer | | an/ziehen | attract | obj
attraper | | fangen | catch | obj
| obj=vehicle | erreichen | catch | obj!
| obj=illness | bekommen | catch | obj!
attribuer | | zu/weisen | assign | obj dat
attrister | | traurig machen | sadden | obj
augmenter | | steigen | increase
| | erhöhen | raise | obj!
autoriser | | erlauben | allow | obj
| | erlauben | allow | obj:dat:obj à-inf!
avaler | | schlucken | swallow | obj
avancer | | vor/gehen | move forward
| obj=time,event,meal,@taxi,@réservation,@vol,@navette | vor/verlegen | bring forward | obj!
s'avérer | copula | sich heraus/stellen | turn out | attr que inf:zu:to-inf
avertir | | warnen | warn | obj de:vor+dat:of que
aveugler | rare | blenden | blind | obj
aviser | | benachrichtigen | notify | obj de:von+dat:of
avoir | auxiliary | haben | have; stative | obj
y avoir | impersonal | geben; impersonal | be; impersonal stative | obj!:acc:subj
avouer | | gestehen | confess | obj que dat
se bagarrer | | sich prügeln | fight | avec:mit+dat:with
baigner | | baden | bathe | obj!
se baigner | | baden | swim
bâiller | | gähnen | yawn
baiser | informal rare | ficken | fuck | obj
baisser | | sinken | go down
| | senken | lower | obj!
| obj=@son,@volume,@musique,@radio,@télévision,@télé | leiser stellen | turn down | obj!
| obj=@chauffage,@climatisation | herunter/drehen | turn down | obj!
se balader | | spazieren gehen | stroll | loc
balancer | | schmeißen | throw | obj
se balancer | | schaukeln | swing
balayer | | fegen | sweep | obj
baliser | | markieren | mark | obj
bannir | | verbannen | banish | obj de:aus+dat:from
barrer | | sperren | block | obj
se barrer | informal | ab/hauen; sein | clear off
barricader | | verbarrikadieren | barricade | obj
basculer | | kippen; sein | tip over
baser | | stützen | base | obj sur:auf+acc:on
bâtir | | bauen | build | obj
battre | | schlagen | beat | obj
se battre | | kämpfen | fight
bavarder | rare | plaudern | chat | avec:mit+dat:with
baver | | sabbern | drool
bégayer | | stottern | stutter
bénéficier | | profitieren | benefit | de:von+dat:from
bénir | | segnen | bless | obj
bercer | | schaukeln | rock | obj
berner | | herein/legen | fool | obj
bivouaquer | | biwakieren | bivouac | loc
blaguer | | scherzen | joke
blâmer | | tadeln | blame | obj
blanchir | | bleichen | whiten | obj
blesser | | verletzen | hurt | obj
se blesser | | sich verletzen | get hurt
bloquer | | blockieren | block | obj
se blottir | | sich kuscheln | snuggle | dest
bluffer | | bluffen | bluff
boire | | trinken | drink | obj
boiter | | hinken | limp
bombarder | | bombardieren | bomb | obj
bondir | | springen | leap | dest
border | | säumen | line | obj
se borner | | sich beschränken | limit; reflexive | à:auf+acc:to à-inf:zu:to+ing
bosser | informal | arbeiten | work | loc
botter | | treten | kick | obj
boucher | rare | verstopfen | block | obj
bouchonner | rare | sich stauen | back up
boucler | | schließen | fasten | obj
bouffer | informal | futtern | eat | obj
bouger | | sich bewegen | move
bouillir | | kochen | boil | obj
bouleverser | | erschüttern | upset | obj
bourrer | rare | voll/stopfen | stuff | obj! de:mit+dat:with
bousiller | informal | kaputt machen | wreck | obj
boutonner | | zu/knöpfen | button | obj
brancher | | an/schließen | plug in | obj
brandir | | schwingen | brandish | obj
branler | | wackeln | wobble
braquer | | überfallen | hold up | obj
braver | rare | trotzen | brave | obj:dat:obj
bricoler | | basteln | tinker | obj:acc:with
briller | | glänzen | shine
| subj=@soleil | scheinen | shine
briser | | zerbrechen | break | obj
se briser | | zerbrechen; sein | break
bronzer | | braun werden | tan
brosser | | bürsten | brush | obj
se brosser | | sich putzen; dative | brush | obj!
brouiller | | trüben | blur | obj
se brouiller | | sich zerstreiten | fall out | avec:mit+dat:with
brûler | | brennen | burn
| | verbrennen | burn | obj!
buter | | stolpern; sein | stumble | sur:über+acc:over
