// The roster diagram: loads a plan, and turns clicks and keys into what is chosen. The page hears only of that.
import { expectDialog } from '../dialog.js';
import { Carrier } from './carrier.js';
import { Painter } from './painter.js';
import { Mark, Rosters } from './rosters.js';
import { Toolbar } from './toolbar.js';
import { Viewport } from './viewport.js';

const NOW_MOVES_EVERY = 20000, PHONE_WIDTH = 500;

export const open = (host, page) => new Diagram(host, page);

class Diagram {
  #closing = new AbortController();
  chosen = null;

  constructor(host, page) {
    Object.assign(this, { host, page, canvas: host.querySelector('canvas'), isDesk: 'desk' in host.dataset });
    this.view = new Viewport(host.querySelector('.viewport'));
    this.painter = new Painter(this.canvas, this.view);
  }

  get isEditable() {
    return 'editable' in this.host.dataset;
  }

  /** Draws another plan in the same view. now is in minutes since 1970, or null for the plan's own. */
  async show(source, now, isLive) {
    this.clock = now === null ? null : { now, since: isLive ? Date.now() : null };
    if (source !== this.source) {
      this.source = source;
      const response = await fetch(source).catch(() => null);
      const plan = response?.ok ? await response.json() : null;
      if (source !== this.source || this.#closing.signal.aborted) return;
      this.host.querySelector('[data-failed]').hidden = plan !== null;
      if (plan) this.#take(new Rosters(plan), source);
    }
    if (this.rosters) this.#setNow();
  }

  offer(offers) {
    this.carrier?.offer(offers);
  }

  find(name) {
    const [place] = this.rosters?.find(name) ?? [];
    if (!place) return;
    this.reveal(place);
    this.choose(place);
  }

  highlight(name) {
    this.toolbar?.highlight(name);
  }

  /** The first and the last day in view. */
  days() {
    return [this.view.from, Math.max(this.view.from, this.view.to - 5)].map(minute => this.rosters.isoDateAt(minute));
  }

  close() {
    this.#closing.abort();
    this.resizing?.disconnect();
    this.toolbar?.close();
    this.carrier?.offer(null);
    clearInterval(this.ticking);
  }

  filter() {
    const { type, show } = this.toolbar;

    // The changes concern few locomotives, which are best seen side by side.
    const onlyChanged = show.value === 'changed' && this.rosters.rows.some(row => row.changed);
    const fits = row => (!type.value || row.type === type.value) && (!onlyChanged || row.changed);
    this.view.show([...this.#lanes(), ...this.rosters.rows.filter(row => !row.isLane && fits(row))]);
    if (this.chosen && !this.view.rows.includes(this.chosen.row)) this.choose(null);
    this.redraw();
  }

  /** For when the view has come to rest, as rows must not shift during a scroll or a drag. */
  settle() {
    const shown = this.view.rows.filter(row => row.isLane), wanted = this.#lanes();
    const isSame = shown.length === wanted.length && shown.every(lane => wanted.includes(lane));
    if (!isSame && !this.carrier.carried) this.filter();
  }

  redraw() {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = null;
      if (this.view.width === 0 || this.#closing.signal.aborted) return;
      const { rosters, chosen } = this;
      this.painter.paint({ rosters, chosen, highlight: this.#highlighted, carried: this.carrier.carried });
      this.toolbar.update();
      this.host.dataset.ready = this.loaded;
    });
  }

  choose(place) {
    this.chosen = place;
    const { row, leg } = place ?? {};
    const locomotive = row && !row.isLane ? row.name : null;
    this.page.invokeMethodAsync('Choose', locomotive, leg?.order ?? null, leg ? leg.start + this.rosters.origin : null);
    this.redraw();
  }

  reveal(place) {
    if (!this.view.rows.includes(place.row)) {
      if (place.row.isLane) this.view.reveal(place);
      else this.toolbar.type.value = this.toolbar.show.value = '';
      this.filter();
    }
    this.view.reveal(place);
  }

  /** Goes to the first leg that is highlighted, or to the first change. */
  revealHighlight() {
    const mark = Mark[this.toolbar.show.value];
    const places = this.view.rows.map(row => ({ row, leg: row.legs.find(leg => leg.marks & mark) }));
    const marked = places.filter(place => place.leg);
    if (mark === Mark.changed) marked.sort((one, other) => one.leg.start - other.leg.start);
    if (marked.length > 0) this.reveal(marked[0]);
    this.redraw();
  }

  /** The leg under the pointer, or just the row if that is over its name or an outage. */
  hit(event) {
    const { row, minute } = this.view.at(event);
    if (!row || minute === null) return row && !row.isLane ? { row } : null;
    const leg = this.rosters.nearestLeg(row, minute);
    if (leg && Math.max(leg.start - minute, minute - leg.end) * this.view.scale <= 3) return { row, leg };
    const outage = row.outages.find(({ start, end }) => start <= minute && minute <= end);
    return outage ? { row, outage } : null;
  }

  /** One bad day must not cost the whole month its rows, so a further lane shows only where it holds something. */
  #lanes() {
    const { from, to } = this.view;
    const isNeeded = lane => lane === this.chosen?.row || lane.legs.some(leg => leg.end > from && leg.start < to);
    return this.rosters.rows.filter((row, index) => row.isLane && (index === 0 || isNeeded(row)));
  }

  /** A cycle is read whole, as far as a week. */
  get #usualHours() {
    if (this.isDesk || this.view.width < PHONE_WIDTH) return 24;
    return this.rosters.rows.some(row => row.next) ? 168 : 72;
  }

  get #highlighted() {
    const mark = Mark[this.toolbar.show.value] ?? 0;
    const hasChanges = this.rosters.rows.some(row => row.changed);
    return mark !== Mark.changed ? mark : hasChanges ? mark | Mark.moved : 0;
  }

  #take(rosters, source) {
    const { view, rosters: earlier, chosen } = this;
    const from = earlier && view.from + earlier.origin - rosters.origin;
    Object.assign(this, { rosters, loaded: source, chosen: null });
    Object.assign(view, { length: rosters.length, namesWidth: this.painter.namesWidth(rosters.rows) });
    if (!earlier) return this.#start();

    if (this.carrier.carried) this.carrier.abandon();
    view.zoom(view.hours, 0, from);
    this.filter();
    const place = chosen && rosters.follow(chosen, earlier);
    if (chosen) this.choose(view.rows.includes(place?.row) ? place : null);
  }

  #start() {
    const { view, canvas } = this;
    const options = { signal: this.#closing.signal, passive: false };
    const on = (target, event, act) => target.addEventListener(event, act, options);
    this.carrier = new Carrier(this, on);
    this.toolbar = new Toolbar(this, on);
    this.#setNow();
    this.toolbar.open(this.#usualHours);
    this.settle();

    on(view.element, 'scroll', () => {
      view.noteScroll();
      this.redraw();
    });
    on(view.element, 'keydown', event => this.#press(event));
    on(view.element, 'wheel', event => this.#wheel(event));
    on(canvas, 'click', event => this.#click(event));
    on(canvas, 'mousemove', event => this.#hover(event));
    on(document, 'keydown', event => this.#pressAnywhere(event));
    this.ticking = setInterval(() => this.#setNow(), NOW_MOVES_EVERY);
    this.resizing = new ResizeObserver(() => {
      view.fitToWindow();
      this.redraw();
    });
    this.resizing.observe(view.element);
  }

  #setNow() {
    if (this.clock) {
      const passed = this.clock.since ? (Date.now() - this.clock.since) / 60000 : 0;
      this.rosters.now = this.clock.now + passed - this.rosters.origin;
    }
    this.redraw();
  }

  #wheel(event) {
    if (!event.ctrlKey) return;
    const { view } = this;
    event.preventDefault();
    view.zoom(view.hours * 2 ** (event.deltaY / 300), (view.at(event).x - view.namesWidth) / view.plotWidth);
    this.redraw();
  }

  #click(event) {
    if (this.carrier.hasDragged) return;
    if (this.carrier.carried) return this.carrier.drop(this.view.at(event).row);
    const hit = this.hit(event);
    if (hit && !hit.leg && !this.isDesk) return this.#openLocomotive(hit.row);
    this.choose(hit);
    if (hit && this.isDesk) this.#showPanel();
  }

  /** On a narrow screen the panel is under the diagram, and may be out of sight. */
  #showPanel() {
    const side = this.host.querySelector('.side'), { element } = this.view;
    const isBelow = side.getBoundingClientRect().left < element.getBoundingClientRect().right - 1;
    if (isBelow) element.scrollIntoView({ block: 'start', behavior: 'smooth' });
    else side.scrollTo({ top: 0 });
  }

  #hover(event) {
    const hit = this.carrier.carried ? null : this.hit(event), { rosters } = this;
    const { label, from, to, start, end } = hit?.leg ?? {};
    this.canvas.style.cursor = hit ? 'pointer' : '';
    this.canvas.title = hit?.leg
      ? `${label ?? ''} ${from} ${rosters.timeAt(start)} → ${to} ${rosters.timeAt(end)}`.trim()
      : hit?.outage?.labels[0] ?? hit?.row.name ?? '';
  }

  #press(event) {
    const { key } = event, { chosen } = this;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (this.carrier.carried) return this.carrier.takes(key) && event.preventDefault();

    const next = this.#neighbour(key);
    if (next) this.choose(next);
    else if (['+', '=', '-'].includes(key)) this.toolbar.zoomBy(key === '-' ? -1 : 1);
    else if (key === 'Escape') this.choose(null);
    else if (key === 'Enter' && chosen) this.#enter(chosen.row);
    else if (/^[a-z]$/i.test(key) && chosen && this.isEditable) this.#act(key.toUpperCase());
    else return;
    event.preventDefault();
    if (this.chosen) this.view.reveal(this.chosen);
    this.redraw();
  }

  /** The page answers when the action's dialog has closed, and a second key must not open another over it. */
  #act(letter) {
    this.acting ??= expectDialog(this.page.invokeMethodAsync('Press', letter)).finally(() => this.acting = null);
  }

  /** Undo, redo and search work wherever the focus is, unless something is being typed. */
  #pressAnywhere(event) {
    const isTyping = event.target.closest('input, select, textarea') || document.querySelector('.mud-dialog');
    if (!this.isDesk || isTyping) return;
    const key = event.key.toLowerCase(), hasControl = event.ctrlKey || event.metaKey;
    if (hasControl && ['z', 'y'].includes(key)) this.page.invokeMethodAsync('Reverse', key === 'y' || event.shiftKey);
    else if (key === '/' && !hasControl) this.toolbar.find.select();
    else return;
    event.preventDefault();
  }

  /** Where an arrow, Home or End leads. With nothing chosen, that is the first place in view. */
  #neighbour(key) {
    const { view, rosters } = this, { row, leg } = this.chosen ?? {};
    const along = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[key];
    const across = { ArrowUp: -1, ArrowDown: 1 }[key];
    if (!along && !across) return null;

    const minute = leg ? (leg.start + leg.end) / 2 : view.from;
    if (row && along && leg) {
      return { row, leg: row.legs[Math.max(0, Math.min(row.legs.length - 1, row.legs.indexOf(leg) + along))] };
    }
    const other = row ? view.rows[view.rows.indexOf(row) + (across ?? 0)] ?? row : view.rows[view.firstRow];
    return other && { row: other, leg: rosters.nearestLeg(other, minute) };
  }

  #enter(row) {
    if (this.isDesk) this.host.querySelector('.bar-panel :is(.actions button, a, button)')?.focus();
    else if (!row.isLane) this.#openLocomotive(row);
  }

  #openLocomotive(row) {
    if (row.legs.length === 0) return;
    this.toolbar.remember();
    Blazor.navigateTo(this.host.dataset.locomotivePage + encodeURIComponent(row.name));
  }
}
