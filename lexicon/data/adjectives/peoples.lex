format 1
# Adjectives of nationality.

[adj]
africain | nationality | afrikanisch | African
algérien | nationality | algerisch | Algerian
allemand | nationality | deutsch | German
alsacien | nationality | elsässisch | Alsatian
américain | nationality | amerikanisch | American
anglais | nationality | englisch | English
arabe | nationality | arabisch | Arabic
asiatique | nationality | asiatisch | Asian
australien | nationality | australisch | Australian
autrichien | nationality | österreichisch | Austrian
basque | nationality | baskisch | Basque
belge | nationality | belgisch | Belgian
brésilien | nationality | brasilianisch | Brazilian
breton | nationality | bretonisch | Breton
britannique | nationality | britisch | British
canadien | nationality | kanadisch | Canadian
chinois | nationality | chinesisch | Chinese
coréen | nationality | koreanisch | Korean
danois | nationality | dänisch | Danish
écossais | nationality | schottisch | Scottish
égyptien | nationality | ägyptisch | Egyptian
espagnol | nationality | spanisch | Spanish
étasunien | nationality | amerikanisch | American
européen | nationality | europäisch | European
finlandais | nationality | finnisch | Finnish
français | nationality | französisch | French
grec | nationality | griechisch | Greek
hollandais | nationality | holländisch | Dutch
hongrois | nationality | ungarisch | Hungarian
indien | nationality | indisch | Indian
irlandais | nationality | irisch | Irish
italien | nationality | italienisch | Italian
japonais | nationality | japanisch | Japanese
libanais | nationality | libanesisch | Lebanese
lyonnais | nationality | Lyoner; invariable | Lyonnais
marocain | nationality | marokkanisch | Moroccan
méditerranéen | nationality | mediterran | Mediterranean
mexicain | nationality | mexikanisch | Mexican
néerlandais | nationality | niederländisch | Dutch
normand | nationality | normannisch | Norman
norvégien | nationality | norwegisch | Norwegian
parisien | nationality | Pariser; invariable | Parisian
polonais | nationality | polnisch | Polish
portugais | nationality | portugiesisch | Portuguese
provençal | nationality | provenzalisch | Provençal
québécois | nationality | Quebecer; invariable | Quebec
roumain | nationality | rumänisch | Romanian
russe | nationality | russisch | Russian
savoyard | nationality | savoyisch | Savoyard
suédois | nationality | schwedisch | Swedish
suisse | nationality | schweizerisch | Swiss
tchèque | nationality | tschechisch | Czech
thaï | nationality | thailändisch | Thai
thaïlandais | nationality | thailändisch | Thai
tunisien | nationality | tunesisch | Tunisian
turc | nationality | türkisch | Turkish
ukrainien | nationality | ukrainisch | Ukrainian
vietnamien | nationality | vietnamesisch | Vietnamese
