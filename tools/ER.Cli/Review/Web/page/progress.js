import { byId, count, make, number } from './dom.js';

/** A bar for each round of learning: how many pairs it moved. They dwindle as the result settles. */
function history(rounds) {
    const most = Math.max(1, ...rounds.map(round => round.lastChange));
    const bars = rounds.map(round => {
        const bar = make('span');
        bar.style.height = `${100 * round.lastChange / most}%`;
        bar.title = `${count(round.lastChange, 'pair')} changed at ${count(round.answers, 'answer')}`;
        return bar;
    });
    const chart = Object.assign(make('div.rounds', bars), { role: 'img', ariaLabel: bars.map(bar => bar.title).join('; ') });
    return make('figure', chart, make('figcaption.soft', 'Pairs changed by each round of learning'));
}

function changes(rounds, waiting) {
    const latest = rounds.at(-1);
    if (!latest) {
        return [make('p.soft', 'The job learns from every two answers. What that changes will show here.')];
    }

    const figure = (id, text, label) => make('div', make('dt', label), Object.assign(make('dd', text), { id }));
    const unapplied = [
        make('dl.figures', figure('gained', number(latest.linksGained), 'links gained'), figure('lost', number(latest.linksLost), 'links lost')),
        make('p.soft', `By learning, among ${count(latest.sampledPairs, 'sampled pair')}. Each answer also holds for its own pair.`),
    ];
    const verdict = latest.isSettled
        ? make('p.verdict.settled', 'More answers have stopped changing the result.')
        : make('p.verdict', 'More answers may still change the result.');
    return [...waiting > 0 ? unapplied : [], ...rounds.length > 1 && rounds.some(round => round.lastChange > 0) ? [history(rounds)] : [], verdict];
}

export function showProgress({ job, records, entities, same, different, skipped, lastStep, rounds, waiting, mayApply }) {
    document.title = `${job} · Review`;
    byId('job').textContent = job;
    byId('size').textContent = `${count(records, 'record')} in ${number(entities)} ${entities === 1 ? 'entity' : 'entities'}`;
    byId('same-count').textContent = number(same);
    byId('different-count').textContent = number(different);
    byId('skipped-count').textContent = number(skipped);
    byId('undo').disabled = !lastStep;
    byId('undo').title = byId('undo-text').textContent = lastStep ? `Undo ${lastStep}` : 'Undo';
    byId('changes').replaceChildren(...changes(rounds, waiting));
    byId('apply').disabled = !mayApply || records === 0;
    byId('apply-note').textContent = waiting === 0 ? 'No decisions are waiting.'
        : `${count(waiting, 'decision')} stored and waiting. ${mayApply ? '' : 'You may not run the job; its next run applies them.'}`;
}
