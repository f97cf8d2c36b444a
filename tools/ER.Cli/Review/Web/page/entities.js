import { button, byId, count, make, number, propertyName } from './dom.js';
import { marked } from './marks.js';
import { exclusively, post } from './server.js';

const keyOf = name => JSON.stringify([name.source, name.id]);

/** Searching for entities, and splitting and merging them. Ticks outlast a search, so records can be gathered from several. */
export class Entities {
    #chosen = new Map();
    #words = '';
    #opened = new Set();
    #shown = [];
    #act;

    /** @param act Posts an action that changes the review, and says whether it was accepted. */
    constructor(act) {
        this.#act = act;
        byId('search').onsubmit = event => {
            event.preventDefault();
            exclusively('Searching', () => {
                this.#words = byId('words').value.trim();
                this.#opened.clear();
                return this.refresh();
            });
        };
        for (const action of ['merge', 'split']) {
            byId(action).onclick = () => exclusively('Storing and learning', async () => {
                if (await act(action, [...this.#chosen.values()].map(choice => choice.name))) {
                    this.clear();
                }
            });
        }

        this.clear();
    }

    clear() {
        this.#chosen.clear();
        this.#showChoice();
    }

    async refresh() {
        const found = this.#words ? await post('search', this.#words) : { entities: [] };
        if (!found) {
            return;
        }

        this.#shown = [];
        const cards = [];
        for (const entity of found.entities) {
            const whole = this.#opened.has(entity.id) ? await post('entity', entity.id) : null;
            cards.push(this.#card(whole?.entities[0] ?? entity, (whole ?? found).properties, found.hasSeveralSources));
        }

        const note = found.hasMore ? 'There are more. Add a word to narrow the search.' : this.#words && cards.length === 0 && 'No record has all of those words.';
        byId('found').replaceChildren(...cards, ...note ? [make('p.soft.note', note)] : []);
        this.#showChoice();
    }

    #card(entity, allProperties, namesSources) {
        const properties = allProperties.filter(property => entity.records.some(record => Object.hasOwn(record.values, property)));
        const valueOf = (record, property) => Object.hasOwn(record.values, property) ? record.values[property] : '';
        const usual = properties.map(property => commonest(entity.records.map(record => valueOf(record, property))));
        const label = ({ source, id }) => make('span', namesSources && make('span.soft', `${source} `), make('bdi', id));
        const rows = entity.records.map(record => make(
            'tr',
            make('th', this.#tick(entity, [record], label(record.name))),
            properties.map((property, column) => cell(valueOf(record, property), usual[column]))));
        const head = make(
            'tr', make('th', this.#tick(entity, entity.records, 'All')), properties.map(property => make('th.soft', propertyName(property))));
        return make(
            'article.card',
            make('h2', `Entity ${entity.id} `, make('span.soft', count(entity.size, 'record'))),
            make('div.scroll', make('table.records', make('thead', head), make('tbody', rows))),
            this.#more(entity),
            entity.decisions.length > 0 && make('ul.decisions', entity.decisions.map(decision => this.#decision(decision))));
    }

    #more({ id, size, records }) {
        if (records.length === size || this.#opened.has(id)) {
            return records.length < size && make('p.soft', `The first ${number(records.length)} are shown. Search for any other.`);
        }

        return button('button.link.more', `Show the other ${number(size - records.length)}`, () => exclusively('Reading', () => {
            this.#opened.add(id);
            return this.refresh();
        }));
    }

    #decision({ pair, isSame, by }) {
        return make(
            'li',
            make('bdi', pair.left.id), ' and ', make('bdi', pair.right.id), ' are ',
            isSame ? make('span.for', 'the same') : make('span.against', 'different'), make('span.soft', `, by ${by} `),
            button('button.link', 'Withdraw', () => exclusively('Storing and learning', () => this.#act('withdraw', pair))));
    }

    #tick(entity, records, label) {
        const box = Object.assign(make('input'), { type: 'checkbox' });
        box.onchange = () => {
            for (const { name } of records) {
                if (box.checked) {
                    this.#chosen.set(keyOf(name), { name, entity });
                } else {
                    this.#chosen.delete(keyOf(name));
                }
            }

            this.#showChoice();
        };
        this.#shown.push({ box, records });
        return make('label', box, label);
    }

    #showChoice() {
        for (const { box, records } of this.#shown) {
            box.checked = records.every(record => this.#chosen.has(keyOf(record.name)));
        }

        const chosen = [...this.#chosen.values()];
        const entities = new Set(chosen.map(choice => choice.entity.id));
        byId('merge').disabled = chosen.length < 2;
        byId('split').disabled = entities.size !== 1 || chosen.length >= chosen[0].entity.size;
        byId('chosen').replaceChildren(...chosen.length === 0
            ? ['Tick records to merge them, or to split them off their entity. Ticks stay while you search for more.']
            : [`Ticked: ${chosen.slice(0, 8).map(choice => choice.name.id).join(', ')}${chosen.length > 8 ? ` and ${number(chosen.length - 8)} more` : ''}. `,
                button('button.link', 'Clear', () => this.clear())]);
    }
}

/** A long value may wrap, but not into a narrow strip. */
function cell(text, usual) {
    const content = make('div', marked(text, usual));
    content.style.minWidth = `${Math.min(24, text.length / 2)}ch`;
    return make('td.value', content);
}

function commonest(values) {
    const counts = new Map();
    values.filter(value => value).forEach(value => counts.set(value, (counts.get(value) ?? 0) + 1));
    return [...counts].sort((first, second) => second[1] - first[1])[0]?.[0];
}
