// Which part of the diagram is in view, and where each row and minute lies on the canvas.

export const AXIS_HEIGHT = 34;

const FEWEST_HOURS = 3, MOST_PINNED_LANES = 3;

/** With so many pixels of a chosen bar in view, the diagram stays where it is. */
const ENOUGH_OF_A_BAR = 80;

export class Viewport {
  rows = [];
  isCompact = false;
  namesWidth = 80;

  /** The first minute in view, and the width for which the scale was set. */
  #fitted = {};

  constructor(element) {
    this.element = element;
    this.extent = element.querySelector('.extent');
  }

  get rowHeight() { return this.isCompact ? 17 : 26; }

  get width() { return this.element.clientWidth; }

  get height() { return this.element.clientHeight; }

  get plotWidth() { return Math.max(100, this.width - this.namesWidth); }

  /** The first and the last minute in view. */
  get from() { return this.element.scrollLeft / this.scale; }

  get to() { return Math.min(this.length, this.from + 60 * this.hours); }

  get showsAll() { return 60 * this.hours >= this.length - 1; }

  /** How many rows have scrolled out at the top. */
  get firstRow() { return Math.round(this.element.scrollTop / this.rowHeight); }

  set firstRow(index) { this.element.scrollTop = index * this.rowHeight; }

  /** The first lanes of uncovered orders stay in view. */
  show(rows) {
    this.rows = rows;
    this.pinned = Math.min(MOST_PINNED_LANES, rows.filter(row => row.isLane).length);
    this.extent.style.height = `${AXIS_HEIGHT + rows.length * this.rowHeight}px`;
  }

  /** Shows so many hours, keeping a minute at a fraction of the width: by default, the minute that is there now. */
  zoom(hours, fraction, minute = (this.element.scrollLeft + fraction * this.plotWidth) / this.scale) {
    this.hours = Math.min(this.length / 60, Math.max(FEWEST_HOURS, hours));
    this.scale = this.plotWidth / (60 * this.hours);
    this.extent.style.width = `${Math.floor(this.namesWidth + this.length * this.scale)}px`;
    this.element.scrollLeft = Math.ceil(minute * this.scale - fraction * this.plotWidth);
    this.#fitted = { from: this.from, width: this.width };
  }

  /** A window that widens can scroll the diagram back by itself, which is not where the planner left it. */
  noteScroll() {
    if (this.width === this.#fitted.width) this.#fitted.from = this.from;
  }

  fitToWindow() {
    this.noteScroll();
    if (this.width > 0) this.zoom(this.hours, 0, this.#fitted.from);
  }

  x(minute) {
    return Math.round(this.namesWidth + minute * this.scale - this.element.scrollLeft);
  }

  y(index) {
    return AXIS_HEIGHT + index * this.rowHeight - (index < this.pinned ? 0 : this.element.scrollTop);
  }

  /** The indices of the rows in view: those that scroll, and those that are pinned over them. */
  get layers() {
    const first = this.pinned + Math.floor(this.element.scrollTop / this.rowHeight);
    const last = Math.min(this.rows.length, first + Math.ceil(this.height / this.rowHeight) + 1);
    const range = (from, to) => Array.from({ length: Math.max(0, to - from) }, (_, step) => from + step);
    return [range(first, last), range(0, this.pinned)];
  }

  /** The row under the pointer, and the minute unless it is over the row's name. */
  at({ clientX, clientY }) {
    const box = this.element.getBoundingClientRect();
    const x = clientX - box.left - this.element.clientLeft, y = clientY - box.top - this.element.clientTop;
    const below = y - AXIS_HEIGHT;
    const scrolled = below < this.pinned * this.rowHeight ? 0 : this.element.scrollTop;
    const isInside = x >= 0 && x < this.width && below >= 0 && y < this.height;
    return {
      x,
      y,
      row: isInside ? this.rows[Math.floor((below + scrolled) / this.rowHeight)] : undefined,
      minute: x < this.namesWidth ? null : this.from + (x - this.namesWidth) / this.scale,
    };
  }

  reveal({ row, leg }) {
    const enough = ENOUGH_OF_A_BAR / this.scale;
    const isOutside = leg && (leg.start < this.from || Math.min(leg.end, leg.start + enough) > this.to);
    if (isOutside) this.element.scrollLeft = leg.start * this.scale - this.plotWidth / 3;

    const index = this.rows.indexOf(row), top = AXIS_HEIGHT + this.pinned * this.rowHeight;
    const isHidden = this.y(index) < top || this.y(index) + this.rowHeight > this.height;
    if (index >= this.pinned && isHidden) this.element.scrollTop += this.y(index) - top - (this.height - top) / 3;
  }
}
