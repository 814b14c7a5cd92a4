"""Numbers, prices, dates, times, names and negations keep their values, whatever the frame.

The English is read back into figures by the small reader below, which shares no code with ITS-2.
"""

import calendar
import random
import re

import pytest
from num2words import num2words

MONTHS = "janvier février mars avril mai juin juillet août septembre octobre novembre décembre"
SMALL = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen"
)
TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
VALUES = {word: value for value, word in enumerate(SMALL.split())}
VALUES |= {word: value * 10 for value, word in enumerate(TENS.split(), 2)}
ORDINALS = {"first": 1, "second": 2, "third": 3, "fifth": 5, "eighth": 8, "ninth": 9, "twelfth": 12}
ORDINALS |= {re.sub("y$", "ie", word) + "th": value for word, value in VALUES.items()}
# The last setting cannot be analysed in full.
SETTINGS = ["{}.", "Bonjour, {}, merci.", "Je crois que {}.", "Euh {}", "Le avec, {}."]
NEGATION = re.compile(r"n't|\b(?:not|no|never|nothing|nobody|none|neither|without)\b")


def in_figures(english):
    """`Two hundred and five euros on the twenty-first` gives `205 euros on the 21th`."""

    def figure(word):
        parts = word[0].split("-")
        if not all(part in VALUES or part in ORDINALS for part in parts):
            return word[0]
        return str(sum((VALUES | ORDINALS)[p] for p in parts)) + "th" * (parts[-1] in ORDINALS)

    text = re.sub(r"[a-z-]+", figure, english.lower())
    text = re.sub(r"(?<=\d)(st|nd|rd)\b", "th", text)
    for word, scale in (("hundred", 100), ("thousand", 1000)):
        text = re.sub(
            rf"(\d+) {word}(?: (?:and )?(\d+))?",
            lambda found, scale=scale: str(int(found[1]) * scale + int(found[2] or 0)),
            text,
        )
    return text


def french(value, **options):
    return num2words(value, lang="fr", **options)


def figures(english):
    return re.findall(r"\d+(?:\.\d+)?(?:th)?", english)


@pytest.fixture
def generator(request):
    return random.Random(request.node.name)


@pytest.fixture
def english(its2, generator):
    """Translate a clause in one of the settings; return the French and the English in figures."""

    def translate(clause, setting=None):
        text = (setting or generator.choice(SETTINGS)).format(clause)
        text = re.sub(r"\bque (?=[ieo])", "qu'", text)
        return text, in_figures(its2.translate_text(text).translation)

    return translate


def test_counts_and_room_numbers(english, generator):
    frames = [
        "nous sommes {} personnes",
        "je voudrais {} billets",
        "il reste {} places",
        "nous n'avons que {} chambres",
        "la gare est à {} mètres",
        "j'ai réservé pour {} nuits",
        "je suis dans la chambre {}",
        "ma chambre est la {}",
        "c'est le numéro {}",
        "prenez le {}",
    ]
    for _ in range(150):
        value = generator.randrange(2, generator.choice([20, 100, 3000, 900_000]))
        said = french(value) if generator.random() < 0.7 else value
        text, result = english(generator.choice(frames).format(said))
        assert figures(result) == [str(value)], (text, result)


def test_belgian_and_swiss_tens(english):
    tens = {7: "septante", 8: "huitante", 9: "nonante"}
    for value in range(70, 100):
        units = {0: "", 1: " et un"}.get(value % 10, f"-{french(value % 10)}")
        text, result = english(f"ça coûte {tens[value // 10]}{units} francs")
        assert figures(result) == [str(value)], (text, result)


def test_ordinals(english):
    for value in range(1, 100):
        said = french(value, to="ordinal").replace("vingtsième", "vingtième")
        text, result = english(f"c'est au {said} étage")
        assert figures(result) == [f"{value}th"], (text, result)


def test_decimals(english, generator):
    for _ in range(30):
        whole, part = generator.randrange(40), generator.randrange(1, 10)
        said = generator.choice([f"{whole},{part}", f"{french(whole)} virgule {french(part)}"])
        text, result = english(f"la valise pèse {said} kilos")
        assert figures(result.replace(" point ", ".")) == [f"{whole}.{part}"], (text, result)


def test_prices(english, generator):
    frames = ["ça fait {}", "la chambre coûte {}", "j'ai payé {}", "il y a un supplément de {}"]
    for _ in range(80):
        euros = generator.randrange(2, 100) * generator.choice([1, 10])
        cents = generator.randrange(5, 100)
        said, expected = generator.choice(
            [
                (f"{french(euros)} euros {french(cents)}", f"{euros} euros {cents}"),
                (f"{euros},{cents:02} €", f"{euros}.{cents:02} euros"),
                (f"{euros} euros {cents}", f"{euros} euros {cents}"),
            ]
        )
        text, result = english(generator.choice(frames).format(said))
        assert expected in result and figures(result) == figures(expected), (text, result)


def test_dates_and_years(english, generator):
    frames = {
        "nous arrivons le {}": "on",
        "les travaux commencent le {}": "on",
        "je reste jusqu'au {}": "until",
        "la piscine est ouverte à partir du {}": "from",
    }
    for _ in range(80):
        day, year = generator.randrange(1, 29), generator.randrange(1950, 2040)
        number, month = generator.choice(list(enumerate(MONTHS.split(), 1)))
        name, frame = calendar.month_name[number].lower(), generator.choice(list(frames))
        if generator.random() < 0.3:
            said, expected = f"{day} {month} {year}", f"{name} {day}th, {year}"
        else:
            said = f"{french(day) if day > 1 else 'premier'} {month} {french(year)}"
            expected = f"the {day}th of {name} {year}"
        text, result = english(frame.format(said))
        result = re.sub(r"\b(19|20) (\d\d)\b", r"\1\2", result)
        assert f"{frames[frame]} {expected}" in result, (text, result)


def clock_minutes(text):
    """The time of day that an English sentence names, in minutes from 0:00."""
    text = re.sub(r"noon\b", "12", text).replace("midnight", "0")
    text = text.replace("a quarter", "15").replace("half", "30")
    afternoon = 720 * ("p.m." in text)
    if found := re.search(r"(\d+) (?:minutes )?(past|to) (\d+)", text):
        return afternoon + int(found[3]) * 60 + int(found[1]) * (1 if found[2] == "past" else -1)
    found = re.search(r"(\d+)(?:(?::| oh | )(\d+))?", text)
    return afternoon + int(found[1]) * 60 + int(found[2] or 0)


def test_times_of_day(english, generator):
    frames = ["le train part à {}", "il est {}", "le bar est ouvert jusqu'à {}", "je viens vers {}"]
    offsets = {"": 0, " et quart": 15, " et demie": 30, " moins le quart": -15}
    offsets |= {f" moins {french(m)}": -m for m in (5, 10, 20, 25)}
    offsets |= {f" {french(m)}": m for m in (5, 10, 21, 35, 45, 59)}
    hours = {f"{french(h)} heures": h for h in range(2, 24) if h != 21}
    hours |= {"une heure": 1, "vingt et une heures": 21, "midi": 12, "minuit": 0}
    for _ in range(200):
        hour, offset = generator.choice(list(hours)), generator.choice(list(offsets))
        text, result = english(generator.choice(frames).format(hour + offset))
        assert "hour" not in result, (text, result)
        assert clock_minutes(result) == hours[hour] * 60 + offsets[offset], (text, result)


@pytest.mark.parametrize(
    "frame", ["le trajet dure {}", "nous partons dans {}", "j'ai dormi pendant {}", "il faut {}"]
)
def test_a_length_of_time_is_no_clock_time(english, frame):
    for hours in (2, 5, 8, 12, 14):
        for said, expected in {
            "": f"{hours} hours",
            " et demie": f"{hours} and a half hours",
            " et quart": f"{hours} and a quarter hours",
            " vingt": f"{hours} hours and 20 minutes",
        }.items():
            text, result = english(frame.format(f"{french(hours)} heures{said}"))
            assert expected in result, (text, result)


def test_telephone_numbers(english, generator):
    frames = ["mon numéro est le {}", "vous pouvez me joindre au {}"]
    for _ in range(40):
        # A round ten, or a four before a twenty, could be grouped in another way.
        pairs = generator.choices([p for p in range(21, 100) if p % 10 not in (0, 4)], k=4)
        said = " ".join(["zéro six", *map(french, pairs)])
        text, result = english(generator.choice(frames).format(said))
        assert figures(result) == ["0", "6", *map(str, pairs)], (text, result)
        typed = " ".join(["06", *map(str, pairs)])
        text, result = english(generator.choice(frames).format(typed))
        assert figures(result) == typed.split(), (text, result)


@pytest.mark.parametrize("name", ["Petit", "Boulanger", "Leblanc", "Roux", "Fontaine", "Marchand"])
def test_a_surname_is_not_translated(english, name):
    for frame in ["je suis Monsieur {}", "c'est au nom de Madame {}", "Monsieur {} est arrivé"]:
        text, result = english(frame.format(name))
        assert re.search(rf"mr?s?\. {name.lower()}\b", result), (text, result)


@pytest.mark.parametrize(
    "clause",
    [
        "je {ne}fume pas",
        "je {ne}peux pas venir demain",
        "nous {ne}prenons pas de dessert",
        "je {ne}vois rien",
        "je {ne}connais personne ici",
        "je {ne}veux parler à personne",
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
        "je ne veux plus rien manger",
        "je ne viendrai plus jamais",
        "je n'ai plus aucun billet",
        "je ne vois jamais personne",
        "personne ne répond",
        "personne ne dit rien",
        "personne ne vient jamais",
        "rien ne marche",
        "rien ne marche plus",
        "aucun train ne part",
        "je ne bois ni vin ni bière",
        "je préfère ne pas attendre",
        "il est parti sans payer",
        "il est parti sans rien dire",
        "il est parti sans aucun bagage",
        "je voudrais une chambre sans balcon",
    ],
)
def test_one_negation_stays_exactly_one(english, clause):
    for said in dict.fromkeys([clause.format(ne="ne "), clause.format(ne="")]):
        for setting in SETTINGS:
            text, result = english(said, setting)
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
def test_ne_que_restricts_and_does_not_negate(english, clause):
    for setting in SETTINGS:
        text, result = english(clause, setting)
        assert "only" in result and not NEGATION.search(result), (text, result)


@pytest.mark.parametrize(
    "clause",
    [
        "il ne faut pas fumer",
        "vous ne devez rien toucher",
        "il ne faut jamais courir",
        "il ne faut pas que vous partiez",
        "il ne faudra pas fumer",
        "il ne fallait pas payer",
    ],
)
def test_a_ban_does_not_become_a_choice(english, clause):
    text, result = english(clause)
    assert re.search("must|should", result), (text, result)
    assert len(NEGATION.findall(result)) == 1, (text, result)
