import { byId, percent } from './dom.js';
import { Entities } from './entities.js';
import { showProgress } from './progress.js';
import { showQuestion } from './question.js';
import { exclusively, post, say } from './server.js';

const Keys = new Map([['y', 'same'], ['n', 'different'], ['s', 'skip'], ['u', 'undo']]);

const entities = new Entities(act);
let state = null;

/** Posts an action, shows the state that it leaves, and says whether it was accepted. */
async function act(action, request) {
    const next = await post(action, request);
    if (!next) {
        return false;
    }

    const wasSampleDone = state?.isSampleDone;
    state = next;
    showQuestion(state);
    showProgress(state);
    if (action === 'apply') {
        entities.clear();
    }

    say(state.news, state.warnings.join(' '));
    if (state.isSampleDone !== wasSampleDone) {
        await showPrecision();
    }

    if (!byId('entities-view').hidden) {
        await entities.refresh();
        byId('status').textContent = state.news ?? '';
    }

    return true;
}

async function showPrecision() {
    const precision = state.isSampleDone ? await post('precision') : null;
    byId('precision').hidden = !precision;
    byId('precision').textContent = precision
        && `${percent(precision.estimate)} of the sampled links were right (95% interval: ${percent(precision.lower)} to ${percent(precision.upper)}).`;
}

function showView() {
    const shown = location.hash === '#entities' ? 'entities' : 'questions';
    for (const view of ['questions', 'entities']) {
        byId(`${view}-view`).hidden = view !== shown;
        byId(`${view}-tab`).ariaCurrent = view === shown ? 'page' : null;
    }

    if (shown === 'entities') {
        byId('words').focus();
        exclusively('Searching', () => entities.refresh());
    }
}

function pressKey(event) {
    const id = Keys.get(event.key.toLowerCase());
    const isPlain = !(event.ctrlKey || event.metaKey || event.altKey || event.repeat);
    if (id && isPlain && !event.target.matches('input[type=search]') && !byId(id).closest('[hidden]')) {
        event.preventDefault();
        byId(id).click();
    }
}

for (const [id, isSame] of [['same', true], ['different', false], ['skip', null]]) {
    // The second click of a double click would answer the next question.
    byId(id).onclick = event => event.detail < 2 && exclusively('Learning', () => act('answer', { pair: state.question.pair, isSame }));
}

byId('undo').onclick = () => exclusively('Learning', () => act('undo'));
byId('apply').onclick = () => exclusively('Applying the answers to all records', () => act('apply'));
addEventListener('keydown', pressKey);
addEventListener('hashchange', showView);

showView();
await act('state');
document.body.ariaBusy = 'false';
