format 1
# Adjectives, m to q.

[adj]
macabre | | makaber | macabre
magique | | magisch | magical
magnétique | | magnetisch | magnetic
magnifique | | wunderschön | magnificent
maigre | | mager | skinny
| head=food | mager | lean
maigrichon | | schmächtig | scrawny
majeur | | bedeutend | major
| head=human | volljährig | of age; post
majuscule | | Groß; compound | capital
malade | | krank | sick
maladroit | | ungeschickt | clumsy
malchanceux | | glücklos | unlucky
malheureux | | unglücklich | unhappy
malhonnête | | unehrlich | dishonest
malin | | schlau | clever
malpoli | | unhöflich | rude
manquant | | fehlend | missing
mansardé | | Dach; compound | attic
manuel | | manuell | manual
marié | | verheiratet | married
marin | rare | Meeres; compound | marine
mariné | | mariniert | marinated
marrant | informal | lustig | funny | de-inf que-subj
marron | colour invariable | braun | brown
martial | | Kampf; compound | martial
masculin | | männlich | masculine
massif | | massiv | massive
matérialiste | | materialistisch | materialistic
matériel | rare | materiell | material
maternel | | mütterlich | maternal
mathématique | | mathematisch | mathematical
matinal | | morgendlich | morning
maudit | pre | verflucht | cursed
mauvais | pre | schlecht | bad
| position=pre head=vehicle,street,document,@numéro,@direction | falsch | wrong
| position=pre head=@sens,@quai,@voie,@porte,@arrêt,@code,@clé,@étage,@adresse,@réponse,@endroit,@côté,@taille | falsch | wrong
mauve | colour | malvenfarben | mauve
maximal | | maximal | maximum
maximum | invariable | Höchst; compound | maximum
mécanique | | mechanisch | mechanical
méchant | | böse | mean | avec:zu+dat:to
mécontent | | unzufrieden | unhappy | de:mit+dat:with
médical | | medizinisch | medical
médiéval | | mittelalterlich | medieval
médiocre | | mittelmäßig | mediocre
méfiant | | misstrauisch | suspicious
meilleur | pre comparative | gut; comparative | good; comparative
même | pre | gleich | same
mémorable | | denkwürdig | memorable
menaçant | | bedrohlich | threatening
ménager | rare | Haushalts; compound | household
mensuel | | monatlich | monthly
mental | | geistig | mental
merveilleux | | wunderbar | wonderful
mesquin | | kleinlich | petty
métallique | | Metall; compound | metal
météorologique | | Wetter; compound | weather
méticuleux | | sorgfältig | meticulous
meublé | | möbliert | furnished
meurtrier | rare | mörderisch | deadly
mignon | | süß | cute
militaire | | militärisch | military
minable | | erbärmlich | pathetic
mince | | dünn | thin
| head=human | schlank | slim
minéral | | Mineral; compound | mineral
mineur | | geringfügig | minor
| head=human | minderjährig | underage
minimal | | minimal | minimum
minimum | invariable | Mindest; compound | minimum
minuscule | | winzig | tiny
minutieux | | gründlich | meticulous
misérable | | elend | miserable
miséricordieux | | barmherzig | merciful
mixte | | gemischt | mixed
mobile | | mobil | mobile
moche | informal | hässlich | ugly
modéré | | mäßig | moderate
moderne | | modern | modern
modeste | | bescheiden | modest
modifiable | | änderbar | changeable
moelleux | | weich | soft
| head=drink | lieblich | sweet
moindre | pre | geringst | slightest
mondial | | weltweit | global
monotone | | eintönig | monotonous
moral | | moralisch | moral
morne | | trostlos | dreary
morose | | missmutig | gloomy
mort | | tot | dead
mortel | | tödlich | deadly
motivé | | motiviert | motivated
mou | | weich | soft
mouillé | | nass | wet
mourant | | sterbend | dying
mouvementé | | ereignisreich | eventful
moyen | | mittler | medium
muet | | stumm | mute
multilingue | | mehrsprachig | multilingual
multiple | | mehrfach | multiple
municipal | | städtisch | municipal
mûr | | reif | ripe
| head=human | reif | mature
musical | | musikalisch | musical
musulman | | muslimisch | Muslim
mutuel | | gegenseitig | mutual
myope | | kurzsichtig | nearsighted
mystérieux | | geheimnisvoll | mysterious
naïf | | naiv | naive
natal | | Heimat; compound | native
natif | | gebürtig | native | de:aus+dat:to
national | | national | national
naturel | | natürlich | natural
naval | | Marine; compound | naval
navré | | untröstlich | very sorry | de:wegen+gen:about de-inf que-subj
nécessaire | | nötig | necessary | de-inf que-subj
néfaste | | schädlich | harmful
négatif | | negativ | negative
négligent | | nachlässig | careless
nerveux | | nervös | nervous
net | | deutlich | clear
| head=money | Netto; compound | net
neuf | rare | neu | new
neutre | | neutral | neutral
nickel | invariable informal | tadellos | spotless
noble | | edel | noble
nocturne | | nächtlich | nocturnal
noir | colour | schwarz | black
nombreux | pre | viel | many
| position=attr | zahlreich | numerous
nominatif | | personengebunden | non-transferable
normal | | normal | normal | de-inf que-subj
nostalgique | | nostalgisch | nostalgic
nourrissant | | nahrhaft | nourishing
nouveau | pre | neu | new
nu | | nackt | naked
nuageux | | bewölkt | cloudy
nucléaire | | Atom; compound | nuclear
nul | informal | miserabel | lousy | en:in+dat:at
numérique | | digital | digital
numéroté | | nummeriert | numbered
obéissant | | gehorsam | obedient
obèse | | fettleibig | obese
obligatoire | | obligatorisch | required
obscène | | obszön | obscene
obscur | | dunkel | dark
obsolète | | veraltet | obsolete
obstiné | | hartnäckig | stubborn
occidental | | westlich | western
odieux | | abscheulich | obnoxious
offert | rare | gratis; invariable | complimentary
officiel | | offiziell | official
olympique | | olympisch | Olympic
onéreux | | teuer | expensive
opposé | | entgegengesetzt | opposite
optimiste | | optimistisch | optimistic
optique | | optisch | optical
orageux | | gewittrig | stormy
orange | colour invariable | orange | orange
ordinaire | | gewöhnlich | ordinary
ordonné | rare | ordentlich | tidy
oriental | | östlich | eastern
originaire | | gebürtig | originally | de:aus+dat:from
original | | originell | original
| head=document | Original; compound | original
orphelin | | verwaist | orphaned
oublieux | | vergesslich | forgetful
ouvert | | geöffnet | open
ouvrable | | Werk; compound | working
pacifique | | friedlich | peaceful
pair | rare | gerade | even
paisible | | friedlich | peaceful
pâle | | blass | pale
palpitant | | spannend | thrilling
pané | | paniert | breaded
parallèle | | parallel | parallel | à:zu+dat:to
paranoïaque | | paranoid | paranoid
pareil | | gleich | the same
paresseux | | faul | lazy
parfait | | perfekt | perfect
parfumé | | duftend | fragrant
partial | | parteiisch | biased
particulier | | besonder | particular
partiel | | teilweise | partial
passager | rare | vorübergehend | temporary
passé | rare | vergangen | past
| head=time | letzt | last
passif | | passiv | passive
passionnant | | spannend | exciting
passionné | | begeistert | passionate | de:von+dat:about par:von+dat:about
paternel | | väterlich | paternal
pathétique | | erbärmlich | pathetic
patient | | geduldig | patient
pauvre | | arm | poor
pavé | rare | gepflastert | paved
pénible | | mühsam | tiresome | de-inf
perçant | | durchdringend | piercing
perdu | rare | verloren | lost
performant | | leistungsstark | efficient
périlleux | | gefährlich | perilous
permanent | | ständig | permanent
perplexe | | ratlos | puzzled
persistant | | anhaltend | persistent
personnel | | persönlich | personal
perspicace | | scharfsinnig | perceptive
pertinent | | relevant | relevant
pesant | | schwer | heavy
pessimiste | | pessimistisch | pessimistic
petit | pre | klein | small
| position=pre head=human,animal | klein | little
photogénique | | fotogen | photogenic
physique | | körperlich | physical
piéton | | Fußgänger; compound | pedestrian
piétonnier | | Fußgänger; compound | pedestrian
piètre | pre | dürftig | poor
pieux | | fromm | pious
pire | pre comparative | schlimm; comparative | bad; comparative
pitoyable | | erbärmlich | pitiful
plastique | rare | Plastik; compound | plastic
plat | rare | flach | flat
| head=drink | still | still
plein | | voll | full | de:von+dat:of
pluvieux | | regnerisch | rainy
poché | | pochiert | poached
poilu | | behaart | hairy
pointu | | spitz | pointed
poli | | höflich | polite
policier | rare | Polizei; compound | police
| head=@roman,@film | Kriminal; compound | detective
politique | | politisch | political
ponctuel | | pünktlich | punctual
populaire | | beliebt | popular
portable | rare | tragbar | portable
positif | | positiv | positive
possible | | möglich | possible | de-inf que-subj
postal | | Post; compound | postal
potable | | trinkbar | drinkable
potentiel | | potenziell | potential
pourri | | verfault | rotten
poussiéreux | | staubig | dusty
praticable | | befahrbar | passable
pratique | | praktisch | convenient
précédent | | vorherig | previous
précieux | | wertvoll | valuable
précipité | rare | überstürzt | hasty
précis | | genau | precise
précoce | | frühzeitig | early
préférable | | besser | preferable | de-inf que-subj
préféré | | Lieblings; compound | favorite
préliminaire | | vorläufig | preliminary
préoccupé | | besorgt | worried | par:wegen+gen:about
présent | | anwesend | present
présentable | | vorzeigbar | presentable
présidentiel | | Präsidenten; compound | presidential
pressant | | dringend | pressing
pressé | | in Eile; invariable | in a hurry; post | de-inf
| head=@orange | frisch gepresst | freshly squeezed
  | head=drink,food | frisch gepresst | freshly squeezed
prêt | | bereit | ready | à-inf pour:für+acc:for
| head=thing,room,meal | fertig | ready
prétendu | pre rare | angeblich | alleged
prévenant | | zuvorkommend | considerate
prévisible | | vorhersehbar | predictable
primaire | | primär | primary
primitif | | primitiv | primitive
principal | | Haupt; compound | main
prioritaire | | vorrangig | priority
privatif | | eigen | private
privé | | privat | private
probable | | wahrscheinlich | likely | que
prochain | pre | nächst | next
proche | | nah | near | de:an+dat:to
| position=attr | nah | close | de:an+dat:to
productif | | produktiv | productive
professionnel | | beruflich | professional
| head=human | professionell | professional
profond | | tief | deep
prometteur | | vielversprechend | promising
promotionnel | | vergünstigt | promotional
prompt | | rasch | prompt
propice | | günstig | favorable | à:für+acc:to
propre | | sauber | clean
| position=pre | eigen | own
prospère | | wohlhabend | prosperous
provisoire | | vorläufig | temporary
prudent | | vorsichtig | careful
psychique | | psychisch | mental
psychologique | | psychologisch | psychological
puant | | stinkend | stinking
public | | öffentlich | public
puéril | | kindisch | childish
puissant | | mächtig | powerful
| head=thing | leistungsstark | powerful
pur | | rein | pure
quadruple | | vierfach | quadruple
| head=room | Vierbett; compound | quadruple
qualifié | | qualifiziert | qualified
quelconque | | beliebig | arbitrary
quotidien | | täglich | daily
