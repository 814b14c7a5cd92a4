format 1
# Adjectives, a to c.

[adj]
abasourdi | | fassungslos | stunned
abattu | rare | niedergeschlagen | dejected
abondant | | reichlich | abundant
abrupt | | steil | steep
absent | | abwesend | absent
absolu | | absolut | absolute
abstrait | | abstrakt | abstract
absurde | | absurd | absurd | de-inf que-subj
acceptable | | akzeptabel | acceptable
accidentel | | zufällig | accidental
accro | informal | süchtig | addicted | à:nach+dat:to
accueillant | | einladend | welcoming
acharné | | erbittert | fierce
acide | | sauer | sour
actif | | aktiv | active
actuel | | aktuell | current
additionnel | | zusätzlich | additional
adhésif | | Klebe; compound | adhesive
adorable | | bezaubernd | adorable
adroit | | geschickt | skillful
adulte | | erwachsen | adult
aérien | | Luft; compound | air
aéroportuaire | | Flughafen; compound | airport
affairé | | beschäftigt | busy
affamé | | ausgehungert | starving
affectueux | | liebevoll | affectionate
affreux | | schrecklich | awful
agaçant | | ärgerlich | annoying
âgé | | alt | old
agile | | flink | agile
agité | | unruhig | restless
| head=@mer | rau | rough
agréable | | angenehm | pleasant | de-inf
agressif | | aggressiv | aggressive
agricole | | landwirtschaftlich | agricultural
aigu | | akut | acute
| head=@voix,@son | schrill | high-pitched
aiguisé | | scharf | sharp
aimable | | freundlich | kind | de-inf
aîné | | ältest | eldest
aisé | | leicht | easy | de-inf à-inf
| head=human | wohlhabend | well-off
alcoolique | | alkoholabhängig | alcoholic
alcoolisé | | alkoholisch | alcoholic
alimentaire | | Lebensmittel; compound | food
allergique | | allergisch | allergic | à:gegen+acc:to
allumé | rare | eingeschaltet | on; post
alphabétique | | alphabetisch | alphabetical
alpin | | alpin | alpine
alternatif | | alternativ | alternative
ambitieux | | ehrgeizig | ambitious
ambré | | bernsteinfarben | amber
amer | | bitter | bitter
amical | | freundlich | friendly
amoureux | | verliebt | in love; post | de:in+acc:with
ample | | weit | loose
amusant | | lustig | fun
ancien | | alt | old
| position=pre | ehemalig | former
animal | rare | tierisch | animal
animé | | belebt | lively
annuel | | jährlich | annual
anonyme | | anonym | anonymous
anormal | | ungewöhnlich | abnormal
antérieur | | früher | earlier
anticipé | | vorzeitig | early
antique | | antik | ancient
anxieux | | ängstlich | anxious
apeuré | | verängstigt | frightened
apparent | | scheinbar | apparent
approfondi | | gründlich | thorough
approprié | | angemessen | appropriate
approximatif | | ungefähr | approximate
âpre | | herb | harsh
apte | | geeignet | fit | à:für+acc:for à-inf
ardent | | glühend | ardent
armé | | bewaffnet | armed
arrière | invariable | hinter | rear
arrogant | | arrogant | arrogant
artificiel | | künstlich | artificial
artisanal | | handwerklich | artisanal
artistique | | künstlerisch | artistic
assoiffé | | durstig | thirsty
assuré | rare | versichert | insured | contre:gegen+acc:against
asthmatique | | asthmatisch | asthmatic
astucieux | | clever | clever
athlétique | | athletisch | athletic
atomique | | Atom; compound | atomic
atroce | | grauenhaft | atrocious
attentif | | aufmerksam | attentive
attentionné | | aufmerksam | thoughtful
attirant | | attraktiv | attractive
attrayant | | attraktiv | attractive
audacieux | | kühn | bold
audible | | hörbar | audible
audio | invariable | Audio; compound | audio
auditif | | Hör; compound | hearing
authentique | | authentisch | authentic
automatique | | automatisch | automatic
automobile | rare | Auto; compound | automotive
autoritaire | | autoritär | authoritarian
autre | pre | ander | other
avancé | rare | fortgeschritten | advanced
avantageux | | günstig | advantageous
avare | | geizig | stingy
avarié | | verdorben | spoiled
aveugle | | blind | blind
avide | | gierig | greedy | de:nach+dat:for
avisé | | klug | wise
balnéaire | | Bade; compound | seaside
banal | | banal | commonplace
bancaire | | Bank; compound | bank
bancal | | wackelig | wobbly
barbare | | barbarisch | barbaric
baroque | | barock | baroque
bas | | niedrig | low
bavard | | gesprächig | talkative
beau | pre | schön | beautiful
bénéfique | | wohltuend | beneficial
bête | | dumm | stupid | de-inf que-subj
bidon | invariable informal rare | unecht | phony
bien cuit | | durchgebraten | well done
bien-aimé | | geliebt | beloved
bienveillant | | wohlwollend | kind
bienvenu | rare | willkommen | welcome
bilingue | | zweisprachig | bilingual
bio | invariable | Bio; compound | organic
biologique | | biologisch | biological
| head=food,drink | Bio; compound | organic
bissextile | | Schalt; compound | leap
bizarre | | seltsam | strange
blanc | colour | weiß | white
bleu | colour | blau | blue
bleu clair | invariable colour | hellblau | light blue
bleu foncé | invariable colour | dunkelblau | dark blue
bleu marine | invariable colour | marineblau | navy blue
blond | | blond | blond
bon | pre | gut | good
| position=pre head=vehicle,street,document,@numéro,@direction | richtig | right
| position=pre head=@sens,@quai,@voie,@porte,@arrêt,@code,@clé,@moment,@adresse,@réponse,@endroit,@côté,@taille | richtig | right
bondé | | überfüllt | crowded
botanique | | botanisch | botanical
bouchonné | | korkig | corked
bouclé | | lockig | curly
bouddhiste | | buddhistisch | Buddhist
boueux | | schlammig | muddy
bougon | | mürrisch | grumpy
bouillant | | kochend heiß | boiling
bouleversé | | erschüttert | upset
bourré | informal | besoffen | drunk
branché | rare | angesagt | trendy
brave | | tapfer | brave
bref | | kurz | brief
brillant | | glänzend | brilliant
bronzé | | gebräunt | tanned
brûlant | | glühend heiß | burning hot
brun | | braun | brown
brusque | | abrupt | abrupt
brutal | | brutal | brutal
cadet | | jünger | younger
canin | | Hunde; compound | canine
capable | | fähig | able | de-inf
capital | rare | entscheidend | crucial
caractéristique | | charakteristisch | characteristic | de:für+acc:of
cardiaque | | Herz; compound | heart
carré | | quadratisch | square
| head=measure | Quadrat; compound | square
casher | invariable | koscher | kosher
cassé | | kaputt | broken
catastrophique | | katastrophal | catastrophic
catholique | | katholisch | Catholic
célèbre | | berühmt | famous
célibataire | | ledig | single
cellulaire | | Mobil; compound | cellular
censé | | verpflichtet | supposed | inf
central | | zentral | central
cérébral | | Gehirn; compound | brain
certain | | sicher | sure | de:gen:of que de-inf
| position=pre | gewiss | certain
chaleureux | | herzlich | warm
chanceux | | vom Glück begünstigt | lucky
chaotique | | chaotisch | chaotic
charitable | | wohltätig | charitable
charmant | | reizend | charming
chaud | | warm | hot
| head=drink,@douche,@bain | heiß | hot
chauve | | kahl | bald
chiant | informal | nervig | annoying
chic | | schick | chic
chimique | | chemisch | chemical
chirurgical | | chirurgisch | surgical
choquant | | schockierend | shocking
choqué | | schockiert | shocked
chouette | informal | nett | nice
chrétien | | christlich | Christian
civil | | zivil | civil
civilisé | | zivilisiert | civilized
civique | | staatsbürgerlich | civic
clair | | hell | bright
| head=abstract | klar | clear
| head=@ce,@ça,@cela,@tout | klar | clear
clandestin | | heimlich | clandestine
classique | | klassisch | classical
| head=room,thing | klassisch | classic
claustrophobe | | klaustrophobisch | claustrophobic
clément | | mild | mild
climatique | | Klima; compound | climate
clos | | geschlossen | closed
cohérent | | schlüssig | consistent
collant | rare | klebrig | sticky
coloré | | bunt | colorful
colossal | | gewaltig | colossal
comestible | | essbar | edible
comique | | komisch | comical
commerçant | rare | belebt | commercial
commercial | | kommerziell | commercial
commode | | bequem | convenient
communiste | | kommunistisch | communist
comparable | | vergleichbar | comparable | à:mit+dat:to
compatible | | kompatibel | compatible | avec:mit+dat:with
compétent | | kompetent | competent
compétitif | | wettbewerbsfähig | competitive
complexe | | komplex | complex
compliqué | | kompliziert | complicated
compréhensible | | verständlich | understandable
compréhensif | | verständnisvoll | understanding
con | informal | blöd | stupid
concluant | | schlüssig | conclusive
concret | | konkret | concrete
confiant | | zuversichtlich | confident
confidentiel | | vertraulich | confidential
confit | | kandiert | candied
confus | | verwirrt | confused
connu | | bekannt | well-known | pour:für+acc:for
consciencieux | | gewissenhaft | conscientious
conscient | | bewusst | aware | de:gen:of que
consécutif | | aufeinanderfolgend | consecutive
conséquent | | beträchtlich | substantial
conservateur | | konservativ | conservative
considérable | | beträchtlich | considerable
consigné | | pfandpflichtig | returnable
constant | | ständig | constant
constipé | | verstopft | constipated
constructif | | konstruktiv | constructive
contagieux | | ansteckend | contagious
contemporain | | zeitgenössisch | contemporary
content | | froh | happy | de-inf que-subj
| | zufrieden | happy | de!:mit+dat:with
continental | | kontinental | continental
continu | | ununterbrochen | continuous
contraire | rare | entgegengesetzt | contrary | à:dat:to
contrarié | | verärgert | upset
controversé | | umstritten | controversial
convaincant | | überzeugend | convincing
convaincu | | überzeugt | convinced | de:von+dat:of que
convenable | | angemessen | suitable
convertible | | ausziehbar | convertible
cool | invariable informal | cool | cool
coopératif | | kooperativ | cooperative
copieux | | reichhaltig | hearty
coriace | | zäh | tough
corporel | | körperlich | bodily
correct | | richtig | correct
corsé | | kräftig | full-bodied
costaud | | kräftig | sturdy
côtier | | küstennah | coastal
coupable | | schuldig | guilty | de:gen:of
courageux | | mutig | brave
courant | rare | üblich | common
| head=@eau | fließend | running
| head=language | fließend | fluent
court | | kurz | short
courtois | | höflich | courteous
coûteux | | teuer | expensive
créatif | | kreativ | creative
crédible | | glaubwürdig | credible
crédule | | leichtgläubig | gullible
creux | | hohl | hollow
crevé | | platt | flat
| head=human | todmüde | exhausted
criminel | | kriminell | criminal
critique | | kritisch | critical
croissant | rare | wachsend | growing
croyable | | glaubhaft | believable
cru | rare | roh | raw
cruel | | grausam | cruel
cuit | rare | gar | cooked
cultivé | | gebildet | cultured
culturel | | kulturell | cultural
curieux | | neugierig | curious
cyclable | | Rad; compound | bike
cynique | | zynisch | cynical
