format 1
# Adjectives, r to z.

[adj]
racial | | Rassen; compound | racial
raciste | | rassistisch | racist
radical | | radikal | radical
radieux | | strahlend | radiant
radin | informal | geizig | stingy
raffiné | | raffiniert | refined
rafraîchissant | | erfrischend | refreshing
raide | | steif | stiff
| head=place,@escalier | steil | steep
| head=@cheveu | glatt | straight
râpé | | gerieben | grated
rapide | | schnell | fast
rare | | selten | rare
rassasié | | satt | full
rassis | | altbacken | stale
rassurant | | beruhigend | reassuring
rationnel | | rational | rational
ravi | | erfreut | delighted | de:über+acc:with
| | froh | glad | de-inf!
| | froh | glad | que-subj!
ravissant | | reizend | lovely
rayé | | gestreift | striped
| head=vehicle,device | zerkratzt | scratched
réalisable | | machbar | feasible
réaliste | | realistisch | realistic
rebelle | | rebellisch | rebellious
récent | | neu | recent
réciproque | | gegenseitig | mutual
réconfortant | | tröstlich | comforting
reconnaissant | | dankbar | grateful | de:für+acc:for
redevable | | verpflichtet | indebted | dat
redoutable | | furchterregend | formidable
réel | | wirklich | real
regrettable | | bedauerlich | regrettable | de-inf que-subj
régulier | | regelmäßig | regular
relatif | | relativ | relative
relevé | rare | scharf | spicy
religieux | | religiös | religious
remarquable | | bemerkenswert | remarkable
remplaçable | | ersetzbar | replaceable
rempli | rare | gefüllt | filled | de:mit+dat:with
renommé | | berühmt | renowned | pour:für+acc:for
répandu | | verbreitet | widespread
répréhensible | | verwerflich | reprehensible
républicain | | republikanisch | republican
répugnant | | widerlich | repulsive
réputé | | bekannt | renowned | pour:für+acc:for
requis | | erforderlich | required
résidentiel | | Wohn; compound | residential
résistant | | widerstandsfähig | resistant
respectable | | achtbar | respectable
respectueux | | respektvoll | respectful
responsable | | verantwortlich | responsible | de:für+acc:for
restant | | restlich | remaining
réticent | | zurückhaltend | reluctant | à-inf
rêveur | | verträumt | dreamy
révolu | | vergangen | bygone
révolutionnaire | | revolutionär | revolutionary
riche | | reich | rich
ridicule | | lächerlich | ridiculous | de-inf que-subj
rigolo | informal | lustig | funny
risqué | | riskant | risky | de-inf
romain | | römisch | Roman
roman | rare | romanisch | Romanesque
romantique | | romantisch | romantic
rond | | rund | round
rose | colour | rosa; invariable | pink
rouge | colour | rot | red
rouillé | | rostig | rusty
roulant | | Roll; compound | rolling
routier | | Straßen; compound | road
roux | | rothaarig | red-haired
| head=@cheveu | rot | red
royal | | königlich | royal
rude | | hart | harsh
rugueux | | rau | rough
rural | | ländlich | rural
rusé | | listig | cunning
sacré | | heilig | sacred
sage | | weise | wise
| head=@enfant,@garçon,@fille,animal | brav | well-behaved
saignant | | blutig | rare
sain | | gesund | healthy
sain et sauf | | wohlbehalten | safe and sound; post
= sain_et_sauf m sg, sains_et_saufs m pl, saine_et_sauve f sg, saines_et_sauves f pl
saint | pre | heilig | holy
sale | | schmutzig | dirty
salé | | salzig | salty
sanglant | | blutig | bloody
sanguin | | Blut; compound | blood
sanitaire | | sanitär | sanitary
saoul | | betrunken | drunk
sarcastique | | sarkastisch | sarcastic
satisfaisant | | zufriedenstellend | satisfactory
satisfait | | zufrieden | satisfied | de:mit+dat:with
sauvage | | wild | wild
savant | | gelehrt | learned
scandaleux | | skandalös | outrageous
sceptique | | skeptisch | skeptical
scientifique | | wissenschaftlich | scientific
scolaire | | Schul; compound | school
scrupuleux | | gewissenhaft | scrupulous
sec | | trocken | dry
secondaire | | zweitrangig | secondary
secret | | geheim | secret
séduisant | | attraktiv | attractive
semblable | | ähnlich | similar | à:dat:to
sensé | | vernünftig | sensible
sensible | | empfindlich | sensitive | à:gegen+acc:to
sentimental | | sentimental | sentimental
sérieux | | ernst | serious
serré | | eng | tight
| head=drink | stark | strong
serviable | | hilfsbereit | helpful
seul | | allein | alone
| position=pre | einzig | only
sévère | | streng | strict
sexuel | | sexuell | sexual
sexy | invariable | sexy; invariable | sexy
significatif | | bedeutend | significant
silencieux | | still | quiet
similaire | | ähnlich | similar | à:dat:to
simple | | einfach | simple
| head=room,furniture | Einzel; compound | single
sincère | | aufrichtig | sincere
singulier | | eigenartig | peculiar
sinistre | | unheimlich | sinister
sobre | | nüchtern | sober
sociable | | gesellig | sociable
social | | sozial | social
socialiste | | sozialistisch | socialist
soi-disant | pre invariable | sogenannt | so-called
solaire | | Sonnen; compound | solar
solennel | | feierlich | solemn
solidaire | | solidarisch | supportive
solide | | stabil | solid
solitaire | | einsam | lonely
sombre | | dunkel | dark
sommaire | | knapp | basic
sonore | | akustisch | sound
soucieux | | besorgt | concerned | de:um+acc:about
soudain | rare | plötzlich | sudden
souffrant | | unpässlich | unwell
soûl | | betrunken | drunk
souple | | flexibel | flexible
sourd | | taub | deaf
souriant | | lächelnd | smiling
sournois | | hinterhältig | sneaky
souterrain | | unterirdisch | underground
soviétique | | sowjetisch | Soviet
spatial | | Weltraum; compound | space
spécial | | speziell | special
spécialisé | | spezialisiert | specialized | dans:auf+acc:in en:auf+acc:in
spécifique | | spezifisch | specific
spectaculaire | | spektakulär | spectacular
spirituel | | spirituell | spiritual
splendide | | herrlich | splendid
spontané | | spontan | spontaneous
sportif | | sportlich | athletic
| head=place,event | Sport; compound | sports
stable | | stabil | stable
standard | invariable | Standard; compound | standard
stressant | | stressig | stressful
strict | | streng | strict
stupéfait | | verblüfft | astonished
stupéfiant | | verblüffend | astounding
stupide | | dumm | stupid
subit | rare | plötzlich | sudden
subtil | | subtil | subtle
sucré | | süß | sweet
sucré-salé | invariable | süß-salzig | sweet and savory
suffisant | | ausreichend | sufficient
suivant | | nächst | next
super | invariable informal | super; invariable | great
superbe | | herrlich | superb
superficiel | | oberflächlich | superficial
superflu | | überflüssig | superfluous
supérieur | | höher | higher
| head=room | Superior-; compound | superior
| head=@étage | ober | upper
superposé | | Etagen; compound | bunk
superstitieux | | abergläubisch | superstitious
suprême | | höchst | supreme
sûr | | sicher | sure | de:gen:of que de-inf
| head=place,thing | sicher | safe
surbooké | | überbucht | overbooked
surgelé | | tiefgekühlt | frozen
surprenant | | überraschend | surprising | de-inf que-subj
surqualifié | | überqualifiziert | overqualified
surtaxé | | gebührenpflichtig | premium-rate
surtitré | | übertitelt | surtitled
susceptible | | empfindlich | touchy
| | geeignet | likely | de-inf!
suspect | | verdächtig | suspicious
suspicieux | | misstrauisch | suspicious
sympa | | nett | nice | de-inf que-subj
sympathique | | nett | nice
~ sympa
synthétique | | synthetisch | synthetic
talentueux | | talentiert | talented
tardif | | spät | late
technique | | technisch | technical
tel | pre | solch | such
téléphonique | | Telefon; compound | telephone
télévisé | | Fernseh; compound | television
temporaire | | vorübergehend | temporary
tenace | | hartnäckig | tenacious
tendre | | zart | tender
tendu | | angespannt | tense
tentant | | verlockend | tempting
terne | | matt | dull
terre-à-terre | invariable | bodenständig | down-to-earth
terrestre | | irdisch | terrestrial
terrible | | schrecklich | terrible
terrifiant | | furchterregend | terrifying
terrifié | | entsetzt | terrified
terroriste | | terroristisch | terrorist
têtu | | stur | stubborn
thermal | | Thermal; compound | thermal
tiède | | lauwarm | lukewarm
timide | | schüchtern | shy
top | invariable informal | super; invariable | great
tordu | | verbogen | twisted
touchant | | rührend | touching
touristique | | touristisch | tourist
toxique | | giftig | toxic
traditionnel | | traditionell | traditional
tragique | | tragisch | tragic
tranchant | | scharf | sharp
transparent | | durchsichtig | transparent
travailleur | rare | fleißig | hard-working
trempé | | durchnässt | soaked
triple | | dreifach | triple
| head=room | Dreibett; compound | triple
triste | | traurig | sad
trompeur | | irreführend | misleading
tropical | | tropisch | tropical
troublant | | beunruhigend | disturbing
trouble | rare | trüb | cloudy
typique | | typisch | typical
ultime | pre | letzt | ultimate
uni | | vereint | united
| head=clothing | einfarbig | plain
unique | | einzig | only
universel | | universell | universal
universitaire | | Universitäts; compound | university
urbain | | städtisch | urban
urgent | | dringend | urgent
usé | | abgenutzt | worn
utile | | nützlich | useful
utilitaire | | Nutz; compound | utility
vague | rare | vage | vague
vaillant | | tapfer | valiant
vain | | vergeblich | futile
valide | | gültig | valid
variable | | wechselhaft | variable
vaste | pre | weit | vast
végan | | vegan | vegan
végétarien | | vegetarisch | vegetarian
venteux | | windig | windy
verbal | | mündlich | verbal
verglacé | | vereist | icy
véridique | | wahrheitsgemäß | truthful
véritable | pre | echt | real
vert | colour | grün | green
vertical | | senkrecht | vertical
vêtu | | bekleidet | dressed | de:mit+dat:in
veuf | | verwitwet | widowed
vicieux | | bösartig | vicious
victorieux | | siegreich | victorious
vide | | leer | empty
vidéo | invariable rare | Video; compound | video
vierge | | unberührt | virgin
| head=document,@page | leer | blank
vieux | pre | alt | old
vif | | lebhaft | lively
| head=colour,@couleur | leuchtend | bright
vigilant | | wachsam | vigilant
vilain | pre | hässlich | nasty
violent | | heftig | violent
| head=human | gewalttätig | violent
violet | colour | violett | purple
visible | | sichtbar | visible
visuel | | visuell | visual
vital | | lebenswichtig | vital
vivant | | lebendig | alive
| position=post | lebend | living
vocal | | Sprach; compound | voice
voisin | rare | benachbart | neighboring
volant | rare | fliegend | flying
volcanique | | vulkanisch | volcanic
volontaire | | freiwillig | voluntary
vrai | pre | wahr | true
| position=pre | echt | real
vulgaire | | vulgär | vulgar
vulnérable | | verwundbar | vulnerable
