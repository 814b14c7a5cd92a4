// The words whose mishearing does most harm, by language and kind. They include the recogniser's own list.

const LISTS = {
  fr: {
    number: `zéro deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize vingt vingts
      trente quarante cinquante soixante septante huitante octante nonante cent cents mille million millions
      premier première deuxième second seconde troisième quatrième cinquième demi demie quart moins`,
    date: `janvier février mars avril mai juin juillet août septembre octobre novembre décembre
      lundi mardi mercredi jeudi vendredi samedi dimanche midi minuit hier aujourd'hui demain`,
    negation: "ne n' non pas plus jamais rien aucun aucune sans ni",
  },
};
// Articles as well as numbers: they count only where a rival has another number.
const ONES = { fr: ["un", "une"] };

const kindsByWord = (lists) =>
  new Map(Object.entries(lists).flatMap(([kind, words]) => words.split(/\s+/).map((word) => [word, kind])));
const KINDS = Object.fromEntries(Object.entries(LISTS).map(([language, lists]) => [language, kindsByWord(lists)]));

/** "number", "date", "negation" or null, for a word in lower case. */
export function criticalKind(word, language) {
  if (/\d/.test(word)) return "number";
  return word.split("-").map((part) => KINDS[language]?.get(part)).find(Boolean) ?? null;
}

export const meansOne = (word, language) => ONES[language]?.includes(word) ?? false;
