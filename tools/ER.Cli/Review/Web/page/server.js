import { byId } from './dom.js';

const PatienceMs = 300;

export const isBusy = () => document.body.ariaBusy === 'true';

export function say(news, problem = '') {
    byId('status').textContent = news ?? '';
    byId('problem').textContent = problem;
}

/** Posts an action. Gives null when it was refused, having said why. */
export async function post(action, request = null) {
    let response;
    try {
        response = await fetch(action, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(request) });
    } catch {
        say('', 'er review has stopped. Your earlier answers are stored. Start it again, and open its new address.');
        return null;
    }

    if (!response.ok) {
        say('', await response.text());
        return null;
    }

    return response.json();
}

/** Does one thing at a time, and drops what comes meanwhile: a key pressed early would answer a question not yet seen. */
export async function exclusively(label, work) {
    if (isBusy()) {
        return;
    }

    const started = Date.now();
    const status = byId('status');
    let shown = null;
    const ticker = setInterval(() => {
        const seconds = Math.floor((Date.now() - started) / 1000);
        status.textContent = shown = seconds < 3 ? `${label}…` : `${label}… ${seconds} s`;
    }, PatienceMs);

    say('');
    document.body.ariaBusy = 'true';
    try {
        await work();
    } finally {
        clearInterval(ticker);
        status.textContent = status.textContent === shown ? '' : status.textContent;
        document.body.ariaBusy = 'false';
    }
}
