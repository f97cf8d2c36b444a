import { make } from './dom.js';

const Word = /([\p{L}\p{M}\p{N}]+)/u;
const MostWordsCompared = 200;
const letters = new Intl.Segmenter('en', { granularity: 'grapheme' });

const fold = text => text.toLowerCase();
const spell = word => Array.from(letters.segment(word), part => part.segment);
const wordsOf = text => new Set(text.split(Word).filter((_, place) => place % 2 === 1).map(fold));

/** How many letters two words share at their start, and then at their end. */
function sharedEnds(word, other) {
    const most = Math.min(word.length, other.length);
    let start = 0, end = 0;
    while (start < most && fold(word[start]) === other[start]) {
        start++;
    }

    while (start + end < most && fold(word.at(-1 - end)) === other.at(-1 - end)) {
        end++;
    }

    return { start, end, shared: start + end, length: Math.max(word.length, other.length) };
}

/** A word that the other value lacks. If one there is nearly the same, the letters that differ stand out. */
function markWord(text, rivals) {
    const word = spell(text);
    const nearest = rivals.map(rival => sharedEnds(word, rival))
        .filter(ends => 2 * ends.shared >= ends.length)
        .sort((first, second) => second.shared - first.shared)[0];
    if (!nearest || nearest.shared === word.length) {
        return make('mark', text);
    }

    const part = (from, to) => word.slice(from, to).join('');
    const end = word.length - nearest.end;
    return make('mark', part(0, nearest.start), make('strong', part(nearest.start, end)), part(end));
}

/** A value with the words marked that another lacks, whatever their order and case. */
export function marked(text, other) {
    if (!other || fold(text) === fold(other)) {
        return [text];
    }

    const own = wordsOf(text), others = wordsOf(other);
    const rivals = [...others].filter(word => !own.has(word)).slice(0, MostWordsCompared).map(spell);
    const hasSameWords = rivals.length === 0 && own.size === others.size;
    const parts = text.split(Word), otherParts = other.split(Word);

    // With the same words, the difference is in their order or punctuation, as in 03/07 and 07/03, or -5 and 5.
    return parts.map((part, place) => {
        if (hasSameWords) {
            return part.trim() && fold(part) !== fold(otherParts[place] ?? '') ? make('mark', part) : part;
        }

        return place % 2 === 1 && !others.has(fold(part)) ? markWord(part, rivals) : part;
    });
}
