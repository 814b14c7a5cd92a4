// Where a lattice's points and words go. The chosen path has lane 0; rivals lie above and below it.

const MARGIN = 24;
const PIXELS_PER_SECOND = 110;
const WIDEST_STEP = 110;
const NARROWEST_STEP = 4;
const TICK_SECONDS = [0.25, 0.5, 1, 2, 5, 10, 30, 60];
const TICK_ROOM = 48;

/** Each point's x. Time stretches wherever a word needs more `room` than it lasts. */
export function placePoints(times, words, leastWidth) {
  const arriving = times.map(() => []);
  for (const word of words) arriving[word.end].push(word);
  const xs = [0];
  for (let point = 1; point < times.length; point++) {
    const step = Math.min((times[point] - times[point - 1]) * PIXELS_PER_SECOND, WIDEST_STEP);
    const needs = arriving[point].map((word) => xs[word.start] + word.room);
    xs.push(Math.max(xs[point - 1] + Math.max(step, NARROWEST_STEP), ...needs));
  }
  const stretch = Math.min(Math.max((leastWidth - 2 * MARGIN) / xs.at(-1), 1), 2);
  return { xs: xs.map((x) => MARGIN + x * stretch), width: xs.at(-1) * stretch + 2 * MARGIN };
}

/** Gives each word a `lane` where it meets no other, near its neighbours. Answers each point's lane. */
export function placeWords(words) {
  const pointLanes = [];
  const taken = new Map();
  for (const word of words) {
    const isFree = (lane) => !taken.get(lane)?.some((other) => other.start < word.end && word.start < other.end);
    const anchors = [pointLanes[word.start], pointLanes[word.end]].filter(Boolean);
    const cost = (lane) => anchors.reduce((sum, anchor) => sum + 2 * Math.abs(lane - anchor), Math.abs(lane));
    const lanes = Array.from({ length: taken.size + 1 }, (_, index) => [index + 1, -index - 1]).flat();
    word.lane = word.chosen ? 0 : lanes.filter(isFree).sort((a, b) => cost(a) - cost(b))[0];
    if (!taken.has(word.lane)) taken.set(word.lane, []);
    taken.get(word.lane).push(word);
    pointLanes[word.start] ??= word.lane;
    pointLanes[word.end] ??= word.lane;
  }
  return pointLanes;
}

/** Round times with their x, leaving out those that would crowd the last. */
export function ticks(times, xs) {
  if (times[0] === null) return [];
  const span = times.at(-1) - times[0];
  const step = TICK_SECONDS.find((seconds) => (seconds / span) * xs.at(-1) >= 1.5 * TICK_ROOM) ?? span / 4;
  if (!(step > 0)) return [];
  const found = [];
  const first = Math.ceil(times[0] / step);
  let point = 1;
  for (let count = 0; count <= span / step; count++) {
    const time = (first + count) * step;
    while (times[point] < time) point++;
    const share = (time - times[point - 1]) / (times[point] - times[point - 1] || 1);
    const x = xs[point - 1] + share * (xs[point] - xs[point - 1]);
    if (x - (found.at(-1)?.x ?? -Infinity) >= TICK_ROOM) found.push({ time, x });
  }
  return found;
}
