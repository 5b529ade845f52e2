// Answers a query with sections, best first.
import { Files } from './search-files.js';
import { IN_COMPOUND, lookUp, split } from './search-lookup.js';
import { holds, mark, parse, tokens } from './search-words.js';

// What a word is worth in each place. Text gives less than 1, by BM25; a name gives up to twice its worth, by the word's share of it.
const TITLE = 1.2;
const HEADING = 1;
const KEYWORD = 1.5;
const SAME_SPELLING = 0.2;
/** In the title or a heading above the section. */
const ABOVE = 0.8;

// Factors.
const WORD_ELSEWHERE_ON_PAGE = 0.3;
const WORDS_IN_A_ROW = 1.3;
const FURTHER_SECTION_OF_PAGE = 0.7;
const PARTS = { ofHyphenated: 0.8, ofIdentifier: 0.1 };

const MOST_WORDS = 16;
/** A longer query does without its stop words, whose lists are the longest. */
const MOST_WORDS_WITH_STOP_WORDS = 3;
/** How many sections are read for each one shown, to see whether they hold a phrase. */
const CHECKS_PER_RESULT = 1.5;
const ALL_BELOW = 63;

function textScore(count, lengthClass) {
  const length = 12 << lengthClass;
  return count / (count + 1.2 * (0.5 + 0.5 * length / 100));
}

/** Where one word of the query stands. */
class Matches {
  /** By section: `{ score, isNamed, marks }`. */
  hits = new Map();
  /** By section, the score of the word in a name above it. */
  above = new Map();
  /** What to show as found: whole words, and pieces of words. */
  forms = new Set();
  pieces = new Set();

  static async of(files, spelling, terms, isExact) {
    const matches = new Matches();
    await Promise.all([...terms].map(async ([term, closeness]) => {
      for (const list of await files.lists(term, !isExact && closeness > IN_COMPOUND)) {
        if (list.isInCompounds) matches.pieces.add(term);
        else list.forms.forEach(form => matches.forms.add(form));
        matches.read(files, list, closeness * (list.isInCompounds ? IN_COMPOUND : 1), mark(spelling));
      }
    }));
    return matches;
  }

  read(files, list, closeness, ownMark) {
    const names = new Map();
    list.readNames((section, size, spelling, below) => {
      const page = files.pageOf[section];
      const score = size ? (files.tops[page] === section ? TITLE : HEADING) * (1 + 1 / size) : KEYWORD;
      names.set(section, Math.max(names.get(section) ?? 0, score + (spelling === ownMark ? SAME_SPELLING : 0)));
      for (let next = section + 1; files.pageOf[next] === page && (below === ALL_BELOW || next <= section + below); next++) {
        this.addAbove(next, closeness * ABOVE);
      }
    });
    list.readText((section, count, lengthClass, marks) => {
      const name = names.get(section) ?? 0;
      this.add(section, { score: closeness * (name + textScore(count, lengthClass)), isNamed: name > 0, marks });
    });
    names.forEach((name, section) => this.add(section, { score: closeness * name, isNamed: true, marks: [] }));
  }

  add(section, hit) {
    const other = this.hits.get(section);
    this.hits.set(section, !other ? hit : {
      score: Math.max(hit.score, other.score),
      isNamed: hit.isNamed || other.isNamed,
      marks: hit.marks && other.marks?.concat(hit.marks),
    });
  }

  addAbove(section, score) { this.above.set(section, Math.max(this.above.get(section) ?? 0, score)); }

  scoreIn(section) { return this.hits.get(section)?.score ?? this.above.get(section) ?? 0; }

  /** Adds the sections that hold all parts of the word. */
  addParts(parts, factor) {
    const mean = scores => scores.every(Boolean) ? factor * scores.reduce((a, b) => a + b) / scores.length : 0;
    for (const section of new Set(parts.flatMap(part => [...part.hits.keys()]))) {
      const score = mean(parts.map(part => part.scoreIn(section)));
      if (score) this.add(section, { score, isNamed: parts.every(part => part.hits.get(section)?.isNamed) });
    }
    for (const section of parts[0].above.keys()) {
      const score = mean(parts.map(part => part.above.get(section)));
      if (score) this.addAbove(section, score);
    }
    for (const part of parts) {
      part.forms.forEach(form => this.forms.add(form));
      part.pieces.forEach(piece => this.pieces.add(piece));
    }
  }

  shows(spelling) { return this.forms.has(spelling) || [...this.pieces].some(piece => spelling.includes(piece)); }
}

async function match(files, word, isLast) {
  const isExact = word.isQuoted || word.isOptional;
  const find = async (spelling, options) => Matches.of(files, spelling, await lookUp(files, spelling, options), options.isExact);
  if (word.isPair) {
    const matches = await Matches.of(files, word.spelling, new Map([[word.spelling, 1]]), true);
    word.parts.forEach(part => matches.forms.add(part.spelling));
    return matches;
  }
  if (word.isUnspaced) {
    const letters = [...word.spelling].slice(0, MOST_WORDS + 1);
    const pairs = letters.length > 1 ? letters.slice(1).map((letter, i) => letters[i] + letter) : letters;
    const matches = new Matches();
    matches.addParts(await Promise.all(pairs.map(pair => Matches.of(files, pair, new Map([[pair, 1]]), true))), 1);
    return matches;
  }
  const matches = await find(word.spelling, { isExact, isLast });
  const isFound = matches.hits.size > 0;
  // Capitals and digits alone are too weak a sign of parts, if the site has the word whole.
  const isParted = word.parts.length > 1 && (!isFound || /[-._\u2010\u2011\u200c]/.test(word.written));
  const parts = isParted ? word.parts.map(part => part.spelling) : isFound || isExact ? [] : await split(files, word.spelling);
  if (parts.length) {
    const found = await Promise.all(parts.map((part, i) => find(part, {
      isExact: isExact || isFound || i < parts.length - 1, isLast: isLast && !isFound, isPart: true,
    })));
    matches.addParts(found, isFound && /[._]/.test(word.spelling) ? PARTS.ofIdentifier : PARTS.ofHyphenated);
  }
  return matches;
}

/** Whether one word is followed by the other in a section, as far as the marks tell; undefined if they cannot. */
function follows(first, second, section) {
  const before = first.matches.hits.get(section);
  const after = second.matches.hits.get(section);
  if (!before || !after) return false;
  if (first.isUnspaced || second.isUnspaced || !(before.marks || after.marks)) return undefined;
  return !!(before.marks?.some((digit, i) => i % 2 === 1 && digit === second.firstMark)
    || after.marks?.some((digit, i) => i % 2 === 0 && digit === first.lastMark));
}

const mayHold = (phrase, section) => phrase.every((word, i) => !word.matches
  || (i ? follows(phrase[i - 1], word, section) !== false : word.matches.hits.has(section)));

/** The sections of the pages that hold all needed words, best first. */
function rank(files, words, phrases) {
  const { pageOf } = files;
  const needed = words.filter(word => !word.isOptional);
  // For each page, how many of the needed words it holds, counted up to the first that it lacks.
  const held = new Uint8Array(files.tops.length);
  needed.forEach((word, i) => word.matches.hits.forEach((_, section) => {
    if (held[pageOf[section]] === i) held[pageOf[section]]++;
  }));
  const rarity = words.map(({ matches }) => Math.log(1 + pageOf.length / (matches.hits.size + 0.5)));
  const inARow = WORDS_IN_A_ROW ** (1 / (words.length - 1));
  const ranked = [];
  for (let section = 0; section < pageOf.length; section++) {
    if (held[pageOf[section]] < needed.length || !needed.some(word => word.matches.hits.has(section))) continue;
    if (!phrases.every(phrase => mayHold(phrase, section))) continue;
    const result = { section, score: 0, isWhole: true, isNamed: false };
    let factor = 1;
    for (let i = 0; i < words.length; i++) {
      const { matches, isOptional } = words[i];
      const score = matches.scoreIn(section);
      result.score += rarity[i] * score;
      if (i && follows(words[i - 1], words[i], section)) factor *= inARow;
      if (isOptional) continue;
      if (!score) factor *= WORD_ELSEWHERE_ON_PAGE;
      result.isWhole &&= score > 0;
      result.isNamed ||= !!matches.hits.get(section)?.isNamed;
    }
    result.score *= factor;
    ranked.push(result);
  }
  const byScore = (a, b) => b.score - a.score || a.section - b.section;
  // A page is listed by its best section, and by others only if their headings are about the query or they may hold its phrase.
  const shown = new Uint32Array(files.tops.length);
  return ranked.sort(byScore).filter(result => {
    const earlier = shown[pageOf[result.section]];
    if (earlier && !(result.isWhole && result.isNamed) && !phrases.length) return false;
    shown[pageOf[result.section]]++;
    result.score *= FURTHER_SECTION_OF_PAGE ** earlier;
    return true;
  }).sort(byScore).map(result => result.section);
}

/** Reads sections in their order, until enough of them hold the phrases. */
async function verify(files, sections, phrases, count) {
  const results = [];
  const most = Math.min(sections.length, Math.ceil(CHECKS_PER_RESULT * count));
  let checked = 0;
  while (checked < most && results.length < count) {
    const some = sections.slice(checked, Math.min(most, checked + count - results.length));
    checked += some.length;
    results.push(...(await Promise.all(some.map(section => files.section(section)))).filter(({ page, place }) => {
      const texts = page.passages[place].slice(1).concat(place ? [] : [page.title, page.description]);
      return phrases.every(phrase => texts.some(text => holds(text, phrase)));
    }));
  }
  const hasMore = checked < sections.length;
  return { results, hasMore, total: results.length + (hasMore ? '+' : '') };
}

/** Where the words stand in a text, in order, as `{ from, to, word }`. */
function locate(text, words) {
  const hits = [];
  for (const token of tokens(text)) {
    for (const word of words) {
      if (token.isUnspaced) {
        token.parts.forEach(({ from }, i) => {
          if (word.parts.every((part, k) => part.spelling === token.parts[i + k]?.spelling)) {
            hits.push({ from, to: token.parts[i + word.parts.length - 1].to, word });
          }
        });
      } else {
        const parts = token.parts.filter(part => word.matches.shows(part.spelling));
        for (const { from, to } of word.matches.forms.has(token.spelling) ? [token] : parts) hits.push({ from, to, word });
      }
    }
  }
  return hits.sort((a, b) => a.from - b.from);
}

async function answer(files, query, count) {
  const { words: typed, phrases } = parse(query, files.stopWords);
  const isStopWord = word => !word.isQuoted && word.isStopWord;
  for (const word of typed) {
    word.isOptional = isStopWord(word) && !typed.every(isStopWord);
    [word.firstMark, word.lastMark] = [word.parts[0], word.parts.at(-1)].map(part => mark(part.spelling));
  }
  const words = typed.filter(word => !word.isOptional || typed.length <= MOST_WORDS_WITH_STOP_WORDS).slice(0, MOST_WORDS);
  await Promise.all(words.map(async word => { word.matches = await match(files, word, word === typed.at(-1)); }));
  const sections = rank(files, words, phrases);
  const found = phrases.length ? await verify(files, sections, phrases, count) : {
    results: await Promise.all(sections.slice(0, count).map(section => files.section(section))),
    hasMore: sections.length > count,
    total: sections.length,
  };
  return { ...found, locate: text => locate(text, words.filter(word => !word.isOptional)) };
}

/** The index of one language, which follows the site from build to build. */
export class Index {
  fetched = new Map();

  constructor(folder) { this.folder = folder; }

  /** Asks for the newest table of contents. */
  refresh() {
    this.files = Files.open(this.folder, this.fetched);
    return this.files;
  }

  /** The first `count` results, their `total`, whether it `hasMore`, and `locate` to find the words in a text. Nothing for no words. */
  async search(query, count) {
    if (!tokens(query).length) return undefined;
    try {
      return await answer(await (this.files ?? this.refresh()), query, count);
    } catch {
      // A new build has removed a file that the table of contents named.
      return answer(await this.refresh(), query, count);
    }
  }
}
