format 1
# Inhabitants and languages.

[noun]
Africain | nationality m | der Afrikaner, - | African
Africaine | nationality f | die Afrikanerin, -nen | African
Algérien | nationality m | der Algerier, - | Algerian
Algérienne | nationality f | die Algerierin, -nen | Algerian
Allemand | nationality m | der Deutsche, -n; adjectival | German; pl=Germans
allemand | m sg mass language | das Deutsch, none; bare at=auf gen=Deutsch | German; mass bare
Allemande | nationality f | die Deutsche, -n; adjectival | German; pl=Germans
Alsacien | nationality m | der Elsässer, - | Alsatian
Alsacienne | nationality f | die Elsässerin, -nen | Alsatian
Américain | nationality m | der Amerikaner, - | American
américain | m rare nationality | der Amerikaner, - | American
Américaine | nationality f | die Amerikanerin, -nen | American
Anglais | nationality m | der Engländer, - | Englishman; pl=Englishmen
anglais | m sg mass language | das Englisch, none; bare at=auf gen=Englisch | English; mass bare
Anglaise | nationality f | die Engländerin, -nen | Englishwoman; pl=Englishwomen
Arabe | nationality f rare | die Araberin, -nen | Arab
Arabe | nationality m | der Araber, - | Arab
arabe | m sg mass language | das Arabisch, none; bare at=auf gen=Arabisch | Arabic; mass bare
Asiatique | nationality f rare | die Asiatin, -nen | Asian
Asiatique | nationality m | der Asiat, -en; weak | Asian
asiatique | m rare nationality | der Asiat, -en; weak | Asian
Australien | nationality m | der Australier, - | Australian
Australienne | nationality f | die Australierin, -nen | Australian
Autrichien | nationality m | der Österreicher, - | Austrian
Autrichienne | nationality f | die Österreicherin, -nen | Austrian
Basque | nationality f rare | die Baskin, -nen | Basque
Basque | nationality m | der Baske, -n; weak | Basque
Belge | nationality f rare | die Belgierin, -nen | Belgian
Belge | nationality m | der Belgier, - | Belgian
Brésilien | nationality m | der Brasilianer, - | Brazilian
Brésilienne | nationality f | die Brasilianerin, -nen | Brazilian
Breton | nationality m | der Bretone, -n; weak | Breton
Bretonne | nationality f | die Bretonin, -nen | Breton
Britannique | nationality f rare | die Britin, -nen | Briton
Britannique | nationality m | der Brite, -n; weak | Briton
britannique | m rare nationality | der Brite, -n; weak | Briton
Canadien | nationality m | der Kanadier, - | Canadian
canadien | m rare nationality | der Kanadier, - | Canadian
Canadienne | nationality f | die Kanadierin, -nen | Canadian
canadienne | f rare nationality | die Kanadierin, -nen | Canadian
Chinois | nationality m | der Chinese, -n; weak | Chinese person
chinois | m sg mass language | das Chinesisch, none; bare at=auf gen=Chinesisch | Chinese; mass bare
Chinoise | nationality f | die Chinesin, -nen | Chinese woman
Coréen | nationality m | der Koreaner, - | Korean
coréen | m sg mass language | das Koreanisch, none; bare at=auf gen=Koreanisch | Korean; mass bare
Coréenne | nationality f | die Koreanerin, -nen | Korean
Danois | nationality m | der Däne, -n; weak | Dane
danois | m sg mass language | das Dänisch, none; bare at=auf gen=Dänisch | Danish; mass bare
Danoise | nationality f | die Dänin, -nen | Dane
Écossais | nationality m | der Schotte, -n; weak | Scot
Écossaise | nationality f | die Schottin, -nen | Scot
Égyptien | nationality m | der Ägypter, - | Egyptian
Égyptienne | nationality f | die Ägypterin, -nen | Egyptian
Espagnol | nationality m | der Spanier, - | Spaniard
espagnol | m sg mass language | das Spanisch, none; bare at=auf gen=Spanisch | Spanish; mass bare
Espagnole | nationality f | die Spanierin, -nen | Spaniard
espéranto | m language | das Esperanto, none; bare | Esperanto; bare mass
Étasunien | nationality m | der Amerikaner, - | American
Étasunienne | nationality f | die Amerikanerin, -nen | American
Européen | nationality m | der Europäer, - | European
Européenne | nationality f | die Europäerin, -nen | European
Finlandais | nationality m | der Finne, -n; weak | Finn
Finlandaise | nationality f | die Finnin, -nen | Finn
Français | nationality m | der Franzose, -n; weak | Frenchman; pl=Frenchmen
français | m sg mass language | das Französisch, none; bare at=auf gen=Französisch | French; mass bare
Française | nationality f | die Französin, -nen | Frenchwoman; pl=Frenchwomen
Grec | nationality m | der Grieche, -n; weak | Greek
grec | m sg mass language | das Griechisch, none; bare at=auf gen=Griechisch | Greek; mass bare
Grecque | nationality f | die Griechin, -nen | Greek
Hollandais | nationality m | der Holländer, - | Dutchman; pl=Dutchmen
Hollandaise | nationality f | die Holländerin, -nen | Dutchwoman; pl=Dutchwomen
Indien | nationality m | der Inder, - | Indian
indien | m rare nationality | der Inder, - | Indian
Indienne | nationality f | die Inderin, -nen | Indian
Irlandais | nationality m | der Ire, -n; weak | Irishman; pl=Irishmen
Irlandaise | nationality f | die Irin, -nen | Irishwoman; pl=Irishwomen
Italien | nationality m | der Italiener, - | Italian
italien | m sg mass language | das Italienisch, none; bare at=auf gen=Italienisch | Italian; mass bare
Italienne | nationality f | die Italienerin, -nen | Italian
Japonais | nationality m | der Japaner, - | Japanese person
japonais | m sg mass language | das Japanisch, none; bare at=auf gen=Japanisch | Japanese; mass bare
Japonaise | nationality f | die Japanerin, -nen | Japanese woman
latin | m mass language sg | das Latein, none; bare | Latin; mass bare
Marocain | nationality m | der Marokkaner, - | Moroccan
Marocaine | nationality f | die Marokkanerin, -nen | Moroccan
Mexicain | nationality m | der Mexikaner, - | Mexican
Mexicaine | nationality f | die Mexikanerin, -nen | Mexican
Néerlandais | nationality m | der Niederländer, - | Dutchman; pl=Dutchmen
néerlandais | m sg mass language | das Niederländisch, none; bare at=auf gen=Niederländisch | Dutch; mass bare
Néerlandaise | nationality f | die Niederländerin, -nen | Dutchwoman; pl=Dutchwomen
Normand | nationality m | der Normanne, -n; weak | Norman; pl=Normans
Normande | nationality f | die Normannin, -nen | Norman; pl=Normans
Norvégien | nationality m | der Norweger, - | Norwegian
norvégien | m sg mass language | das Norwegisch, none; bare at=auf gen=Norwegisch | Norwegian; mass bare
Norvégienne | nationality f | die Norwegerin, -nen | Norwegian
Parisien | nationality m | der Pariser, - | Parisian
Parisienne | nationality f | die Pariserin, -nen | Parisian
Polonais | nationality m | der Pole, -n; weak | Pole
polonais | m sg mass language | das Polnisch, none; bare at=auf gen=Polnisch | Polish; mass bare
Polonaise | nationality f | die Polin, -nen | Pole
Portugais | nationality m | der Portugiese, -n; weak | Portuguese person
portugais | m sg mass language | das Portugiesisch, none; bare at=auf gen=Portugiesisch | Portuguese; mass bare
Portugaise | nationality f | die Portugiesin, -nen | Portuguese woman
Québécois | nationality m | der Quebecer, - | Quebecer
Québécoise | nationality f | die Quebecerin, -nen | Quebecer
Romain | nationality m | der Römer, - | Roman; pl=Romans
Romaine | nationality f | die Römerin, -nen | Roman; pl=Romans
Roumain | nationality m | der Rumäne, -n; weak | Romanian
roumain | m sg mass language | das Rumänisch, none; bare at=auf gen=Rumänisch | Romanian; mass bare
Roumaine | nationality f | die Rumänin, -nen | Romanian
Russe | nationality f rare | die Russin, -nen | Russian
Russe | nationality m | der Russe, -n; weak | Russian
russe | m sg mass language | das Russisch, none; bare at=auf gen=Russisch | Russian; mass bare
Suédois | nationality m | der Schwede, -n; weak | Swede
suédois | m sg mass language | das Schwedisch, none; bare at=auf gen=Schwedisch | Swedish; mass bare
Suédoise | nationality f | die Schwedin, -nen | Swede
Tchèque | nationality f rare | die Tschechin, -nen | Czech; pl=Czechs
Tchèque | nationality m | der Tscheche, -n; weak | Czech; pl=Czechs
tchèque | m sg mass language | das Tschechisch, none; bare at=auf gen=Tschechisch | Czech; mass bare
Tunisien | nationality m | der Tunesier, - | Tunisian
Tunisienne | nationality f | die Tunesierin, -nen | Tunisian
Turc | nationality m | der Türke, -n; weak | Turk
turc | m sg mass language | das Türkisch, none; bare at=auf gen=Türkisch | Turkish; mass bare
Turque | nationality f | die Türkin, -nen | Turk
Ukrainien | nationality m | der Ukrainer, - | Ukrainian
ukrainien | m sg mass language | das Ukrainisch, none; bare at=auf gen=Ukrainisch | Ukrainian; mass bare
Ukrainienne | nationality f | die Ukrainerin, -nen | Ukrainian
Vietnamien | nationality m | der Vietnamese, -n; weak | Vietnamese person
vietnamien | m sg mass language | das Vietnamesisch, none; bare at=auf gen=Vietnamesisch | Vietnamese; mass bare
Vietnamienne | nationality f | die Vietnamesin, -nen | Vietnamese woman
