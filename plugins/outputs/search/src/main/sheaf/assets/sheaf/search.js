// The search box: shows what search-rank.js finds, which it loads at the first use. Pages' text only ever becomes text nodes.
(() => {
  'use strict';
  if (customElements.get('sheaf-search')) return;
  const base = new URL('../', document.currentScript.src);
  const engine = new URL('search-rank.js', document.currentScript.src);

  const variety = hits => new Set(hits.map(hit => hit.word)).size;

  /** The stretch of a text with the most different words of the query, cut between words. */
  function excerpt(text, locate) {
    const hits = locate(text);
    let best = { at: 0, count: 0 };
    hits.forEach((hit, i) => {
      const count = variety(hits.slice(i, i + 20).filter(next => next.to <= hit.from + 110));
      if (count > best.count) best = { at: hit.from, count };
    });
    let from = Math.max(0, best.at - 40);
    let to = from + 170;
    if (from > 0) from += text.slice(from, best.at).indexOf(' ') + 1;
    if (to < text.length && text.lastIndexOf(' ', to) > to - 20) to = text.lastIndexOf(' ', to);
    const cut = text.slice(from, to).replace(/^\p{Cs}|\p{Cs}$/gu, '');
    return (from > 0 ? '… ' : '') + cut + (to < text.length ? ' …' : '');
  }

  function make(tag, attributes = {}, ...children) {
    const element = document.createElement(tag);
    for (const name in attributes) element.setAttribute(name, attributes[name]);
    element.append(...children);
    return element;
  }

  function marked(tag, text, locate) {
    const element = make(tag);
    let done = 0;
    for (const { from, to } of locate(text)) {
      if (from > done || !done) element.append(text.slice(done, from), make('mark'));
      element.lastChild.append(text.slice(Math.max(from, done), to));
      done = Math.max(done, to);
    }
    element.append(text.slice(done));
    return element;
  }

  function result({ page, place }, locate) {
    const [anchor, heading, own] = page.passages[place];
    const showsDescription = !place && page.description && variety(locate(page.description)) >= variety(locate(own));
    const text = showsDescription ? page.description : page.passages.slice(place).find(passage => passage[2])?.[2] ?? '';
    return make('a', { href: new URL(page.url, base) + (anchor && `#${encodeURIComponent(anchor)}`), tabindex: -1 },
      make('small', {}, page.trail.join(' › ')),
      marked('strong', page.title + (heading && ` › ${heading}`), locate),
      marked('span', excerpt(text, locate), locate));
  }

  let boxes = 0;

  customElements.define('sheaf-search', class extends HTMLElement {
    connectedCallback() {
      if (this.input) return;
      const id = `sheaf-search-${++boxes}`;
      this.turn = 0;
      this.active = -1;
      this.input = this.querySelector('input');
      this.list = make('div', { id, role: 'listbox', 'aria-label': this.dataset.search });
      this.note = make('p', { 'aria-hidden': true });
      // A popover escapes the clipping of a sidebar.
      this.panel = make('div', { class: 'sheaf-search-panel', popover: 'manual', hidden: '' }, this.note, this.list);
      this.status = make('div', { class: 'sheaf-search-status', role: 'status' });
      this.append(this.panel, this.status);
      const roles = { role: 'combobox', 'aria-controls': id, 'aria-expanded': false, 'aria-autocomplete': 'list' };
      for (const name in roles) this.input.setAttribute(name, roles[name]);

      this.input.addEventListener('input', () => this.search());
      this.input.addEventListener('focus', () => {
        this.load().then(index => index.refresh()).catch(() => {}); // A search asks again, and shows the failure.
        this.search();
      });
      this.input.addEventListener('blur', () => this.close());
      this.input.addEventListener('keydown', event => this.press(event));
      this.panel.addEventListener('mousedown', event => event.preventDefault());
      this.panel.addEventListener('click', event => event.target.closest('a') && this.close());
      for (const type of ['resize', 'scroll']) addEventListener(type, () => this.panel.hidden || this.place(), true);
    }

    async load() {
      const { Index } = await import(engine);
      return this.index ??= new Index(new URL(this.dataset.index, base));
    }

    search(count = Number(this.dataset.results), active = -1) {
      this.pending = this.answer(++this.turn, this.input.value, count, active);
    }

    async answer(turn, query, count, active) {
      if (!query.trim()) return this.close();
      let options = [];
      let message;
      try {
        const found = await (await this.load()).search(query, count);
        if (turn !== this.turn) return;
        if (!found) return this.close();
        options = found.results.map(each => result(each, found.locate));
        if (found.hasMore) {
          const more = make('div', {}, this.dataset.more);
          more.onclick = () => this.search(count + Number(this.dataset.results), found.results.length);
          options.push(more);
        }
        message = options.length ? this.dataset.found.replace('{count}', found.total) : this.dataset.none;
      } catch (error) {
        console.error(error);
        message = this.dataset.failed;
      }
      if (turn !== this.turn) return;
      options.forEach((option, i) => {
        option.id = `${this.list.id}-${i}`;
        option.setAttribute('role', 'option');
      });
      this.list.replaceChildren(...options);
      this.list.hidden = !options.length;
      this.note.textContent = this.status.textContent = message;
      this.input.setAttribute('aria-expanded', options.length > 0);
      this.open();
      this.select(active);
    }

    open() {
      if (!this.panel.hidden) return;
      // Many dark themes declare no colour scheme, which leaves Canvas white: take the nearest opaque background.
      this.panel.style.removeProperty('--search-behind');
      for (let above = this; above; above = above.parentElement) {
        const colour = getComputedStyle(above).backgroundColor;
        if (!/^rgba|\/|transparent/.test(colour)) {
          this.panel.style.setProperty('--search-behind', colour);
          break;
        }
      }
      this.panel.hidden = false;
      this.panel.showPopover?.();
      this.place();
    }

    place() {
      const field = this.input.getBoundingClientRect();
      const room = document.documentElement.clientWidth;
      const width = Math.min(Math.max(field.width, 480), room - 16);
      const isAbove = innerHeight - field.bottom < Math.min(field.top, 240);
      Object.assign(this.panel.style, {
        width: `${width}px`,
        left: `${Math.max(8, Math.min(field.left, room - width - 8))}px`,
        top: isAbove ? 'auto' : `${field.bottom + 4}px`,
        bottom: isAbove ? `${innerHeight - field.top + 4}px` : 'auto',
        maxHeight: `${(isAbove ? field.top : innerHeight - field.bottom) - 16}px`,
      });
    }

    close() {
      this.turn++;
      if (!this.panel.hidden) this.panel.hidePopover?.();
      this.panel.hidden = true;
      this.status.textContent = '';
      this.input.setAttribute('aria-expanded', false);
      this.select(-1);
    }

    select(active) {
      this.active = active;
      [...this.list.children].forEach((option, i) => option.setAttribute('aria-selected', i === active));
      const option = this.list.children[active];
      if (option) {
        this.input.setAttribute('aria-activedescendant', option.id);
        option.scrollIntoView({ block: 'nearest' });
      } else {
        this.input.removeAttribute('aria-activedescendant');
        this.panel.scrollTop = 0;
      }
    }

    async press(event) {
      if (event.isComposing) return;
      const count = this.list.children.length;
      if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
        event.preventDefault();
        if (this.panel.hidden) this.search(undefined, 0);
        else if (count) this.select(event.key === 'ArrowDown' ? (this.active + 1) % count : (Math.max(this.active, 0) || count) - 1);
      } else if (event.key === 'Enter') {
        event.preventDefault();
        if (this.panel.hidden) this.search();
        await this.pending;
        if (!this.panel.hidden) this.list.children[Math.max(this.active, 0)]?.click();
      } else if (event.key === 'Escape' && !this.panel.hidden) {
        event.preventDefault();
        event.stopPropagation();
        this.close();
      }
    }
  });

  addEventListener('keydown', event => {
    const target = event.composedPath()[0];
    const isTyping = target.isContentEditable || target.matches?.('input, textarea, select');
    const isShortcut = event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/' && !isTyping;
    const input = isShortcut && !event.defaultPrevented
      && [...document.querySelectorAll('sheaf-search > input')].find(field => field.getClientRects().length);
    if (input) {
      event.preventDefault();
      input.focus();
      input.select();
    }
  });
})();
