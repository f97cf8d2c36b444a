import { byId, make, percent, propertyName } from './dom.js';
import { marked } from './marks.js';

/** The weight, in bits, that fills half of the evidence column. */
const FullWeight = 12;

function value(text, other) {
    return make('td.value', text === null ? make('span.absent', 'no value') : make('div', marked(text, other)));
}

function evidence({ agreement, weight }, showsWeights) {
    const words = make('span.soft', agreement);
    if (!showsWeights || weight === null || Math.abs(weight) < 0.05) {
        return make('td.evidence', words);
    }

    const side = weight < 0 ? 'against' : 'for';
    const bar = make(`span.${side}`);
    bar.style.width = `${50 * Math.min(1, Math.abs(weight) / FullWeight)}%`;
    const figure = make(`span.weight.${side}`, `${weight < 0 ? '−' : '+'}${Math.abs(weight).toFixed(1)}`);
    return make('td.evidence', words, figure, make('div.scale', bar));
}

function table({ pair, rows, isSample }) {
    const record = name => make('th', make('span.soft', name.source), ' ', make('bdi', name.id));
    const head = make('tr', make('td'), record(pair.left), record(pair.right), make('th.soft', isSample ? 'Agreement' : 'Evidence against or for'));
    const body = rows.map(row => make(
        'tr', make('th', propertyName(row.property)), value(row.left, row.right), value(row.right, row.left), evidence(row, !isSample)));
    return make('table.pair', make('thead', head), make('tbody', body));
}

function opinion({ isSample, score, isLinked, reason }) {
    if (isSample) {
        return make('p.opinion.soft', 'A link drawn at random, to measure precision. Its score is hidden, so that it cannot sway you.');
    }

    return make(
        'p.opinion',
        score !== null && make('span.chip.score', `${percent(score)} likely`),
        make('span.chip', isLinked ? 'Linked now' : 'Not linked now'),
        make('span.soft.reason', reason));
}

export function showQuestion({ question, records }) {
    byId('prompt').textContent = question ? 'Are these the same?' : 'No pairs are left to review';
    for (const id of ['same', 'different', 'skip']) {
        byId(id).disabled = !question;
    }

    const advice = records === 0 ? 'The job has no results yet. Run it first.' : 'Applying the answers makes a new queue. You can also split and merge under Entities.';
    byId('question').replaceChildren(...question ? [table(question), opinion(question)] : [make('p.opinion.soft', advice)]);
}
