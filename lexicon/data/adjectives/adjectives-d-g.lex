format 1
# Adjectives, d to g.

[adj]
d'occasion | invariable | gebraucht | used
dangereux | | gefährlich | dangerous | de-inf
débile | informal | schwachsinnig | dumb
débordé | | überlastet | swamped
décent | | anständig | decent
décevant | | enttäuschend | disappointing
décisif | | entscheidend | decisive
déçu | | enttäuscht | disappointed | de:von+dat:with
déductible | | absetzbar | deductible
défectueux | | defekt | faulty
définitif | | endgültig | final
défunt | | verstorben | late
dégagé | rare | frei | clear
dégoûtant | | ekelhaft | disgusting
dégoûté | | angewidert | disgusted
dégressif | | gestaffelt | tiered
dégueulasse | informal | ekelhaft | disgusting
délicat | | heikel | delicate
délicieux | | köstlich | delicious
déloyal | | unfair | disloyal
démocratique | | demokratisch | democratic
démodé | | altmodisch | old-fashioned
dense | | dicht | dense
dentaire | | Zahn; compound | dental
dépassé | rare | überholt | outdated
dépendant | | abhängig | dependent | de:von+dat:on
déplaisant | | unangenehm | unpleasant
dépourvu | | frei | devoid | de:von+dat:of
déprimant | | deprimierend | depressing
déprimé | | deprimiert | depressed
déraisonnable | | unvernünftig | unreasonable
dérisoire | | lächerlich | paltry
dernier | pre | letzt | last
déroutant | | verwirrend | confusing
désagréable | | unangenehm | unpleasant
désastreux | | katastrophal | disastrous
désert | rare | menschenleer | deserted
désespéré | | verzweifelt | desperate
désireux | | bestrebt | eager | de-inf
désobligeant | | abfällig | disparaging
désolé | | untröstlich | sorry | de:über+acc:about pour:wegen+gen:about de-inf que-subj
désorienté | | verwirrt | confused
détaillé | | ausführlich | detailed
détaxé | | steuerfrei | tax-free
détendu | | entspannt | relaxed
déterminé | | entschlossen | determined | à-inf
dévoué | | engagiert | devoted
différent | | verschieden | different | de:von+dat:from
difficile | | schwierig | difficult | à-inf de-inf
digestif | rare | Verdauungs; compound | digestive
digital | | digital | digital
digne | | würdig | worthy | de:gen:of
dingue | informal | verrückt | crazy | de:nach+dat:about
diplomatique | | diplomatisch | diplomatic
diplômé | | diplomiert | qualified
direct | | direkt | direct
discret | | diskret | discreet
distant | | distanziert | distant
distingué | | vornehm | distinguished
distrait | | zerstreut | absent-minded
divers | | verschieden | various
divertissant | | unterhaltsam | entertaining
divin | | göttlich | divine
domestique | | häuslich | domestic
doré | | golden | golden
doué | | begabt | gifted | pour:für+acc:at en:in+dat:at
douillet | like=net | gemütlich | cozy
douloureux | | schmerzhaft | painful
douteux | | zweifelhaft | doubtful
doux | | weich | soft
dramatique | | dramatisch | dramatic
drastique | | drastisch | drastic
droit | | recht | right
| position=attr | gerade | straight
| head=@ligne | gerade | straight
droitier | | rechtshändig | right-handed
drôle | | lustig | funny
dur | | hart | hard
| head=abstract,@ce,@ça,@cela | schwer | hard | de-inf à-inf
durable | | dauerhaft | lasting
échangeable | | umtauschbar | exchangeable
éclatant | | strahlend | bright
écœurant | | widerlich | sickening
écrasant | | erdrückend | overwhelming
éducatif | | lehrreich | educational
efficace | | wirksam | effective
| head=human | effizient | efficient
effrayant | | beängstigend | frightening
effrayé | | verängstigt | frightened
effronté | | frech | cheeky
effroyable | | entsetzlich | appalling
égal | | gleich | equal | à:dat:to
égoïste | | egoistisch | selfish
électrique | | elektrisch | electric
électronique | | elektronisch | electronic
élégant | | elegant | elegant
élevé | | hoch | high
éloigné | | entfernt | far | de:von+dat:from
éloquent | | redegewandt | eloquent
embarrassant | | peinlich | embarrassing
embarrassé | | verlegen | embarrassed
embêtant | | ärgerlich | annoying
émotif | | emotional | emotional
émotionnel | | emotional | emotional
émouvant | | bewegend | moving
ému | | gerührt | moved
enceinte | | schwanger | pregnant
enchanté | rare | erfreut | delighted | de:über+acc:with de-inf
encombrant | | sperrig | bulky
endetté | | verschuldet | in debt; post
endormi | rare | schlafend | asleep
énergétique | | Energie; compound | energy
énergique | | energisch | energetic
énervant | | nervig | annoying
énervé | | genervt | annoyed
enfantin | | kindlich | childish
enflé | | geschwollen | swollen
engourdi | | taub | numb
ennemi | rare | feindlich | enemy
ennuyant | | langweilig | boring
ennuyeux | | langweilig | boring
énorme | | riesig | huge
enragé | | tollwütig | rabid
ensoleillé | | sonnig | sunny
entêté | | starrköpfig | stubborn
enthousiaste | | begeistert | enthusiastic
entier | | ganz | whole
environnemental | | Umwelt; compound | environmental
épais | | dick | thick
épatant | | großartig | splendid
épicé | | scharf | spicy
épileptique | | epileptisch | epileptic
épouvantable | | entsetzlich | dreadful
éprouvant | | strapaziös | trying
épuisant | | anstrengend | exhausting
épuisé | | erschöpft | exhausted
| head=thing | ausverkauft | sold out
équilibré | | ausgewogen | balanced
équitable | | fair | fair
erroné | | falsch | incorrect
essentiel | | wesentlich | essential | de-inf que-subj
esseulé | | einsam | lonely
essoufflé | | atemlos | out of breath; post
estival | | sommerlich | summer
étanche | | wasserdicht | waterproof
éteint | rare | ausgeschaltet | off; post
éternel | | ewig | eternal
ethnique | | ethnisch | ethnic
étoilé | | sternenklar | starry
étonnant | | erstaunlich | surprising | de-inf que-subj
étonné | | erstaunt | surprised | de:über+acc:at de-inf que-subj
étrange | | seltsam | strange
étranger | | ausländisch | foreign
| head=language,@pays,@langue,@ville | fremd | foreign
étroit | | eng | narrow
éveillé | | wach | awake
évident | | offensichtlich | obvious | que
exact | | genau | exact
| position=attr | richtig | correct
excellent | | ausgezeichnet | excellent
exceptionnel | | außergewöhnlich | exceptional
excessif | | übermäßig | excessive
excitant | | aufregend | exciting
excité | | aufgeregt | excited
exemplaire | rare | vorbildlich | exemplary
exigeant | | anspruchsvoll | demanding
exotique | | exotisch | exotic
expérimenté | | erfahren | experienced
express | invariable | Express; compound | express
exquis | | köstlich | exquisite
exténué | | erschöpft | exhausted
extérieur | | Außen; compound | outdoor
externe | | extern | external
extraordinaire | | außergewöhnlich | extraordinary
extraverti | | extrovertiert | outgoing
extrême | | extrem | extreme
fabuleux | | fabelhaft | fabulous
fâché | | böse | angry | contre:auf+acc:with avec:mit+dat:with
fâcheux | | ärgerlich | unfortunate
facile | | einfach | easy | à-inf de-inf
fade | | fad | bland
faible | | schwach | weak
fainéant | | faul | lazy
faisable | | machbar | feasible
familial | | Familien; compound | family
familier | | vertraut | familiar | dat
fantastique | | fantastisch | fantastic
farci | | gefüllt | stuffed
fascinant | | faszinierend | fascinating
fatal | | tödlich | fatal
fatigant | | anstrengend | tiring | de-inf
fatigué | | müde | tired
fauché | informal | pleite | broke
fautif | | schuldig | at fault; post
faux | | falsch | wrong
| position=pre head=@ami | falsch | false
favorable | | günstig | favorable
favori | | Lieblings; compound | favorite
fédéral | | Bundes; compound | federal
féminin | | weiblich | feminine
férié | | arbeitsfrei | non-working
fermé | | geschlossen | closed
fermier | rare | Land; compound | farm
féroce | | wild | fierce
fervent | | leidenschaftlich | fervent
fiable | | zuverlässig | reliable
fichu | informal | kaputt | ruined
| position=pre | verflixt | darn
fidèle | | treu | faithful | à:dat:to
fier | | stolz | proud | de:auf+acc:of de-inf
figuré | rare | übertragen | figurative
fin | rare | fein | fine
| head=portion | dünn | thin
final | | endgültig | final
financier | | finanziell | financial
fiscal | | steuerlich | tax
fixe | | fest | fixed
flagrant | | offenkundig | blatant
flexible | | flexibel | flexible
floral | | Blumen; compound | floral
flottant | | schwimmend | floating
flou | | unscharf | blurry
foncé | | dunkel | dark
fondamental | | grundlegend | fundamental
formel | | formell | formal
formidable | | großartig | wonderful
fort | | stark | strong
| head=@musique,@bruit,@voix,@son | laut | loud
fortuné | | vermögend | wealthy
fou | | verrückt | crazy
fourré | | gefüllt | filled | à:mit+dat:with
foutu | informal | kaputt | ruined
| position=pre | verdammt | damn
fragile | | zerbrechlich | fragile
frais | | frisch | fresh
| head=@bière,@vin,@boisson,@eau,@champagne | kühl | cold
franc | rare | offen | frank
fréquenté | | gut besucht | busy
friand | | versessen | fond | de:auf+acc:of
frit | | frittiert | fried
froid | | kalt | cold
froissé | | zerknittert | wrinkled
fruité | | fruchtig | fruity
frustrant | | frustrierend | frustrating
frustré | | frustriert | frustrated
furieux | | wütend | furious | contre:auf+acc:with
futé | | pfiffig | smart
futur | pre | zukünftig | future
gai | | fröhlich | cheerful
galant | | galant | gallant
gastronomique | | Gourmet; compound | gourmet
gâté | | verwöhnt | spoiled
gauche | | link | left
gaucher | | linkshändig | left-handed
gay | | schwul | gay
gazeux | | kohlensäurehaltig | sparkling
géant | | riesig | giant
gelé | | gefroren | frozen
gênant | | peinlich | embarrassing
| head=thing,@bruit | störend | annoying
gêné | | verlegen | embarrassed
général | | allgemein | general
généreux | | großzügig | generous
génial | informal | toll | great
gentil | | nett | kind | de-inf
gigantesque | | riesig | gigantic
glacé | | eiskalt | ice-cold
glacial | | eisig | freezing
glauque | | unheimlich | creepy
glissant | | rutschig | slippery
global | | Gesamt; compound | overall
gonflé | rare | geschwollen | swollen
gothique | | gotisch | Gothic
goudronné | | asphaltiert | paved
gourmand | | naschhaft | fond of food; post
| head=food,meal,drink | Schlemmer; compound | gourmet
gouvernemental | | Regierungs; compound | government
gracieux | | anmutig | graceful
grand | pre | groß | big
| head=human | groß | tall
gras | | fettig | greasy
grassouillet | | mollig | chubby
grave | | schlimm | serious
grillé | | gegrillt | grilled
| head=@ampoule | durchgebrannt | burned out
gris | colour | grau | gray
grognon | | mürrisch | grumpy
gros | pre | groß | big
| head=animate | dick | fat
grossier | | unhöflich | rude
grotesque | | grotesk | grotesque
