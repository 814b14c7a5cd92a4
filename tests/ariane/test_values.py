"""Numbers, prices, dates, times, names and negations keep their values, whatever the frame.

The expected German comes from num2words and from a reader of clock times, not from the lingware.
"""

import random
import re

import pytest
from num2words import num2words

MONTHS = {
    "janvier": "Januar", "février": "Februar", "mars": "März", "avril": "April", "mai": "Mai",
    "juin": "Juni", "juillet": "Juli", "août": "August", "septembre": "September",
    "octobre": "Oktober", "novembre": "November", "décembre": "Dezember",
}  # fmt: skip
REGIONAL_TENS = {70: "septante", 80: "huitante", 90: "nonante"}
# The last setting cannot be analysed in full.
SETTINGS = ["{}.", "Bonjour, {}, merci.", "Je crois que {}.", "Euh {}", "Le avec, {}."]
NEGATION = re.compile(r"\b(?:nicht|kein|nie\b|niemand|nirgend|weder|ohne)", re.IGNORECASE)


@pytest.fixture
def generator(request):
    return random.Random(request.node.name)


@pytest.fixture
def german(engine, generator):
    """Translate a clause in one of the settings; return the French used and the German."""

    def translate(clause):
        text = generator.choice(SETTINGS).format(clause)
        text = re.sub(r"\bque (?=[ieo])", "qu'", text)
        return text, engine.translate_text(text)[0].translation

    return translate


def french(value, **options):
    return num2words(value, lang="fr", **options)


def plain(words):
    """Both hundert and einhundert are right."""
    return re.sub(r"ein(?=hundert)|\bein(?=tausend)", "", words.lower())


def spelt(value, **options):
    return plain(num2words(value, lang="de", **options))


def says(translation, pattern):
    return re.search(rf"(?<![\w,]){pattern}(?!\w)", plain(translation))


def test_every_small_number_and_many_large_ones(engine, generator):
    large = (generator.randrange(2, 10**size) for size in [3, 4, 6] * 50)
    for value in (*range(2, 201), *large):
        [rendering] = engine.translate_text(f"C'est le numéro {french(value)}.")
        assert plain(rendering.translation).endswith(f" {spelt(value)}."), value


def test_counts(german, generator):
    frames = [
        "nous sommes {} personnes",
        "je voudrais {} billets",
        "il reste {} places",
        "nous n'avons que {} chambres",
        "la gare est à {} mètres",
        "j'ai réservé pour {} nuits",
        "je suis dans la chambre {}",
    ]
    for _ in range(150):
        value = generator.randrange(2, generator.choice([20, 100, 3000]))
        if value % 100 == 1:  # hundertein Tage, but Zimmer hunderteins
            continue
        in_words = generator.random() < 0.7
        text, result = german(generator.choice(frames).format(french(value) if in_words else value))
        assert says(result, spelt(value) if in_words else value), (text, result)


def test_belgian_and_swiss_tens(german):
    for value in range(70, 100):
        units = {0: "", 1: " et un"}.get(value % 10, f"-{french(value % 10)}")
        text, result = german(f"ça coûte {REGIONAL_TENS[value // 10 * 10]}{units} francs")
        assert says(result, f"{spelt(value)} franken"), (text, result)


def test_ordinals(german):
    for value in range(2, 60):
        text, result = german(f"c'est au {french(value, to='ordinal')} étage")
        assert says(result, spelt(value, to="ordinal") + "n"), (text, result)


def test_prices(german, generator):
    frames = ["ça fait {}", "la chambre coûte {}", "j'ai payé {}", "il y a un supplément de {}"]
    for _ in range(120):
        euros, cents = (
            generator.randrange(2, 100) * generator.choice([1, 10]),
            generator.randrange(5, 100),
        )
        said, expected = generator.choice(
            [
                (f"{french(euros)} euros {french(cents)}", f"{spelt(euros)} euro {spelt(cents)}"),
                (f"{euros},{cents:02} €", f"{euros},{cents:02} euro"),
                (f"{euros} euros {cents}", f"{euros} euro {cents}"),
            ]
        )
        text, result = german(generator.choice(frames).format(said))
        assert says(result, expected), (text, result)


def test_dates(german, generator):
    frames = {
        "nous arrivons le {}": "am",
        "les horaires d'été commencent le {}": "am",
        "je reste jusqu'au {}": "bis zum",
        "la piscine est ouverte à partir du {}": "ab dem",
    }
    for _ in range(120):
        day, year = generator.randrange(1, 29), generator.randrange(1950, 2040)
        month, frame = generator.choice(list(MONTHS)), generator.choice(list(frames))
        if generator.random() < 0.3:
            said, expected = f"{day} {month} {year}", rf"{day}\. {MONTHS[month]} {year}"
        else:
            said = f"{french(day) if day > 1 else 'premier'} {month} {french(year)}"
            expected = f"{spelt(day, to='ordinal')}n {MONTHS[month]} {spelt(year, to='year')}"
        text, result = german(frame.format(said))
        assert says(result, f"{frames[frame]} {expected.lower()}"), (text, result)


def clock_minutes(translation):
    """The time of day that a German sentence names, in minutes from 0:00."""
    values = {spelt(value): value for value in range(60)} | {"ein": 1, "viertel": 15}
    text = " ".join(str(values.get(word, word)) for word in re.findall(r"\w+", translation.lower()))
    if found := re.search(r"halb (\d+)", text):
        return int(found[1]) * 60 - 30
    if found := re.search(r"(\d+) (vor|nach) (\d+)", text):
        return int(found[3]) * 60 + int(found[1]) * (1 if found[2] == "nach" else -1)
    if found := re.search(r"(\d+) (\d+) uhr", text) or re.search(r"(\d+) uhr(?: (\d+))?", text):
        return int(found[1]) * 60 + int(found[2] or 0)
    return None


def test_times_of_day(german, generator):
    frames = ["le train part à {}", "il est {}", "le bar est ouvert jusqu'à {}", "je viens vers {}"]
    offsets = {"": 0, " et quart": 15, " et demie": 30, " moins le quart": -15}
    offsets |= {f" moins {french(m)}": -m for m in (5, 10, 20, 25)}
    offsets |= {f" {french(m)}": m for m in (5, 10, 21, 35, 45, 59)}
    hours = {f"{french(h)} heures": h for h in range(2, 24) if h != 21}
    hours |= {"une heure": 1, "vingt et une heures": 21, "midi": 12, "minuit": 0}
    for _ in range(250):
        hour, offset = generator.choice(list(hours)), generator.choice(list(offsets))
        if hour in ("midi", "minuit") and not offset:
            continue
        text, result = german(generator.choice(frames).format(hour + offset))
        minutes, expected = clock_minutes(result), hours[hour] * 60 + offsets[offset]
        assert minutes is not None, (text, result)
        # Only the twelve-hour clock may be read in either half of the day.
        assert (minutes - expected) % (720 if hours[hour] <= 12 else 1440) == 0, (text, result)
        assert ("nachts" in result) == (hour == "minuit"), (text, result)


def test_a_length_of_time_is_no_clock_time(german, generator):
    frames = ["le trajet dure {}", "nous partons dans {}", "j'ai dormi pendant {}"]
    for hours in range(2, 13):
        for said, expected in {
            "": f"{spelt(hours)} stunden",
            " et demie": f"{spelt(hours)}einhalb stunden",
            " et quart": f"{spelt(hours)} stunden und fünfzehn minuten",
            " vingt": f"{spelt(hours)} stunden und zwanzig minuten",
        }.items():
            text, result = german(generator.choice(frames).format(f"{french(hours)} heures{said}"))
            assert says(result, expected), (text, result)


def test_a_telephone_number_is_right_or_marked_as_doubtful(engine, generator):
    frames = ["Mon numéro est le {}.", "Vous pouvez me joindre au {}."]
    for _ in range(80):
        # After a round ten, a small pair could be heard as its units.
        pairs = [generator.choice([p for p in range(21, 100) if p % 10]) for _ in range(4)]
        said = " ".join(["zéro six", *map(french, pairs)])
        [rendering] = engine.translate_text(generator.choice(frames).format(said))
        is_right = says(rendering.translation, " ".join(["null sechs", *map(spelt, pairs)]))
        has_two_readings = "-quatre vingt" in said
        assert is_right or (has_two_readings and not rendering.complete), (said, rendering)


@pytest.mark.parametrize("name", ["Petit", "Boulanger", "Leblanc", "Roux", "Fontaine", "Marchand"])
def test_a_surname_is_not_translated(german, name):
    for frame in ["je suis Monsieur {}", "c'est au nom de Madame {}", "Monsieur {} est arrivé"]:
        text, result = german(frame.format(name))
        assert re.search(rf"(Herrn?|Frau) {name}\b", result), (text, result)


NEGATED = [
    "je {ne}fume pas",
    "je {ne}peux pas venir demain",
    "nous {ne}prenons pas de dessert",
    "je {ne}vois rien",
    "je {ne}connais personne ici",
    "il {ne}mange jamais de viande",
    "il {ne}dit jamais rien",
    "nous {ne}voyons aucun taxi",
    "la douche {ne}marche pas du tout",
    "le taxi {ne}vient toujours pas",
    "je {ne}suis pas encore prêt",
    "vous {ne}devez pas payer",
    "je {ne}veux pas de café non plus",
    "je {ne}viens pas de manger",
    "je {ne}suis pas en train de dormir",
    "la clé ne marche plus",
    "je ne veux plus rien",
    "personne ne répond",
    "rien ne marche",
    "je ne bois ni vin ni bière",
    "je préfère ne pas attendre",
    "il est parti sans payer",
    "il est parti sans rien dire",
    "je voudrais une chambre sans balcon",
]


@pytest.mark.parametrize("clause", NEGATED)
def test_one_negation_stays_exactly_one(german, clause):
    for ne in ["ne ", ""] * 5:
        text, result = german(clause.format(ne=ne))
        assert len(NEGATION.findall(result)) == 1, (text, result)


@pytest.mark.parametrize(
    "clause",
    [
        "je n'ai que dix euros",
        "il ne reste plus que deux places",
        "le musée n'ouvre qu'à dix heures",
        "nous ne prenons que les cartes",
    ],
)
def test_ne_que_restricts_and_does_not_negate(german, clause):
    for _ in range(6):
        text, result = german(clause)
        assert says(result, "(nur|erst)") and not NEGATION.search(result), (text, result)


@pytest.mark.parametrize("clause", ["il ne faut pas fumer", "vous ne devez rien toucher"])
def test_a_ban_does_not_become_a_choice(german, clause):
    text, result = german(clause)
    assert says(result, "(darf|dürfen)"), (text, result)
