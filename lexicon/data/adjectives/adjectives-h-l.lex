format 1
# Adjectives, h to l.

[adj]
habile | | geschickt | skillful
habillé | rare | angezogen | dressed
habituel | | üblich | usual
haché | | gehackt | ground
halal | invariable | halal; invariable | halal
handicapé | | behindert | disabled
hanté | | Spuk; compound | haunted
hardi | | kühn | bold
hâtif | | voreilig | hasty
haut | aspirated | hoch | high
hebdomadaire | | wöchentlich | weekly
hermétique | | luftdicht | airtight
héroïque | | heldenhaft | heroic
heureux | | glücklich | happy | de:über+acc:about de-inf que-subj
| | froh | glad | de-inf!
| | froh | glad | que-subj!
hideux | | scheußlich | hideous
hilarant | | urkomisch | hilarious
historique | | historisch | historic
hivernal | | winterlich | winter
homosexuel | | homosexuell | homosexual
honnête | | ehrlich | honest
honorable | | ehrenhaft | honorable
honteux | | beschämend | shameful
| head=human | beschämt | ashamed
horaire | rare | stündlich | hourly
horizontal | | waagerecht | horizontal
horrible | | schrecklich | horrible
horrifié | | entsetzt | horrified
hors service | invariable | außer Betrieb; invariable | out of order; post
~ hors-service
hostile | | feindselig | hostile
humain | | menschlich | human
humble | | bescheiden | humble
humide | | feucht | damp
hybride | | hybrid | hybrid
hydratant | | Feuchtigkeits; compound | moisturizing
hygiénique | | hygienisch | hygienic
hypocrite | | heuchlerisch | hypocritical
hystérique | | hysterisch | hysterical
idéal | | ideal | ideal
identique | | identisch | identical | à:mit+dat:to
idiot | | dumm | stupid | de-inf que-subj
ignorant | | unwissend | ignorant
illégal | | illegal | illegal | de-inf
illicite | | unerlaubt | illicit
illimité | | unbegrenzt | unlimited
illisible | | unleserlich | illegible
imaginaire | | imaginär | imaginary
imbattable | | unschlagbar | unbeatable
immangeable | | ungenießbar | inedible
immature | | unreif | immature
immédiat | | sofortig | immediate
immense | | riesig | huge
imminent | | unmittelbar bevorstehend | imminent
immobile | | regungslos | motionless
immobilier | | Immobilien; compound | real estate
immoral | | unmoralisch | immoral
immortel | | unsterblich | immortal
impair | | ungerade | odd
impardonnable | | unverzeihlich | unforgivable
impartial | | unparteiisch | impartial
impatient | | ungeduldig | impatient | de-inf
impeccable | | tadellos | spotless
impensable | | undenkbar | unthinkable
impitoyable | | gnadenlos | ruthless
impoli | | unhöflich | rude | de-inf
important | | wichtig | important | de-inf que-subj
impossible | | unmöglich | impossible | de-inf que-subj
impressionnant | | beeindruckend | impressive
imprévisible | | unberechenbar | unpredictable
imprévu | | unvorhergesehen | unexpected
improbable | | unwahrscheinlich | unlikely | que-subj
imprudent | | unvorsichtig | careless | de-inf
impuissant | | machtlos | powerless
impulsif | | impulsiv | impulsive
inacceptable | | inakzeptabel | unacceptable | de-inf que-subj
inaccessible | | unzugänglich | inaccessible
inachevé | | unvollendet | unfinished
inadmissible | | inakzeptabel | unacceptable
inaperçu | | unbemerkt | unnoticed
inattendu | | unerwartet | unexpected
inaugural | | Eröffnungs; compound | inaugural
incalculable | | unermesslich | incalculable
incapable | | unfähig | unable | de-inf
incertain | | ungewiss | uncertain
incessant | | unaufhörlich | incessant
incompétent | | inkompetent | incompetent
incomplet | | unvollständig | incomplete
incompréhensible | | unverständlich | incomprehensible
inconditionnel | | bedingungslos | unconditional
inconnu | | unbekannt | unknown
inconscient | | bewusstlos | unconscious
inconsidéré | | unüberlegt | rash
incontrôlable | | unkontrollierbar | uncontrollable
incorrect | | falsch | incorrect
incorrigible | | unverbesserlich | incorrigible
incroyable | | unglaublich | incredible
incurable | | unheilbar | incurable
indécent | | unanständig | indecent
indécis | | unentschlossen | undecided
indemne | | unverletzt | unharmed
indépendant | | unabhängig | independent | de:von+dat:of
indescriptible | | unbeschreiblich | indescribable
indifférent | | gleichgültig | indifferent
indigne | | unwürdig | unworthy | de:gen:of
indigné | | empört | outraged
indiscret | | indiskret | indiscreet
indispensable | | unerlässlich | essential | de-inf que-subj
industriel | | industriell | industrial
inévitable | | unvermeidlich | inevitable
inexact | | ungenau | inaccurate
inexcusable | | unentschuldbar | inexcusable
infaillible | | unfehlbar | infallible
infâme | | schändlich | vile
infantile | | kindisch | infantile
inférieur | | niedriger | lower
| head=@étage | unter | lower
infernal | | höllisch | hellish
infini | | unendlich | infinite
inflammable | | brennbar | flammable
influent | | einflussreich | influential
infondé | | unbegründet | unfounded
informatique | | Computer; compound | computer
ingénieux | | einfallsreich | ingenious
inhabituel | | ungewöhnlich | unusual | de-inf que-subj
inhumain | | unmenschlich | inhuman
inimaginable | | unvorstellbar | unimaginable
inintéressant | | uninteressant | uninteresting
initial | | ursprünglich | initial
injuste | | ungerecht | unfair | de-inf que-subj
innocent | | unschuldig | innocent
innombrable | | unzählig | countless
inoffensif | | harmlos | harmless
inoubliable | | unvergesslich | unforgettable
inquiet | | besorgt | worried
inquiétant | | beunruhigend | worrying
insatisfait | | unzufrieden | dissatisfied | de:mit+dat:with
insensé | | unsinnig | senseless
insensible | | gefühllos | insensitive
inséparable | | unzertrennlich | inseparable
insignifiant | | unbedeutend | insignificant
insolite | | ungewöhnlich | unusual
insouciant | | sorglos | carefree
insoutenable | | unerträglich | unbearable
instable | | instabil | unstable
instantané | | sofortig | instant
insuffisant | | unzureichend | insufficient
insultant | | beleidigend | insulting
insupportable | | unerträglich | unbearable
intact | | unversehrt | intact
intégral | | vollständig | full
intellectuel | | intellektuell | intellectual
intelligent | | intelligent | intelligent
intense | | intensiv | intense
intensif | | intensiv | intensive
interdit | | verboten | forbidden | de-inf
intéressant | | interessant | interesting
intéressé | | interessiert | interested | par:an+dat:in
intérieur | | Innen; compound | indoor
| head=@vol | Inlands; compound | domestic
interminable | | endlos | endless
international | | international | international
interne | | intern | internal
intime | | intim | intimate
intimidant | | einschüchternd | intimidating
intolérable | | unerträglich | intolerable
intrépide | | furchtlos | fearless
intrigant | | faszinierend | intriguing
introuvable | | unauffindbar | nowhere to be found; post
introverti | | introvertiert | introverted
inutile | | nutzlos | useless | de-inf
invaincu | | ungeschlagen | undefeated
inverse | | umgekehrt | opposite
invincible | | unbesiegbar | invincible
invisible | | unsichtbar | invisible
ironique | | ironisch | ironic
irréaliste | | unrealistisch | unrealistic
irréfléchi | | unüberlegt | thoughtless
irrégulier | | unregelmäßig | irregular
irrésistible | | unwiderstehlich | irresistible
irresponsable | | verantwortungslos | irresponsible
irritable | | reizbar | irritable
irritant | | ärgerlich | irritating
isolé | | abgelegen | isolated
ivre | | betrunken | drunk
jaloux | | eifersüchtig | jealous | de:auf+acc:of
jaune | colour | gelb | yellow
jeune | pre | jung | young
joignable | | erreichbar | reachable
joli | pre | hübsch | pretty
journalier | | täglich | daily
joyeux | | fröhlich | cheerful
judiciaire | | gerichtlich | judicial
judicieux | | klug | wise | de-inf
juif | | jüdisch | Jewish
jumeau | | Zwillings; compound | twin
| head=furniture | Einzel; compound | twin
juridique | | rechtlich | legal
juste | | richtig | right
lâche | rare | feige | cowardly
laid | | hässlich | ugly
laitier | | Milch; compound | dairy
lamentable | | jämmerlich | pitiful
large | | breit | wide
las | | müde | weary | de:von+dat:of
latin | | lateinisch | Latin
légal | | legal | legal | de-inf
léger | | leicht | light
légitime | | berechtigt | legitimate
lent | | langsam | slow
limité | | begrenzt | limited | à:auf+acc:to
liquide | rare | flüssig | liquid
lisse | | glatt | smooth
littéraire | | literarisch | literary
livide | | leichenblass | ashen
local | | örtlich | local
logique | | logisch | logical | de-inf que-subj
lointain | | fern | distant
long | pre | lang | long
louche | | zwielichtig | shady
lourd | | schwer | heavy
loyal | | loyal | loyal
lugubre | | düster | gloomy
lunaire | | Mond; compound | lunar
luxueux | | luxuriös | luxurious

[adj]
intolérant | | intolerant | intolerant | à:gegen+acc:to
