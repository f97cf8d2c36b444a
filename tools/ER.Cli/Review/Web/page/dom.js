export const byId = id => document.getElementById(id);

/** Makes an element from a name such as "td.number". Strings become text nodes: nothing in this page is parsed as markup. */
export function make(name, ...children) {
    const [tag, ...classes] = name.split('.');
    const element = document.createElement(tag);
    element.classList.add(...classes);
    element.append(...children.flat().filter(child => child || child === 0));
    return element;
}

export function button(name, text, action) {
    return Object.assign(make(name, text), { onclick: action });
}

export const number = value => value.toLocaleString('en');

export const count = (value, noun) => `${number(value)} ${noun}${value === 1 ? '' : 's'}`;

/** Never 0% or 100% for what is only nearly so. */
export function percent(share) {
    const whole = Math.round(100 * share);
    return whole === 0 && share > 0 ? '<1%' : whole === 100 && share < 1 ? '>99%' : `${whole}%`;
}

/** The last part of an IRI, with the whole as a tooltip. */
export function propertyName(name) {
    const short = /^[a-z][a-z0-9+.-]*:\/\/\S*[/#]([^/#\s]+)$/i.exec(name)?.[1] ?? name;
    return Object.assign(make('span', short), { title: name });
}
