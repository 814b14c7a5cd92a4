"""One menu from those of a long turn's sentences."""

import math
from collections.abc import Collection, Sequence

from whiteboard import limits
from whiteboard.merge import critical_words
from whiteboard.messages import Menu, Reading, Status


def join(menus: Sequence[Menu], critical: Collection[str], confidence: float) -> Menu:
    """The best of every sentence, then readings that differ from that in one sentence."""
    if failure := next((menu for menu in menus if not menu.readings), None):
        return failure
    best = [menu.readings[0] for menu in menus]
    rivals = [(index, rival) for index, menu in enumerate(menus) for rival in menu.readings[1:]]
    rivals.sort(key=lambda item: -item[1].confidence / max(best[item[0]].confidence, 1e-3))
    weighty: dict[object, int] = {}
    for place, (index, rival) in enumerate(rivals):
        said = critical_words(rival.french, critical)
        if said != critical_words(best[index].french, critical):
            weighty.setdefault((index, said), place)
    seated = list(dict.fromkeys([*weighty.values(), *range(len(rivals))]))[: limits.READINGS - 1]
    variants = (
        [*best[:index], rival, *best[index + 1 :]]
        for index, rival in map(rivals.__getitem__, sorted(seated))
    )
    statuses = {menu.status for menu in menus}
    status: Status = statuses.pop() if len(statuses) == 1 else "partial"
    return Menu(
        status=status,
        readings=tuple(_whole(sentences, confidence) for sentences in (best, *variants)),
        gaps={language: gap for menu in menus for language, gap in menu.gaps.items()},
    )


def _whole(sentences: Sequence[Reading], confidence: float) -> Reading:
    languages = dict.fromkeys(language for each in sentences for language in each.translations)
    return Reading(
        french=" ".join(each.french for each in sentences),
        phonetic=" ".join(each.phonetic for each in sentences if each.phonetic),
        translations={
            # A sentence that an engine failed on stays visible, in French.
            language: " ".join(s.translations.get(language, f"⟨{s.french}⟩") for s in sentences)
            for language in languages
        },
        confidence=round(confidence * math.prod(each.confidence for each in sentences), 3),
        unknown=tuple(dict.fromkeys(word for each in sentences for word in each.unknown)),
        complete=all(each.complete for each in sentences),
        partial=tuple(dict.fromkeys(language for each in sentences for language in each.partial)),
        interchange=tuple(unit for each in sentences for unit in each.interchange),
        interchange_complete=all(each.interchange_complete for each in sentences),
        record=sentences[-1].record,
    )
