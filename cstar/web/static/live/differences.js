// Where sentences differ, word by word.
import { criticalKind, meansOne } from "./critical-words.js";

// An elided word (n', qu') stands alone; hyphens and the marks inside a number do not part a word.
const WORD = /((?:\p{L}{1,2}['’])|[\p{L}\p{M}\p{N}]+(?:(?:[-'’]|(?<=\d)[.,:](?=\d))[\p{L}\p{M}\p{N}]+)*|\?)/u;

/** Words and what lies between them, which has no `key`. */
function pieces(sentence, language) {
  return sentence.split(WORD).map((text, index) => {
    if (index % 2 === 0) return { text };
    const key = text.toLowerCase().replace("’", "'");
    return { text, key, kind: criticalKind(key, language), differs: false };
  });
}

/** The words of each side that are outside a longest common subsequence. */
function unmatched(left, right) {
  const common = Array.from({ length: left.length + 1 }, () => new Uint16Array(right.length + 1));
  for (let l = left.length - 1; l >= 0; l--) {
    for (let r = right.length - 1; r >= 0; r--) {
      const same = left[l].key === right[r].key;
      common[l][r] = same ? common[l + 1][r + 1] + 1 : Math.max(common[l + 1][r], common[l][r + 1]);
    }
  }
  const only = [[], []];
  for (let l = 0, r = 0; l < left.length || r < right.length; ) {
    if (left[l]?.key === right[r]?.key) [l, r] = [l + 1, r + 1];
    else if (r === right.length || (l < left.length && common[l + 1][r] >= common[l][r + 1])) only[0].push(left[l++]);
    else only[1].push(right[r++]);
  }
  return only;
}

/** The critical words that are gone, less one for each of their kind that came. */
function unreplaced(gone, added) {
  const left = gone.filter((word) => word.kind);
  for (const { kind } of added) {
    const at = left.findIndex((word) => word.kind === kind);
    if (at >= 0) left.splice(at, 1);
  }
  return left;
}

/**
 * Compares each sentence with the first. Gives for each its `pieces`, and the critical words that it `lacks`
 * with nothing in their place; and the `kinds` of critical word in which any two differ.
 */
export function compare(sentences, language) {
  const compared = sentences.map((sentence) => ({ pieces: pieces(sentence, language), lacks: [] }));
  const [first, ...others] = compared.map((sentence) => sentence.pieces.filter((piece) => piece.key));
  const kinds = new Set();
  const twins = [];
  others.forEach((other, index) => {
    const [gone, added] = unmatched(first, other);
    const differing = [...gone, ...added];
    const counts = differing.some((word) => word.kind === "number");
    for (const word of differing) {
      word.differs = true;
      if (counts && meansOne(word.key, language)) word.kind = "number";
      if (word.kind) kinds.add(word.kind);
    }
    compared[index + 1].lacks = unreplaced(gone, added).map((word) => word.text);
    const shared = first.filter((word) => !gone.includes(word));
    twins.push(...other.filter((word) => !added.includes(word)).map((word, at) => [word, shared[at]]));
  });
  // A word that a third sentence changes is marked wherever it stands, or its sentence would look safe.
  for (const [word, { differs, kind }] of twins) Object.assign(word, { differs, kind });
  return { sentences: compared, kinds: [...kinds] };
}
