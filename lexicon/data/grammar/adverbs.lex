format 1

[adv negation]
pas | | nicht | not
point | rare | nicht | not
plus | negative | nicht mehr | no longer
jamais | negative | nie | never
plus jamais | negative | nie wieder | never again
~ jamais plus
guère | negative | kaum | hardly
pas encore | negative | noch nicht | not yet
pas du tout | negative | gar nicht | not at all
nulle part | negative place | nirgends | nowhere

[adv]
que | restrictive | nur | only
= que consonant, qu' vowel
non plus | focus | auch | either
du tout | focus | überhaupt | at all

[adv interrogative]
où | place | wo | where
d'où | place | woher | from where
quand | time | wann | when
comment | manner | wie | how
pourquoi | | warum | why
combien | quantity | wie viel | how much
| number=pl | wie viele | how many
combien de temps | time | wie lange | how long
à quelle fréquence | frequency | wie oft | how often
combien de fois | frequency | wie oft | how many times

[adv degree]
très | | sehr | very
trop | | zu | too
assez | | ziemlich | pretty
| polarity=neg | genug | enough
si | | so | so
tellement | | so | so
un peu | | etwas | a little
un petit peu | | ein bisschen | a little bit
peu | | wenig | not very
plutôt | | eher | rather
presque | | fast | almost
tout | rare | ganz | quite
tout à fait | | völlig | completely
vraiment | | wirklich | really
complètement | | völlig | completely
totalement | | völlig | totally
entièrement | | ganz | entirely
extrêmement | | äußerst | extremely
particulièrement | | besonders | particularly
absolument | | unbedingt | absolutely
environ | | ungefähr | about
à peu près | | ungefähr | about
à peine | | kaum | hardly
au moins | | mindestens | at least
au maximum | | höchstens | at most
plus | comparative | mehr | more
moins | comparative | weniger | less
aussi | comparative | so | as

[adv quantity]
beaucoup | | viel | a lot
| number=pl | viele | many
peu | | wenig | little
| number=pl | wenige | few
un peu | | etwas | a little
trop | | zu viel | too much
| number=pl | zu viele | too many
assez | | genug | enough
suffisamment | | genug | enough
tant | | so viel | so much
| number=pl | so viele | so many
tellement | | so viel | so much
| number=pl | so viele | so many
énormément | | sehr viel | a great deal
plus | comparative | mehr | more
davantage | comparative | mehr | more
moins | comparative | weniger | less
| number=pl | weniger | fewer
autant | comparative | so viel | as much
| number=pl | so viele | as many

[adv focus]
aussi | | auch | also
également | | auch | also
seulement | | nur | only
uniquement | | nur | only
juste | | nur | just
même | | sogar | even
surtout | | vor allem | especially
exactement | | genau | exactly
simplement | | einfach | just
pile | rare | genau | sharp

[adv sentence]
peut-être | | vielleicht | maybe
sans doute | | wahrscheinlich | probably
probablement | | wahrscheinlich | probably
certainement | | sicher | certainly
sûrement | | sicher | surely
évidemment | | natürlich | obviously
naturellement | | natürlich | naturally
malheureusement | | leider | unfortunately
heureusement | | zum Glück | fortunately
normalement | | normalerweise | normally
éventuellement | | eventuell | possibly
effectivement | | tatsächlich | indeed
en effet | | in der Tat | indeed
en fait | | eigentlich | actually
au fait | | übrigens | by the way
par hasard | | zufällig | by chance
par exemple | | zum Beispiel | for example
si possible | | wenn möglich | if possible
de préférence | | am liebsten | preferably
quand même | | trotzdem | anyway
de toute façon | | sowieso | anyway
en tout cas | | jedenfalls | in any case
en tout | | insgesamt | in all
au total | | insgesamt | in total
en plus | | zusätzlich | in addition

[adv connective]
alors | | dann | then
donc | | also | so
puis | | dann | then
ensuite | | dann | then
d'abord | | zuerst | first
enfin | | endlich | finally
finalement | | schließlich | finally
sinon | | sonst | otherwise
cependant | | jedoch | however
pourtant | | trotzdem | yet
par contre | | dagegen | on the other hand
d'ailleurs | | übrigens | besides
dans ce cas | | in diesem Fall | in that case
c'est pourquoi | | deshalb | that is why

[adv place]
ici | | hier | here
là | | da | there
là-bas | | dort | there
là-haut | | da oben | up there
par ici | | hier entlang | this way
par là | | dort entlang | that way
près d'ici | | hier in der Nähe | near here
partout | | überall | everywhere
ailleurs | | woanders | somewhere else
quelque part | | irgendwo | somewhere
n'importe où | | überall | anywhere
dehors | | draußen | outside
dedans | | drinnen | inside
à l'intérieur | | drinnen | inside
à l'extérieur | | draußen | outside
dessus | | darauf | on it
dessous | | darunter | underneath
au-dessus | | darüber | above
devant | rare | vorne | in front
derrière | rare | hinten | behind
en haut | | oben | upstairs
en bas | | unten | downstairs
à gauche | direction | links | left
à droite | direction | rechts | right
tout droit | direction | geradeaus | straight ahead
en face | | gegenüber | opposite
à côté | | nebenan | next door
à proximité | | in der Nähe | nearby
près | | nah | close
loin | | weit | far
sur place | | vor Ort | on site
à la maison | | zu Hause | at home
à l'étranger | | im Ausland | abroad

[adv manner]
bien | | gut | well
mal | | schlecht | badly
mieux | comparative | besser | better
vite | | schnell | fast
| mood=imp | schnell | quickly
rapidement | | schnell | quickly
lentement | | langsam | slowly
doucement | | leise | gently
fort | | laut | loud
ensemble | | zusammen | together
séparément | | getrennt | separately
directement | | direkt | directly
facilement | | leicht | easily
correctement | | richtig | properly
parfaitement | | perfekt | perfectly
gratuitement | | kostenlos | for free
autrement | | anders | differently
ainsi | | so | like that
comme ça | | so | like that
volontiers | | gern | gladly
à pied | | zu Fuß | on foot
en ligne | | online | online
par écrit | | schriftlich | in writing
par téléphone | | telefonisch | by phone
par erreur | | aus Versehen | by mistake
debout | | stehend | standing
