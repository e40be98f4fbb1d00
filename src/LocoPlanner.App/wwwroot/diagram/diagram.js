// The roster diagram's controls: scrolling, zoom, filters, search and keys. What is in view is kept in the address.

import { AXIS_HEIGHT, ROW_HEIGHT, Painter } from './painter.js';
import { Mark, Rosters } from './rosters.js';

const FEWEST_HOURS = 3, USUAL_HOURS = 72, ZOOM_STEP = 1.5;

export async function open(host, page) {
  const response = await fetch(host.dataset.source).catch(() => null);
  if (response?.ok && host.isConnected) return new Diagram(host, page, new Rosters(await response.json()));
  Object.assign(host.querySelector('.viewport'), { textContent: host.dataset.failed, className: 'viewport empty' });
  return { close() {} };
}

class Diagram {
  #closing = new AbortController();
  #chosen = null;
  #found = [];

  constructor(host, page, rosters) {
    Object.assign(this, { host, page, rosters, path: location.pathname });
    [this.viewport, this.extent, this.finder, this.type, this.show] =
      ['.viewport', '.extent', '[data-find]', '[data-type]', '[data-show]'].map(part => host.querySelector(part));
    this.painter = new Painter(host.querySelector('canvas'), rosters);

    this.usualShow = this.show.value;
    const asked = new URLSearchParams(location.search);
    for (const name of ['type', 'show']) {
      if ([...this[name].options].some(option => option.value === asked.get(name))) this[name].value = asked.get(name);
    }
    this.#filter();
    this.#zoom(asked.get('hours') === 'all' ? Infinity : Number(asked.get('hours')) || USUAL_HOURS, 0, asked.has('from') ? 60 * Number(asked.get('from')) || 0 : rosters.opening);
    this.viewport.scrollTop = Number(asked.get('row')) * ROW_HEIGHT;
    this.finder.value = asked.get('find') ?? '';
    if (this.finder.value) this.#search(!asked.has('from'));
    else if (!asked.has('from')) this.#revealHighlight();

    this.#listen();
    host.dataset.ready = '';
  }

  close() {
    this.#closing.abort();
    this.resizing.disconnect();
    clearTimeout(this.remembering);
  }

  get #plotWidth() {
    return Math.max(100, this.viewport.clientWidth - this.painter.namesWidth);
  }

  #listen() {
    const on = (target, event, act) => target.addEventListener(event, act, { signal: this.#closing.signal, passive: false });
    on(this.viewport, 'scroll', () => this.#changed());
    on(this.viewport, 'keydown', event => this.#press(event));
    on(this.viewport, 'wheel', event => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      this.#zoom(this.hours * 2 ** (event.deltaY / 300), (this.#pointOf(event).x - this.painter.namesWidth) / this.#plotWidth);
    });
    on(this.painter.canvas, 'click', event => {
      const hit = this.#hit(event);
      if (hit && hit.leg === undefined) this.#openLocomotive(hit.row);
      else this.#choose(hit);
    });
    on(this.painter.canvas, 'mousemove', event => {
      const hit = this.#hit(event), leg = hit?.row.legs[hit.leg];
      this.painter.canvas.style.cursor = hit ? 'pointer' : '';
      this.painter.canvas.title = leg ? `${leg.order ?? ''} ${leg.from} → ${leg.to}`.trim() : hit?.row.name ?? this.#outageAt(event)?.labels[0] ?? '';
    });
    on(this.host.querySelector('.segments'), 'click', ({ target: { dataset } }) => {
      if (dataset.hours) this.#zoom(Number(dataset.hours) || Infinity, 0);
      if (dataset.zoom) this.#zoom(dataset.zoom === 'in' ? this.hours / ZOOM_STEP : this.hours * ZOOM_STEP, 0.5);
      if (this.#chosen) this.#reveal(this.#chosen);
    });
    on(this.type, 'change', () => this.#filter());
    on(this.show, 'change', () => {
      this.#filter();
      this.#revealHighlight();
    });
    on(this.finder, 'input', () => this.#search(true));
    on(this.finder, 'keydown', ({ key }) => key === 'Enter' && this.#goToFound(this.foundAt + 1, true));
    this.resizing = new ResizeObserver(() => this.#zoom(this.hours, 0));
    this.resizing.observe(this.viewport);
  }

  #filter() {
    // The changes concern few locomotives, which are best seen side by side.
    const onlyChanged = this.show.value === 'changed' && this.rosters.rows.some(row => row.changed);
    this.rows = this.rosters.rows.filter(row => (!this.type.value || row.type === this.type.value) && (!onlyChanged || row.changed));
    this.extent.style.height = `${AXIS_HEIGHT + this.rows.length * ROW_HEIGHT}px`;
    if (this.#chosen && !this.rows.includes(this.#chosen.row)) this.#choose(null);
    this.#changed();
  }

  /** Shows so many hours, keeping a minute at a fraction of the width: by default, the minute that is there now. */
  #zoom(hours, fraction, minute = (this.viewport.scrollLeft + fraction * this.#plotWidth) / this.scale) {
    const all = this.rosters.length / 60;
    this.hours = Math.min(all, Math.max(FEWEST_HOURS, hours));
    this.scale = this.#plotWidth / (60 * this.hours);
    this.extent.style.width = `${Math.floor(this.painter.namesWidth + this.rosters.length * this.scale)}px`;
    this.viewport.scrollLeft = minute * this.scale - fraction * this.#plotWidth;
    this.hoursAsText = this.hours === all ? 'all' : String(Math.round(this.hours));
    this.host.querySelectorAll('[data-hours]').forEach(button => button.setAttribute('aria-pressed', button.dataset.hours === this.hoursAsText));
    this.#changed();
  }

  #changed() {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = null;
      const { clientWidth: width, clientHeight: height, scrollLeft: left, scrollTop: top } = this.viewport;
      if (width > 0) this.painter.paint({ width, height, left, top, scale: this.scale, rows: this.rows, chosen: this.#chosen, highlight: Mark[this.show.value] ?? 0 });
    });
    clearTimeout(this.remembering);
    this.remembering = setTimeout(() => this.#remember(), 200);
  }

  #remember() {
    if (location.pathname !== this.path) return;
    const state = {
      hours: this.hoursAsText,
      from: Math.round(this.viewport.scrollLeft / this.scale / 6) / 10,
      row: Math.round(this.viewport.scrollTop / ROW_HEIGHT) || '',
      type: this.type.value,
      find: this.finder.value,
    };
    const query = new URLSearchParams(Object.entries(state).filter(([, value]) => value !== ''));
    if (this.show.value !== this.usualShow) query.set('show', this.show.value);
    history.replaceState(history.state, '', `${this.path}?${query}`);
  }

  #pointOf({ clientX, clientY }) {
    const box = this.painter.canvas.getBoundingClientRect();
    return { x: clientX - box.left, y: clientY - box.top };
  }

  /** The row under the pointer, and the minute unless it is over the row's name. */
  #placeOf(event) {
    const { x, y } = this.#pointOf(event), across = x - this.painter.namesWidth;
    const row = y > AXIS_HEIGHT ? this.rows[Math.floor((y - AXIS_HEIGHT + this.viewport.scrollTop) / ROW_HEIGHT)] : null;
    return { row, minute: across < 0 ? null : (across + this.viewport.scrollLeft) / this.scale };
  }

  #outageAt(event) {
    const { row, minute } = this.#placeOf(event);
    return row?.outages.find(({ start, end }) => start <= minute && minute <= end);
  }

  /** The leg under the pointer, or just the row if that is over its name. */
  #hit(event) {
    const { row, minute } = this.#placeOf(event);
    if (!row || minute === null) return row ? { row } : null;
    const leg = this.rosters.nearestLeg(row, minute);
    return Math.max(row.legs[leg].start - minute, minute - row.legs[leg].end) * this.scale <= 3 ? { row, leg } : null;
  }

  #press(event) {
    const { row, leg } = this.#chosen ?? {};
    const inRow = (other, minute) => other && { row: other, leg: this.rosters.nearestLeg(other, minute) };
    const along = position => ({ row, leg: Math.max(0, Math.min(row.legs.length - 1, position)) });
    const across = step => inRow(this.rows[this.rows.indexOf(row) + step], (row.legs[leg].start + row.legs[leg].end) / 2) ?? this.#chosen;
    const move = { ArrowLeft: () => along(leg - 1), ArrowRight: () => along(leg + 1), Home: () => along(0), End: () => along(Infinity), ArrowUp: () => across(-1), ArrowDown: () => across(1) }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (move) this.#choose(row ? move() : inRow(this.rows[Math.round(this.viewport.scrollTop / ROW_HEIGHT)], this.viewport.scrollLeft / this.scale));
    else if (['+', '=', '-'].includes(event.key)) this.#zoom(event.key === '-' ? this.hours * ZOOM_STEP : this.hours / ZOOM_STEP, 0.5);
    else if (event.key === 'Escape') this.#choose(null);
    else if (event.key === 'Enter' && row) this.#openLocomotive(row);
    else return;
    event.preventDefault();
    if (this.#chosen) this.#reveal(this.#chosen);
  }

  #choose(place) {
    this.#chosen = place;
    this.page.invokeMethodAsync('Choose', place?.row.index ?? -1, place?.leg ?? -1);
    this.#changed();
  }

  #reveal({ row, leg }) {
    const { viewport } = this, { start, end } = row.legs[leg];
    if (!this.rows.includes(row)) {
      this.type.value = this.show.value = '';
      this.#filter();
    }
    if (start * this.scale < viewport.scrollLeft || end * this.scale > viewport.scrollLeft + this.#plotWidth) {
      viewport.scrollLeft = start * this.scale - this.#plotWidth / 3;
    }
    const top = this.rows.indexOf(row) * ROW_HEIGHT, height = viewport.clientHeight - AXIS_HEIGHT;
    if (top < viewport.scrollTop || top + ROW_HEIGHT > viewport.scrollTop + height) viewport.scrollTop = top - height / 3;
  }

  /** Goes to the first row with something highlighted. */
  #revealHighlight() {
    const isMarked = leg => leg.marks & Mark[this.show.value];
    const row = this.rows.find(candidate => candidate.legs.some(isMarked));
    if (row) this.#reveal({ row, leg: row.legs.findIndex(isMarked) });
    this.#changed();
  }

  #search(reveal) {
    this.#found = this.rosters.find(this.finder.value);
    this.#goToFound(0, reveal);
  }

  #goToFound(position, reveal) {
    const count = this.#found.length, place = this.#found[this.foundAt = position % count] ?? null;
    this.host.querySelector('[data-found]').textContent = count > 1 ? `${this.foundAt + 1} / ${count}` : count === 0 && this.finder.value.trim() ? this.host.dataset.noneFound : '';
    if (place && reveal) {
      this.host.scrollIntoView({ block: 'nearest' });
      this.#reveal(place);
    }
    this.#choose(this.rows.includes(place?.row) ? place : null);
  }

  #openLocomotive(row) {
    this.#remember();
    Blazor.navigateTo(this.host.dataset.locomotivePage + encodeURIComponent(row.name));
  }
}
