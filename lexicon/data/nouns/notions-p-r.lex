format 1
# Abstract nouns and those of no other class, p to r.

[noun]
pachinko | m mass | das Pachinko, none | pachinko; mass
pagaille | f | das Durcheinander, none | mess
paix | f mass | der Frieden, none | peace; mass
panique | f mass | die Panik, none | panic; mass
panorama | m | das Panorama, Panoramen | panorama
paperasse | f mass | der Papierkram, none | paperwork; mass
paragraphe | m | der Absatz, Absätze | paragraph
parapente | m mass | das Gleitschirmfliegen, none | paragliding; mass
parcours | m | die Strecke, -n; at=auf to=auf | route; at=on
paresse | f mass | die Faulheit, none | laziness; mass
pari | m rare | die Wette, -n | bet
parole | f | das Wort, -e | word
participation | f | die Teilnahme, -n | participation | à:an+dat:in
partie | abstract f | der Teil, -e | part
passe-temps | m invariable | das Hobby, -s | hobby
passion | f | die Leidenschaft, -en | passion
patience | abstract f mass | die Geduld, none | patience; mass
patrimoine | m mass | das Erbe, none | heritage; mass
patrimoine mondial | m sg abstract | das Welterbe, none | world heritage; mass
patrouille | f | die Streife, -n | patrol
pauvreté | f mass | die Armut, none | poverty; mass
paysage | m | die Landschaft, -en | landscape
péché | m | die Sünde, -n | sin
peine | f mass | die Mühe, none | trouble; mass | de-inf
| | der Kummer, none | sorrow; mass
| | die Strafe, -n | sentence
peinture | f | das Gemälde, - | painting
| | die Farbe, none | paint; mass
| | die Malerei, none | painting; mass
pénicilline | f mass | das Penizillin, none | penicillin; mass
pensée | f | der Gedanke, -n; weak gen=Gedankens | thought
pénurie | f | der Mangel, Mängel | shortage | de:an+dat:of
perfection | f mass | die Perfektion, none | perfection; mass
performance | f | die Leistung, -en | performance
péril | m | die Gefahr, -en | peril
permission | abstract f | die Erlaubnis, -se | permission; mass | de-inf
persévérance | f mass | die Ausdauer, none | perseverance; mass
personnalité | f | die Persönlichkeit, -en | personality
perspective | f | die Perspektive, -n | perspective
perte | f | der Verlust, -e | loss
pétrin | m informal | die Klemme, -n | jam
pétrole | m mass | das Erdöl, none | oil; mass
peur | abstract f mass | die Angst, Ängste | fear
phase | f | die Phase, -n | phase
phénomène | m | das Phänomen, -e | phenomenon
philosophie | f | die Philosophie, -n | philosophy
phrase | f | der Satz, Sätze | sentence
physique | f mass | die Physik, none | physics; mass singular
piège | m | die Falle, -n | trap
pilotage | m mass | die Steuerung, none | piloting; mass
ping-pong | m mass | das Tischtennis, none | table tennis; mass
pitié | f mass | das Mitleid, none | pity; mass
plainte | f | die Beschwerde, -n | complaint
| | die Anzeige, -n | complaint
plaisanterie | f | der Scherz, -e | joke
plaisir | abstract m | das Vergnügen, - | pleasure
planche à voile | f mass | das Windsurfen, none | windsurfing; mass
plastique | m mass | das Plastik, none | plastic; mass
pleurs | m pl | das Weinen, none; mass | crying; mass singular
pli | m | die Falte, -n | fold
plomb | m mass | das Blei, none | lead; mass
plongée | f mass | das Tauchen, none | diving; mass
poésie | f mass | die Poesie, none | poetry; mass
poids | abstract m | das Gewicht, -e | weight
point | m | der Punkt, -e | point
point de vue | m | der Standpunkt, -e | point of view
| place | der Aussichtspunkt, -e; at=an to=zu | viewpoint; at=at
pointe | f | die Spitze, -n | tip
pointure | f | die Schuhgröße, -n | shoe size
poison | m | das Gift, -e | poison
poisse | f mass informal | das Pech, none | bad luck; mass
poker | m mass | das Poker, none | poker; mass
politesse | f mass | die Höflichkeit, none | politeness; mass
politique | f mass | die Politik, none | politics; mass singular
| | die Richtlinie, -n | policy
pollution | f mass | die Verschmutzung, none | pollution; mass
ponctualité | f mass | die Pünktlichkeit, none | punctuality; mass
popularité | f mass | die Beliebtheit, none | popularity; mass
population | f | die Bevölkerung, -en | population
portée | f rare | die Reichweite, -n | reach
position | f | die Position, -en | position
possession | f | der Besitz, none | possession
possibilité | abstract f | die Möglichkeit, -en | possibility | de-inf:zu:of+ing
poste | m rare abstract | die Stelle, -n | position
posture | f | die Haltung, -en | posture
potentiel | m rare | das Potenzial, -e | potential
poudre | f mass | das Pulver, none | powder; mass
pouls | m | der Puls, -e | pulse
poursuite | f | die Verfolgung, -en | pursuit
poussière | f mass | der Staub, none | dust; mass
pouvoir | m rare | die Macht, Mächte | power
pratique | f rare | die Praxis, Praxen | practice
précaution | f | die Vorsichtsmaßnahme, -n | precaution
précédent | m rare | der Präzedenzfall, Präzedenzfälle | precedent
précipitation | f mass | die Eile, none | haste; mass
| weather number=pl | der Niederschlag, Niederschläge | precipitation; mass singular
précision | f mass | die Genauigkeit, none | precision; mass
| number=pl | die Einzelheit, -en | detail
prédiction | f | die Vorhersage, -n | prediction
préféré | m rare | der Liebling, -e | favorite
préférence | abstract f | die Vorliebe, -n | preference
préjugé | m | das Vorurteil, -e | prejudice
première *classe | f abstract | die erste Klasse, -n | first class; mass
prémonition | f | die Vorahnung, -en | premonition
préoccupation | f | die Sorge, -n | concern
préparatif | m | die Vorbereitung, -en | preparation
préparation | f | die Vorbereitung, -en | preparation
présence | f mass | die Anwesenheit, none | presence; mass
présent | m rare | die Gegenwart, none | present
presse | f | die Presse, none | press
pressentiment | m | die Vorahnung, -en | premonition
pression | f mass | der Druck, none | pressure; mass
| drink | das Fassbier, -e | draft beer
prétention | f | der Anspruch, Ansprüche | claim
prétexte | m | der Vorwand, Vorwände | pretext
preuve | f | der Beweis, -e | proof
prévision | f | die Vorhersage, -n | forecast
prière | f | das Gebet, -e | prayer
principe | m | das Prinzip, -ien | principle
priorité | f | die Priorität, -en | priority
| | die Vorfahrt, none | right of way; mass
privilège | m | das Privileg, -ien | privilege
probabilité | f | die Wahrscheinlichkeit, -en | probability
problème | abstract m | das Problem, -e | problem
procédé | m rare | das Verfahren, - | process
procédure | f | das Verfahren, - | procedure
processus | m | der Prozess, -e | process
production | f | die Produktion, -en | production
profession | f | der Beruf, -e | profession
profil | m | das Profil, -e | profile
profondeur | f | die Tiefe, -n | depth
programme | abstract m | das Programm, -e | program
progrès | m | der Fortschritt, -e | progress; mass singular
progression | f | der Fortschritt, -e | progression
proie | f | die Beute, none | prey; singular
projet | m abstract | das Projekt, -e | project
| number=pl | der Plan, Pläne | plan
promesse | f | das Versprechen, - | promise | de-inf
promo | f informal | das Sonderangebot, -e | special offer
promotion | f | das Sonderangebot, -e | special offer
| | die Beförderung, -en | promotion
prononciation | f | die Aussprache, -n | pronunciation
prophétie | f | die Prophezeiung, -en | prophecy
propos | m | die Äußerung, -en | remark
proposition | abstract f | der Vorschlag, Vorschläge | proposal
propriété | f | das Eigentum, none | property
| | die Eigenschaft, -en | property
prospérité | f mass | der Wohlstand, none | prosperity; mass
protection | f mass | der Schutz, none | protection; mass | contre:vor+dat:against
protestation | f | der Protest, -e | protest
provenance | f | die Herkunft, Herkünfte | origin
proverbe | m | das Sprichwort, Sprichwörter | proverb
provision | f | der Vorrat, Vorräte | supply
proximité | f mass | die Nähe, none | proximity; mass
prudence | f mass | die Vorsicht, none | caution; mass
psychologie | f mass | die Psychologie, none | psychology; mass
pub | f informal | die Werbung, -en | ad
public | m | das Publikum, none | public
publicité | f | die Werbung, -en | advertisement
puissance | f | die Kraft, Kräfte | power
punition | f | die Strafe, -n | punishment
qualité | abstract f | die Qualität, -en | quality
quarantaine | f mass | die Quarantäne, none | quarantine; mass
querelle | f | der Streit, -e | quarrel
question | abstract f | die Frage, -n | question
quête | f | die Suche, -n | quest
queue | f | die Schlange, -n | line
| body | der Schwanz, Schwänze | tail
quotidien | m mass rare | der Alltag, none | daily life; mass
| document | die Tageszeitung, -en | daily newspaper
race | f | die Rasse, -n | race
raclée | f informal | die Abreibung, -en | beating
rage | f mass | die Wut, none | rage; mass
| illness | die Tollwut, none | rabies; mass singular
ragot | m | der Klatsch, none; mass | gossip; mass singular
raison | abstract f | der Grund, Gründe | reason
ralenti | m mass rare | die Zeitlupe, none | slow motion; mass
rancune | f | der Groll, none | grudge
rappel | m | die Erinnerung, -en | reminder
rapport =qualité =prix | m | das Preis-Leistungs-Verhältnis, -se | value for money; mass
~ rapport =qualité-prix
rapport =qualité-prix | m abstract | das Preis-Leistungs-Verhältnis, -se | *value for money; mass
rayure | f | der Kratzer, - | scratch
| | der Streifen, - | stripe
réaction | f | die Reaktion, -en | reaction | à:auf+acc:to
réalisation | f | die Verwirklichung, -en | achievement
réalité | f | die Wirklichkeit, -en | reality
récession | f | die Rezession, -en | recession
recherche | f | die Suche, -n | search
| | die Forschung, -en | research; mass
récit | m | die Erzählung, -en | story
réclamation | abstract f | die Beschwerde, -n | complaint
récolte | f | die Ernte, -n | harvest
recommandation | f | die Empfehlung, -en | recommendation
récompense | f | die Belohnung, -en | reward
reconnaissance | f mass | die Anerkennung, none | recognition; mass
| | die Dankbarkeit, none | gratitude; mass
record | m | der Rekord, -e | record
recours | m | der Ausweg, -e | recourse
récrimination | f | die Beschwerde, -n | complaint
recto | m | die Vorderseite, -n; at=auf to=auf | front; at=on
recul | m | der Rückgang, Rückgänge | decline
référence | f | die Referenz, -en | reference
référence de réservation | f abstract | die Buchungsnummer, -n | booking reference
reflet | m | das Spiegelbild, -er | reflection
réflexe | m | der Reflex, -e | reflex
réflexion | f | die Überlegung, -en | reflection
réforme | f | die Reform, -en | reform
refus | m | die Ablehnung, -en | refusal
regard | m | der Blick, -e | look
régime | m | die Diät, -en | diet
| | das Regime, - | regime
règle | f | die Regel, -n | rule
| thing | das Lineal, -e | ruler
  | number=pl with=@mon,@ton,@son head=@avoir | die Periode, none | period; singular
règlement | m | die Vorschrift, -en | regulations; plural
| money | die Zahlung, -en | payment
règne | m | die Herrschaft, -en | reign
regret | m | das Bedauern, none; mass | regret
relais | m | die Staffel, -n | relay
| building | der Gasthof, Gasthöfe | inn
relation | f | die Beziehung, -en | relationship | avec:zu+dat:with
religion | f | die Religion, -en | religion
remarque | f | die Bemerkung, -en | remark
remède | m | das Heilmittel, - | remedy | contre:gegen+acc:for
remerciement | m | der Dank, none; mass | thanks; plural
remords | m | die Reue, none; mass | remorse; mass singular
remplacement | m | der Ersatz, none | replacement
renommée | f mass rare | der Ruhm, none | fame; mass
renseignement | abstract m | die Auskunft, Auskünfte | information; mass | sur:über+acc:about
répétition | f | die Wiederholung, -en | repetition
| event | die Probe, -n | rehearsal
réplique | f | die Erwiderung, -en | reply
| thing | die Nachbildung, -en | replica
réponse | abstract f | die Antwort, -en | answer
repos | m mass | die Ruhe, none | rest; mass
reprise | f | die Wiederaufnahme, -n | resumption
reproche | m | der Vorwurf, Vorwürfe | reproach
reproduction | f | die Reproduktion, -en | reproduction
réputation | f | der Ruf, none | reputation
requête | f | die Anfrage, -n | request
réseau | m | das Netz, -e | network
réseau social | m | das soziale Netzwerk, -e | social network
réserve | f rare | die Reserve, -n | reserve
résidu | m | der Rückstand, Rückstände | residue
résistance | f | der Widerstand, Widerstände | resistance
résolution | f | der Entschluss, Entschlüsse | resolution
respect | m mass | der Respekt, none | respect; mass | pour:vor+dat:for
respiration | f mass | die Atmung, none | breathing; mass
responsabilité | f | die Verantwortung, -en | responsibility
ressemblance | f | die Ähnlichkeit, -en | resemblance
ressource | f | die Ressource, -n | resource
restant | m rare | der Rest, -e | remainder
reste | m rare | der Rest, -e | rest
| number=pl | der Rest, -e | leftover
résultat | abstract m | das Ergebnis, -se | result
rétablissement | m | die Genesung, -en | recovery
retardement | m | die Verzögerung, -en | delay
retenue | f mass rare | die Zurückhaltung, none | restraint; mass
retraite | f mass | der Ruhestand, none | retirement; mass
| money | die Rente, -n | pension
réussite | f | der Erfolg, -e | success
revanche | f | die Revanche, none | revenge; mass
rêve | m | der Traum, Träume | dream
révélation | f | die Enthüllung, -en | revelation
revendication | f | die Forderung, -en | demand
revers | m | der Rückschlag, Rückschläge | setback
| | die Rückseite, -n | back
richesse | f | der Reichtum, Reichtümer | wealth; mass
rigueur | f mass | die Strenge, none | rigor; mass
rire | m rare | das Lachen, none | laugh
risque | abstract m | das Risiko, Risiken | risk
risque d'avalanche | m abstract | die Lawinengefahr, -en | avalanche risk
risque d'incendie | m abstract | die Brandgefahr, -en | fire risk
risque d'inondation | m abstract | die Hochwassergefahr, -en | flood risk
rite | m | der Ritus, Riten | rite
rock | m mass | der Rock, none | rock; mass
rôle | m | die Rolle, -n | role
rond | m rare | der Kreis, -e | circle
ronde | f rare | der Rundgang, Rundgänge | round
routine | f | die Routine, -n | routine
rugby | m mass | das Rugby, none | rugby; mass
rumeur | f | das Gerücht, -e | rumor
rupture | f | der Bruch, Brüche | break
| | die Trennung, -en | breakup
ruse | f | die List, -en | trick
rythme | m | der Rhythmus, Rhythmen | rhythm
