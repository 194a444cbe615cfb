// Gzip writes repeated text as a distance back, of at most 32 kB, and a short one takes fewer bits.
// So pieces that are alike should be neighbours.
import { gzipSync } from 'node:zlib';
import { joinPieces } from './pieces.js';

const WINDOW = 32_000;
/** Three would save 0.2% more, and add half a minute to every build. */
const PASSES = 1;
/** How many neighbouring pieces are moved as one. */
const RUNS = [64, 32, 16, 8, 4, 2, 1];
/** How many new places are tried for a piece. */
const TRIES = 6;
const PHRASE_LENGTH = 10;
/** Phrases overlap, so each counts for less than a word. */
const PHRASE_WEIGHT = 0.3;
const PHRASE_BITS = 28;
const bitsOfWord = ({ length }) => Math.max(length * 4 + 8, 24);
/** A term that more pieces have is always near. */
const COMMON = 60;
/** How many orders are really compressed, of those that the estimate finds at most `SLACK` bits worse. */
const TRIALS = 200;
const SLACK = 30;

/** The words of a text, and the phrases that start at them, with local names made alike. */
function termsIn(text) {
  const alike = text.replace(/\b[a-z]\b/g, 'e');
  const phrases = [...alike.matchAll(/[\w$]+/g)].map(
    ({ index }) => ` ${alike.slice(index, index + PHRASE_LENGTH)}`,
  );
  return new Set([...(text.match(/[A-Za-z_$][\w$]+/g) ?? []), ...phrases]);
}

/**
 * The terms that a few pieces share, with about the `bits` that it takes to spell them out. Those of
 * the same pieces are merged.
 */
function sharedTerms(pieces) {
  const users = new Map();
  pieces.forEach(({ text }, index) => {
    for (const term of termsIn(text)) users.set(term, [...(users.get(term) ?? []), index]);
  });
  const merged = new Map();
  for (const [term, indexes] of users) {
    if (indexes.length === 1 || indexes.length >= COMMON) continue;
    const isPhrase = term.startsWith(' ');
    const sum = merged.get(indexes.join()) ?? { indexes, weight: 0, bits: 0 };
    sum.weight += isPhrase ? PHRASE_WEIGHT : 1;
    sum.bits += isPhrase ? PHRASE_WEIGHT * PHRASE_BITS : bitsOfWord(term);
    merged.set(indexes.join(), sum);
  }
  return [...merged.values()];
}

/** For each piece, the others that it has most in common with. */
function relativesOf(pieces, terms) {
  const scores = pieces.map(() => new Map());
  for (const { indexes, bits } of terms) {
    for (const a of indexes) {
      for (const b of indexes)
        if (a !== b) scores[a].set(b, (scores[a].get(b) ?? 0) + bits / indexes.length);
    }
  }
  return scores.map((score) => [...score.keys()].sort((a, b) => score.get(b) - score.get(a)));
}

/** A function that estimates the bits that the terms take in an order. */
function estimator(pieces, terms) {
  const termsOf = pieces.map(() => []);
  terms.forEach(({ indexes }, term) => indexes.forEach((index) => termsOf[index].push(term)));
  const lengths = pieces.map(({ text }) => text.length);
  const weights = Float64Array.from(terms, ({ weight }) => weight);
  const spelled = Float64Array.from(terms, ({ bits }) => bits);
  // Rounded, so that every machine makes the same file.
  const repeated = Float32Array.from({ length: WINDOW / 16 }, (_, step) => Math.log2(step + 1) + 9);
  const lastSeen = new Int32Array(terms.length);

  return (order) => {
    lastSeen.fill(-WINDOW);
    let position = 0;
    let total = 0;
    for (const index of order) {
      const middle = position + (lengths[index] >> 1);
      const own = termsOf[index];
      for (let at = 0; at < own.length; at++) {
        const term = own[at];
        const distance = middle - lastSeen[term];
        total += distance < WINDOW ? weights[term] * repeated[distance >> 4] : spelled[term];
        lastSeen[term] = middle;
      }
      position += lengths[index];
    }
    return total;
  };
}

/** Moves runs of pieces next to their relatives, and keeps each move that the estimate favours. */
function improve(first, relatives, estimate) {
  let order = first;
  let least = estimate(order);

  const tryMoving = (start, length) => {
    const run = order.slice(start, start + length);
    const rest = order.toSpliced(start, length);
    const nearest = run.flatMap((index) => relatives[index].slice(0, length > 1 ? 3 : TRIES));
    const places = [...new Set(nearest)]
      .map((index) => rest.indexOf(index))
      .filter((place) => place >= 0 && Math.abs(place - start) >= length)
      .slice(0, TRIES + length / 2);
    for (const place of places) {
      const moved = rest.toSpliced(place > start ? place : place + 1, 0, ...run);
      const bits = estimate(moved);
      if (bits < least) [order, least] = [moved, bits];
    }
  };
  for (let pass = 0; pass < PASSES; pass++) {
    for (const length of RUNS) {
      const step = Math.ceil(length / 2);
      for (let start = pass % length; start < order.length; start += step) tryMoving(start, length);
    }
  }
  return order;
}

/** Holds each piece back until those that it needs have come. */
function withNeedsMet(order, needs) {
  const placed = new Set();
  const isDue = (index) => !placed.has(index) && needs[index].every((other) => placed.has(other));
  while (placed.size < order.length) {
    const next = order.find(isDue);
    if (next === undefined) throw new Error('Some pieces of the bundle need each other.');
    placed.add(next);
  }
  return [...placed];
}

function meetsNeeds(order, needs) {
  const places = new Int32Array(order.length);
  order.forEach((index, place) => (places[index] = place));
  return order.every((index, place) => needs[index].every((other) => places[other] < place));
}

function analyse(pieces) {
  const terms = sharedTerms(pieces);
  return {
    relatives: relativesOf(pieces, terms),
    estimate: estimator(pieces, terms),
    needs: pieces.map((piece) => piece.needs.map((other) => pieces.indexOf(other))),
  };
}

/** The pieces in an order that compresses well, each after those that it `needs`. */
export function orderForGzip(pieces) {
  const { relatives, estimate, needs } = analyse(pieces);
  // A search that heeds the needs from its start gets stuck sooner.
  const ideal = improve([...pieces.keys()], relatives, estimate);
  const best = improve(withNeedsMet(ideal, needs), relatives, (order) =>
    meetsNeeds(order, needs) ? estimate(order) : Infinity,
  );
  return best.map((index) => pieces[index]);
}

/** Improves on a good order by asking gzip itself, which is too slow for the whole search. */
export function refineOrder(pieces) {
  const { relatives, estimate, needs } = analyse(pieces);
  const piecesIn = (order) => order.map((index) => pieces[index]);
  let best = { bytes: Infinity, bits: Infinity };
  let trials = 0;
  const weigh = (order) => {
    if (trials === TRIALS || !meetsNeeds(order, needs)) return Infinity;
    const bits = estimate(order);
    if (bits > best.bits + SLACK) return Infinity;
    trials++;
    const bytes = gzipSync(joinPieces(piecesIn(order)), { level: 9 }).length;
    if (bytes < best.bytes) best = { bytes, bits };
    return bytes;
  };
  return piecesIn(improve([...pieces.keys()], relatives, weigh));
}
