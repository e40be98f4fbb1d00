// Draws the part of the diagram that is in view.

import { Mark, firstWhere } from './rosters.js';

export const AXIS_HEIGHT = 44;
export const ROW_HEIGHT = 34;
const BAR_TOP = 5, BAR_HEIGHT = 16, MOST_SQUEEZE = 0.7;
const Ink = { text: '#17212e', quiet: '#4d5a6b', rule: '#e3e8ee', day: '#b4bfcc', weekend: '#eef1f6', axis: '#f8fafc', light: '#8a5200', chosen: '#dcebfb', mark: '#c2271d', outage: '#4a535e' };

export class Painter {
  #widths = new Map();

  constructor(canvas, rosters) {
    this.canvas = canvas;
    this.pen = canvas.getContext('2d', { alpha: false });
    this.rosters = rosters;
    this.family = getComputedStyle(canvas).fontFamily;
    const format = options => new Intl.DateTimeFormat(document.documentElement.lang, { ...options, timeZone: 'UTC' });
    this.dayFormats = [format({ weekday: 'long', day: 'numeric', month: 'long' }), format({ weekday: 'short', day: 'numeric', month: 'short' }), format({ day: 'numeric' })];
    this.weekdayFormat = format({ weekday: 'narrow' });
    this.monthFormat = format({ month: 'short', year: 'numeric' });
    this.#font(12, 600);
    this.namesWidth = Math.min(200, Math.ceil(rosters.rows.reduce((widest, row) => Math.max(widest, this.#width(row.name)), 60)) + 34);
  }

  /** view: { width, height, left, top (scrolled pixels), scale (pixels a minute), rows, chosen, highlight }. */
  paint(view) {
    this.view = view;
    this.#resize();
    this.#fill('#fff', 0, 0, view.width, view.height);
    [this.from, this.to] = [view.left / view.scale, Math.min(this.rosters.length, (view.left + view.width - this.namesWidth) / view.scale)];
    const first = Math.floor(view.top / ROW_HEIGHT);
    const shown = view.rows.slice(first, first + Math.ceil(view.height / ROW_HEIGHT) + 1)
      .map((row, index) => ({ row, y: AXIS_HEIGHT + (first + index) * ROW_HEIGHT - view.top, endsType: view.rows[first + index + 1]?.type !== row.type }));

    this.#calendar();
    shown.forEach(({ row, y, endsType }) => {
      this.#fill(endsType ? Ink.day : Ink.rule, 0, y + ROW_HEIGHT - 1, view.width, 1);
      this.#outages(row, y + BAR_TOP);
      this.#legs(row, y);
      this.#stations(row.stays, y + BAR_TOP + BAR_HEIGHT / 2);
    });
    this.#now();
    shown.forEach(({ row, y, endsType }) => this.#name(row, y, endsType));
    this.#axis();
  }

  #x(minute) {
    return Math.round(this.namesWidth + minute * this.view.scale - this.view.left);
  }

  #resize() {
    const ratio = devicePixelRatio, [width, height] = [Math.round(this.view.width * ratio), Math.round(this.view.height * ratio)];
    if (this.canvas.width === width && this.canvas.height === height && this.hatch) return;
    Object.assign(this.canvas, { width, height });
    Object.assign(this.canvas.style, { width: `${this.view.width}px`, height: `${this.view.height}px` });
    this.pen.scale(ratio, ratio);
    this.pen.textBaseline = 'middle';
    this.font = null;

    this.hatch = this.#hatching(5, '#ffe3a8', Ink.light, 1.2, false);
    this.crossHatch = this.#hatching(8, '#dfe3e8', '#7b8593', 0.8, true);
  }

  /** A pattern of rising strokes, and with isCrossed of falling ones too. */
  #hatching(pitch, paper, ink, weight, isCrossed) {
    const ratio = devicePixelRatio, size = Math.round(pitch * ratio);
    const tile = new OffscreenCanvas(size, size), pen = tile.getContext('2d');
    Object.assign(pen, { fillStyle: paper, strokeStyle: ink, lineWidth: weight * ratio });
    pen.fillRect(0, 0, size, size);
    pen.stroke(new Path2D([0, size, 2 * size].map(offset => `M${offset + 1} -1 L-1 ${offset + 1}`).join(' ')));
    if (isCrossed) pen.stroke(new Path2D(`M-1 -1 L${size + 1} ${size + 1}`));
    const pattern = this.pen.createPattern(tile, 'repeat');
    pattern.setTransform(new DOMMatrix().scale(1 / ratio));
    return pattern;
  }

  *#days() {
    for (let day = this.rosters.dayAt(this.from); day <= this.rosters.dayAt(this.to); day++) {
      const date = this.rosters.dateOf(day);
      yield { date, left: this.#x(this.rosters.dayStarts[day]), right: this.#x(this.rosters.dayStarts[day + 1]), isWeekend: date.getUTCDay() % 6 === 0 };
    }
  }

  *#hours() {
    const step = [1, 2, 3, 6, 12].find(hours => hours * 60 * this.view.scale >= 44);
    for (let minute = Math.floor(this.from / 30) * 30; step && minute <= this.to; minute += 30) {
      const wall = this.rosters.wallMinutes(minute);
      if (wall % (60 * step) === 0 && wall > 0) yield { x: this.#x(minute), text: `${String(wall / 60).padStart(2, '0')}:00` };
    }
  }

  #calendar() {
    const { height, rows, chosen, top, width } = this.view;
    for (const { left, right, isWeekend } of this.#days()) if (isWeekend) this.#fill(Ink.weekend, left, 0, right - left, height);
    if (chosen) this.#fill(Ink.chosen, 0, AXIS_HEIGHT + rows.indexOf(chosen.row) * ROW_HEIGHT - top, width, ROW_HEIGHT);
    for (const { x } of this.#hours()) this.#fill(Ink.rule, x, 0, 1, height);
    for (const { left, right, date } of this.#days()) if (right - left > 12 || date.getUTCDay() === 1) this.#fill(Ink.day, left, 0, 1, height);
  }

  /** The label stays in the part of its band that can be seen. */
  #outages(row, top) {
    for (const { start, end, labels } of row.outages.filter(({ start, end }) => end > this.from && start < this.to)) {
      const left = Math.max(this.#x(start), this.namesWidth - 2);
      const width = Math.max(2, Math.min(this.#x(end), this.view.width + 2) - left);
      this.#fill(this.crossHatch, left, top, width, BAR_HEIGHT);
      this.#outline(Ink.outage, left + 0.5, top + 0.5, width - 1, BAR_HEIGHT - 1, 1);
      this.#font(10, 600);
      const label = labels.find(text => this.#width(text) + 24 <= width);
      if (!label) continue;
      const middle = left + width / 2, half = Math.ceil(this.#width(label) / 2) + 4;
      this.#fill('#fff', Math.round(middle) - half, top + 2, 2 * half, BAR_HEIGHT - 4);
      this.#text(label, Ink.text, middle, top + BAR_HEIGHT / 2 + 0.5, 'center');
    }
  }

  #legs(row, y) {
    const { legs } = row, { chosen, highlight } = this.view;
    const first = Math.max(0, firstWhere(legs.length, leg => legs[leg].end >= this.from) - 1);
    const last = Math.min(legs.length - 1, firstWhere(legs.length, leg => legs[leg].start > this.to));
    for (let index = first; index <= last; index++) {
      const leg = legs[index], left = this.#x(leg.start), width = Math.max(1, this.#x(leg.end) - left);
      const isMarked = leg.marks & highlight;
      const isFaded = highlight && !isMarked;
      this.pen.globalAlpha = isFaded ? 0.3 : 1;
      this.#bar(row, leg, left, y + BAR_TOP, width);
      this.pen.globalAlpha = 1;
      if (leg.label) this.#number(leg.label, isFaded || leg.marks & Mark.tow ? Ink.text : '#fff', left, y + BAR_TOP, width);
      if (isMarked) this.#outline(Ink.mark, left - 1, y + BAR_TOP - 1, width + 2, BAR_HEIGHT + 2, 2);
      if (chosen?.row === row && chosen.leg === index) this.#outline(Ink.text, left - 2, y + BAR_TOP - 2, width + 4, BAR_HEIGHT + 4, 2);
    }
  }

  #bar(row, leg, left, top, width) {
    if (leg.marks & Mark.light) {
      this.#fill(width < 3 ? '#d99a1c' : this.hatch, left, top + 3, width, BAR_HEIGHT - 6);
      if (width >= 5) this.#outline(Ink.light, left + 0.5, top + 3.5, width - 1, BAR_HEIGHT - 7, 1);
      return;
    }

    const isTowed = leg.marks & Mark.tow;
    this.#fill(isTowed ? '#fff' : row.colour, left, top, width, BAR_HEIGHT);
    if (isTowed) this.#outline(row.colour, left + 0.5, top + 0.5, width - 1, BAR_HEIGHT - 1, 1);
  }

  /** The number stays in the part of its bar that can be seen. */
  #number(label, ink, left, top, width) {
    const [from, to] = [Math.max(left, this.namesWidth), Math.min(left + width, this.view.width)];
    this.#font(11, 600);
    if (MOST_SQUEEZE * this.#width(label) + 4 <= to - from) this.#text(label, ink, (from + to) / 2, top + BAR_HEIGHT / 2 + 0.5, 'center', to - from - 4);
  }

  /** A stop is named in its gap, or under it if that is too narrow. A name that would touch its neighbour is dropped. */
  #stations(stays, y) {
    this.#font(10, 400);
    let free = this.namesWidth + 2;
    const first = Math.max(0, firstWhere(stays.length, stay => (stays[stay].end ?? Infinity) >= this.from) - 1);
    const last = firstWhere(stays.length, stay => (stays[stay].start ?? -Infinity) > this.to);
    for (const { station: name, start, end } of stays.slice(first, last + 1)) {
      const width = this.#width(name);
      const from = Math.max(this.namesWidth, start === null ? this.#x(end) - width - 10 : this.#x(start));
      const to = Math.min(this.view.width, end === null ? this.#x(start) + width + 10 : this.#x(end));
      const left = Math.max((from + to - width) / 2, this.namesWidth + 2);
      if (width + 6 <= to - from) {
        this.#text(name, Ink.quiet, left, y + 0.5, 'left');
      } else if (from <= to && left >= free && this.view.scale >= 0.15) {
        this.#text(name, Ink.quiet, left, y + BAR_HEIGHT / 2 + 6.5, 'left');
        free = left + width + 5;
      }
    }
  }

  #now() {
    if (this.rosters.now === null) return;
    const x = Math.min(this.#x(this.rosters.now), this.view.width + 2);
    this.#fill('#17212e14', 0, 0, Math.max(0, x), this.view.height);
    this.#fill(Ink.text, x - 1, 0, 2, this.view.height);
  }

  #name(row, y, endsType) {
    this.#fill(this.view.chosen?.row === row ? Ink.chosen : Ink.axis, 0, y, this.namesWidth, ROW_HEIGHT);
    this.#fill(endsType ? Ink.day : Ink.rule, 0, y + ROW_HEIGHT - 1, this.namesWidth, 1);
    this.#fill(row.colour, 0, y, 4, ROW_HEIGHT);
    this.#font(12, 600);
    const tellsType = row.name.includes(row.type);
    this.#text(row.name, Ink.text, 12, y + ROW_HEIGHT / 2 - (tellsType ? 0 : 6), 'left', this.namesWidth - 28);
    this.#font(10, 400);
    if (!tellsType) this.#text(row.type, Ink.quiet, 12, y + ROW_HEIGHT / 2 + 7, 'left', this.namesWidth - 28);
    if (row.changed) this.#text('●', Ink.mark, this.namesWidth - 9, y + ROW_HEIGHT / 2, 'center');
  }

  #axis() {
    const { width, height } = this.view, days = [...this.#days()], dayWidth = 1440 * this.view.scale;
    this.#fill(Ink.axis, 0, 0, width, AXIS_HEIGHT);
    this.#font(12, 600);
    const format = this.dayFormats.find(candidate => days.every(({ date }) => this.#width(candidate.format(date)) + 8 <= dayWidth));
    for (const { date, left, right, isWeekend } of days) {
      const [from, to] = [Math.max(left, this.namesWidth), Math.min(right, width)];
      if (isWeekend) this.#fill(Ink.rule, left, 0, right - left, AXIS_HEIGHT);
      if (format || date.getUTCDate() === 1) this.#fill(Ink.day, left, 0, 1, AXIS_HEIGHT);
      this.#font(12, 600);
      if (format && this.#width(format.format(date)) + 6 <= to - from) this.#text(format.format(date), Ink.text, (from + to) / 2, 14, 'center');
      this.#font(11, 400);
      if (format === this.dayFormats[2]) this.#text(this.weekdayFormat.format(date), Ink.quiet, (left + right) / 2, 32, 'center');
    }
    for (const { date, left } of days) if (!format && date.getUTCDate() === 1) this.#text(this.monthFormat.format(date), Ink.text, left + 4, 22, 'left');
    for (const { x, text } of this.#hours()) if (x > this.namesWidth + 18 && x < width - 18 && format !== this.dayFormats[2]) this.#text(text, Ink.quiet, x, 33, 'center');

    this.#fill(Ink.axis, 0, 0, this.namesWidth, AXIS_HEIGHT);
    this.#text(this.monthFormat.format(days[days.length >> 1].date), Ink.quiet, 12, AXIS_HEIGHT / 2, 'left', this.namesWidth - 16);
    this.#fill(Ink.day, 0, AXIS_HEIGHT - 1, width, 1);
    this.#fill(Ink.day, this.namesWidth - 1, 0, 1, height);
  }

  #fill(style, x, y, width, height) {
    this.pen.fillStyle = style;
    this.pen.fillRect(x, y, width, height);
  }

  #outline(style, x, y, width, height, lineWidth) {
    Object.assign(this.pen, { strokeStyle: style, lineWidth }).strokeRect(x, y, width, height);
  }

  #text(text, style, x, y, textAlign, maxWidth) {
    Object.assign(this.pen, { fillStyle: style, textAlign }).fillText(text, x, y, maxWidth);
  }

  #font(size, weight) {
    const font = `${weight} ${size}px ${this.family}`;
    if (this.font !== font) this.pen.font = this.font = font;
  }

  #width(text) {
    const key = this.font + text;
    if (!this.#widths.has(key)) this.#widths.set(key, this.pen.measureText(text).width);
    return this.#widths.get(key);
  }
}
