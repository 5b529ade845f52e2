// Finds the terms that a typed word may mean. The build has stemmed the site's words, so nothing is stemmed here.
import { reverse } from './search-files.js';

// How close each kind of match is, where the word itself has 1.
const OTHER_ENDING = 0.8;
const TYPING_ERROR = 0.7;
export const IN_COMPOUND = 0.5;
/** A longer word counts for less if the typed one is a word too. It gains up to 0.3 by the share of it that was typed. */
const COMPLETION = { ofWord: 0.1, ofFragment: 0.45 };

const SHORTEST_STEM = 3;
const LONGEST_ENDING = 5;
const SHORTEST_GUESSED = 4;
/** How many files of words one look-up may fetch, and how many of terms for an unknown word. */
const MOST_FILES = 3;

/** Whether a letter was left out, added, replaced, or swapped with its neighbour. */
function differByOneError(a, b) {
  if (Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const agree = (skipA, skipB) => a.slice(at + skipA) === b.slice(at + skipB);
  return agree(1, 1) || agree(0, 1) || agree(1, 0) || (agree(2, 2) && a.slice(at, at + 2) === reverse(b.slice(at, at + 2)));
}

/** How much of the word is the key, if the rest can be an ending: "Prüfung|en", "run|ning", and "mak|ing" for "make". */
function lengthBeforeEnding(word, key) {
  const root = word.startsWith(key) ? key : key.replace(/[eiy]$/, '');
  if (root.length < SHORTEST_STEM || !word.startsWith(root) || root === word) return 0;
  const ending = word.slice(root.length + (word[root.length] === root.at(-1)));
  const isEnding = ending.length <= Math.min(LONGEST_ENDING, Math.max(3, root.length - 1)) && /^[\p{L}\p{M}]*$/u.test(ending);
  return isEnding && (root === key || /^[aeiouy]/.test(ending)) ? root.length : 0;
}

async function withOtherEnding(files, word) {
  const start = word.slice(0, Math.max(SHORTEST_STEM, word.length - LONGEST_ENDING - 1));
  const entries = await files.beginning(start, MOST_FILES - 1, word);
  const longest = Math.max(1, ...entries.map(({ key }) => lengthBeforeEnding(word, key)));
  return entries.filter(({ key }) => lengthBeforeEnding(word, key) === longest);
}

/** The index lists the compounds of the site's own words. This finds those of a word that never stands alone. */
async function asEndOfCompounds(files, word) {
  for (let length = word.length; length >= Math.max(SHORTEST_GUESSED, word.length - 2); length--) {
    const entries = (await files.ending(word.slice(0, length), MOST_FILES - 1)).filter(({ key }) => key.length >= length + 3);
    if (entries.length) return entries;
  }
  return [];
}

/** An error leaves one half of the word as it is. */
async function withOneError(files, word) {
  const half = word.length >> 1;
  const entries = await Promise.all([
    files.beginning(word.slice(0, half), MOST_FILES, word),
    files.ending(word.slice(half + 1), MOST_FILES, word),
  ]);
  return entries.flat().filter(({ key }) => differByOneError(word, key));
}

/** Keeps the closest meanings, and of the others as many as lie in the same files or in `spare` more. */
function affordable(files, meanings, spare) {
  const needed = new Set();
  const terms = new Map();
  const worth = meaning => meaning.closeness === 1 ? Infinity : meaning.closeness * (8 + meaning.weight);
  for (const { term, closeness } of meanings.sort((a, b) => worth(b) - worth(a))) {
    const file = files.fileOfTerm(term);
    if (closeness === 1 || needed.has(file) || spare-- > 0) {
      needed.add(file);
      terms.set(term, Math.max(closeness, terms.get(term) ?? 0));
    }
  }
  return terms;
}

/** The closeness of each term that a folded word may mean. `isExact` allows no guess; the last word of a query may be unfinished. */
export async function lookUp(files, word, { isExact, isLast, isPart }) {
  const close = closeness => entry => ({ ...entry, closeness });
  const entries = await files.beginning(isExact ? `${word} ` : word, isLast ? MOST_FILES - 1 : 1, `${word} \uffff`);
  const meanings = entries.filter(({ key }) => key === word).map(close(1));
  const isKnown = meanings.length > 0;
  if (isExact) return affordable(files, meanings, 0);
  for (const entry of entries.filter(({ key }) => key !== word)) {
    meanings.push(close((isKnown ? COMPLETION.ofWord : COMPLETION.ofFragment) + 0.3 * word.length / entry.key.length)(entry));
  }
  if (!isKnown && word.length >= SHORTEST_GUESSED && !/\d/.test(word)) {
    const isFragment = meanings.length > 0;
    const [endings, compounds, corrections] = await Promise.all([
      withOtherEnding(files, word),
      files.contents.hasCompounds ? asEndOfCompounds(files, word) : [],
      isFragment || isPart ? [] : withOneError(files, word),
    ]);
    meanings.push(...endings.map(close(isFragment ? OTHER_ENDING / 2 : OTHER_ENDING)), ...compounds.map(close(IN_COMPOUND)));
    if (!compounds.some(({ key }) => key.endsWith(word))) meanings.push(...corrections.map(close(TYPING_ERROR)));
  }
  return affordable(files, meanings, isKnown ? Number(!!isLast) : MOST_FILES);
}

/** Two words of the site that the typed one is joined from, perhaps with letters between them: "Sonne|n|finsternis". */
export async function split(files, word) {
  const heads = (await files.beginning(word.slice(0, 2), MOST_FILES, word))
    .map(({ key }) => key).filter(key => word.startsWith(key) && word.length - key.length >= SHORTEST_STEM);
  for (const head of [...new Set(heads)].sort((a, b) => b.length - a.length).slice(0, 2)) {
    const rest = word.slice(head.length);
    for (const tail of new Set([rest, files.contents.hasCompounds ? rest.replace(/^e?[ns]/, '') : rest])) {
      if (tail.length >= SHORTEST_STEM && (await files.beginning(`${tail} `, 1)).length) return [head, tail];
    }
  }
  return [];
}
