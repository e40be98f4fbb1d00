// The controls above the diagram: day, zoom, search, filters and modes. What they show is kept in the address.

const ZOOM_STEP = 1.5, LEAST_HOURS_AHEAD = 8;

export class Toolbar {
  #found = [];

  /** The order that the address named, until the planner looks for another. */
  #linked = null;

  constructor(diagram, on) {
    Object.assign(this, { diagram, view: diagram.view, host: diagram.host, path: location.pathname });
    for (const name of ['find', 'found', 'type', 'show', 'day', 'compact', 'full']) {
      this[name] = this.host.querySelector(`[data-${name}]`);
    }
    this.usualShow = this.show.value;

    const header = this.host.querySelector('header');
    on(header, 'click', ({ target }) => this.#click(target.closest('button')?.dataset ?? {}));
    on(this.day, 'change', () => this.day.value && this.#goToDay(diagram.rosters.dayOf(this.day.value)));
    on(this.type, 'change', () => diagram.filter());
    on(this.show, 'change', () => this.highlight(this.show.value));
    on(this.find, 'input', () => {
      this.#linked = null;
      this.search(true);
    });
    on(this.find, 'keydown', event => this.#pressInSearch(event));
    on(document, 'fullscreenchange', () => document.fullscreenElement || this.setFullScreen(false));
  }

  /** Opens what the address asks for, and otherwise today. */
  open(usualHours) {
    const asked = new URLSearchParams(location.search), { view, diagram } = this;
    for (const name of ['type', 'show']) {
      if ([...this[name].options].some(option => option.value === asked.get(name))) this[name].value = asked.get(name);
    }
    view.isCompact = asked.has('compact');
    diagram.filter();
    const hours = asked.get('hours') === 'all' ? Infinity : Number(asked.get('hours')) || usualHours;
    view.zoom(hours, 0, 60 * Number(asked.get('from')) || 0);
    if (!asked.has('from')) this.#goToToday();
    view.firstRow = Number(asked.get('row'));
    this.#fillSearch(asked.get('find') ?? '');
    if (this.find.value) this.search(!asked.has('from'));
    else if (!asked.has('from')) diagram.revealHighlight();
  }

  close() {
    clearTimeout(this.remembering);
    this.setFullScreen(false);
  }

  /** Brings the controls in line with the view, and soon after the address. */
  update() {
    const { view } = this, { rosters } = this.diagram;
    const hours = view.showsAll ? 'all' : String(Math.round(view.hours));
    for (const button of this.host.querySelectorAll('[data-hours]')) {
      button.setAttribute('aria-pressed', button.dataset.hours === hours);
    }
    this.compact.setAttribute('aria-pressed', view.isCompact);
    Object.assign(this.day, { min: rosters.isoDateAt(0), max: rosters.isoDateAt(rosters.length) });
    if (document.activeElement !== this.day) this.day.value = rosters.isoDateAt(view.from);
    clearTimeout(this.remembering);
    this.remembering = setTimeout(() => {
      this.remember();
      this.diagram.settle();
    }, 200);
  }

  remember() {
    if (location.pathname !== this.path) return;
    const { view } = this;
    const state = {
      hours: view.showsAll ? 'all' : Math.round(view.hours),
      from: Math.round(view.from / 6) / 10,
      row: view.firstRow || '',
      compact: view.isCompact ? 1 : '',
      type: this.type.value,
      find: this.#linked ?? this.find.value,
    };
    const query = new URLSearchParams(Object.entries(state).filter(([, value]) => value !== ''));
    if (this.show.value !== this.usualShow) query.set('show', this.show.value);
    history.replaceState(history.state, '', `${this.path}?${query}`);
  }

  highlight(name) {
    this.show.value = name;
    this.diagram.filter();
    this.diagram.revealHighlight();
  }

  zoomBy(steps) {
    this.view.zoom(this.view.hours / ZOOM_STEP ** steps, 0.5);
  }

  /** A train that runs daily is most likely wanted on its next day. */
  search(reveal) {
    const { rosters } = this.diagram;
    this.#found = rosters.find(this.find.value);
    const isWanted = ({ leg }) => (this.#linked ? leg?.order === this.#linked : !(leg?.end < rosters.now));
    this.#goToFound(Math.max(0, this.#found.findIndex(isWanted)), reveal);
  }

  /** Dialogs lie outside the diagram, so it is the whole page that fills the screen. */
  setFullScreen(isOn) {
    document.body.classList.toggle('full-screen', isOn);
    this.full?.setAttribute('aria-pressed', isOn);
    const page = document.documentElement;
    const change = isOn ? page.requestFullscreen?.() : document.fullscreenElement && document.exitFullscreen();

    // Where the browser refuses, the diagram still fills its window.
    change?.catch(() => {});
  }

  #click({ hours, zoom, step, today, compact, full }) {
    const { view, diagram } = this;
    if (hours) view.zoom(Number(hours) || Infinity, 0);
    if (zoom) this.zoomBy(Number(zoom));
    if ((hours || zoom) && diagram.chosen) view.reveal(diagram.chosen);
    if (step) this.#goToDay(diagram.rosters.dayAt(view.from) + Number(step));
    if (today && diagram.isDesk) this.#goToToday();
    else if (today) this.#goToDay(diagram.rosters.dayOf(today));
    if (full !== undefined) this.setFullScreen(!document.body.classList.contains('full-screen'));
    if (compact !== undefined) {
      const { firstRow } = view;
      view.isCompact = !view.isCompact;
      diagram.filter();
      view.firstRow = firstRow;
    }
    diagram.redraw();
  }

  #goToDay(day) {
    this.view.zoom(this.view.hours, 0, this.diagram.rosters.startOf(day));
  }

  /** Late in the day, the hours ahead matter more than the morning. */
  #goToToday() {
    const { view } = this, { opening, now } = this.diagram.rosters;
    const ahead = Math.min(LEAST_HOURS_AHEAD, view.hours / 2);
    const late = 60 * Math.ceil((now ?? 0) / 60 + ahead - view.hours);
    view.zoom(view.hours, 0, Math.max(opening, late));
  }

  /** A link names one day of a daily train. The box shows its number alone, so Enter leads on to its next day. */
  #fillSearch(name) {
    const linked = this.diagram.rosters.find(name).find(({ leg }) => leg?.order === name)?.leg;
    this.#linked = linked?.order ?? null;
    this.find.value = linked?.label ?? name;
  }

  #pressInSearch(event) {
    // The plan may have been replaced since the text was typed.
    this.#found = this.diagram.rosters.find(this.find.value);
    const goesOn = event.key === 'ArrowDown' || (event.key === 'Enter' && this.#found.length === 1);
    if (goesOn) this.view.element.focus();
    else if (event.key === 'Enter') this.#goToFound(this.foundAt + 1, true);
    else return;
    if (!goesOn) this.#linked = null;
    event.preventDefault();
  }

  #goToFound(position, reveal) {
    const count = this.#found.length;
    this.foundAt = position % count;
    const place = this.#found[this.foundAt];
    const none = count === 0 && this.find.value.trim() ? this.host.dataset.noneFound : '';
    this.found.textContent = count > 1 ? `${this.foundAt + 1} / ${count}` : none;
    if (place && reveal) {
      this.host.scrollIntoView({ block: 'nearest' });
      this.diagram.reveal(place);
    }
    this.diagram.choose(this.view.rows.includes(place?.row) ? place : null);
  }
}
