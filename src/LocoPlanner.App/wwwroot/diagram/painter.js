// Draws the part of the diagram that is in view: the calendar, the rows, their names and the axis.
import { Bars } from './bars.js';
import { Ink, Pen } from './pen.js';
import { AXIS_HEIGHT } from './viewport.js';

/** The ink and the paper of what a row says to a train that is being carried. */
const Tones = {
  good: ['#1b6b45', '#ddf2e6'],
  warn: ['#7a4900', '#ffefcc'],
  bad: ['#a01f18', '#fde4e1'],
  open: ['#1f4e86', '#ecf3fb'],
  no: ['#4d5a6b', '#f3f5f8'],
};

/** A stronger rule parts the types, and in a cycle the rings. */
const belongTogether = (row, below) => (row.next ? row.next === below?.name : row.type === below?.type);

export class Painter {
  constructor(canvas, view) {
    Object.assign(this, { view, pen: new Pen(canvas) });
    const format = options => new Intl.DateTimeFormat(document.documentElement.lang, { ...options, timeZone: 'UTC' });
    this.dayFormats = [
      format({ weekday: 'long', day: 'numeric', month: 'long' }),
      format({ weekday: 'short', day: 'numeric', month: 'short' }),
      format({ day: 'numeric' }),
    ];
    this.weekdayFormat = format({ weekday: 'narrow' });
    this.monthFormat = format({ month: 'short', year: 'numeric' });
  }

  /** Wide enough for every name, and its type where the name does not tell it. */
  namesWidth(rows) {
    this.pen.font(12, 600);
    const widest = rows.reduce((most, row) => Math.max(most, this.pen.width(row.name)), 50);
    return Math.min(200, this.view.width / 3, Math.ceil(widest) + 28) | 0;
  }

  /** state: { rosters, chosen, highlight, carried: { leg, offers, target } }. */
  paint(state) {
    Object.assign(this, state);
    const { pen, view } = this;
    pen.resize(view.width, view.height);
    pen.fill('#fff', 0, 0, view.width, view.height);
    this.#calendar();
    for (const layer of view.layers) {
      const rows = layer.map(index => [view.rows[index], view.y(index), view.rows[index + 1]]);
      rows.forEach(([row, y, next]) => this.#row(row, y, next));
      rows.forEach(([row, y]) => this.carried && this.#offer(row, y));
      rows.forEach(([row, y]) => this.#past(y));
      rows.forEach(([row, y, next]) => this.#name(row, y, next));
    }
    this.#axis();
  }

  *#days() {
    const { rosters, view } = this;
    for (let day = rosters.dayAt(view.from); day <= rosters.dayAt(view.to); day++) {
      const date = rosters.dateOf(day);
      const [left, right] = [view.x(rosters.dayStarts[day]), view.x(rosters.dayStarts[day + 1])];
      yield { date, left, right, isWeekend: date.getUTCDay() % 6 === 0 };
    }
  }

  *#hours() {
    const { rosters, view } = this;
    const step = [1, 2, 3, 6, 12].find(hours => hours * 60 * view.scale >= 44);
    for (let minute = Math.floor(view.from / 30) * 30; step && minute <= view.to; minute += 30) {
      const wall = rosters.wallMinutes(minute);
      if (wall % (60 * step) === 0 && wall > 0) yield { x: view.x(minute), text: rosters.timeAt(minute) };
    }
  }

  #calendar() {
    const { pen } = this, { height } = this.view, days = [...this.#days()];
    for (const { left, right, isWeekend } of days) if (isWeekend) pen.fill(Ink.weekend, left, 0, right - left, height);
    for (const { x } of this.#hours()) pen.fill(Ink.rule, x, 0, 1, height);
    for (const { left, right, date } of days) {
      if (right - left > 12 || date.getUTCDay() === 1) pen.fill(Ink.day, left, 0, 1, height);
    }
  }

  #row(row, y, next) {
    const { pen, view, chosen } = this;
    if (row.isLane) pen.fill(Ink.lane, 0, y, view.width, view.rowHeight);
    else if (chosen?.row === row) pen.fill('#1a73e822', 0, y, view.width, view.rowHeight);
    pen.fill(belongTogether(row, next) ? Ink.rule : Ink.day, 0, y + view.rowHeight - 1, view.width, 1);
    new Bars(pen, view, this.rosters, row, y).paint(chosen?.leg, this.highlight);
  }

  /** The answer stands beside the train, on whichever side has more room. */
  #offer(row, y) {
    const { pen, view } = this, { leg, offers, target } = this.carried;
    const { tone, text } = offers.get(row.name) ?? {};
    if (row.isLane || !tone) return;

    const [ink, paper] = Tones[tone], [start, end] = [view.x(leg.start), view.x(leg.end)];
    pen.fill(tone === 'no' ? '#f3f5f8c8' : '#ffffff50', 0, y, view.width, view.rowHeight - 1);
    if (tone !== 'no') pen.outline(ink, start, y + 1, Math.max(4, end - start), view.rowHeight - 3, 1, [3, 2]);
    if (row === target && tone !== 'no') new Bars(pen, view, this.rosters, row, y).leg(leg, false);
    if (row === target) pen.outline(ink, view.namesWidth, y - 1, view.plotWidth, view.rowHeight + 1, 2);

    // That another type cannot take it goes without saying.
    if (tone === 'no' && row !== target && row.type !== this.carried.type) return;
    pen.font(11, tone === 'no' ? 400 : 600);
    const width = Math.min(view.plotWidth - 8, pen.width(text) + 14);
    const beside = start - view.namesWidth > view.width - end ? start - width - 10 : end + 10;
    const left = Math.max(view.namesWidth + 4, Math.min(beside, view.width - width - 4));
    const middle = y + view.rowHeight / 2;
    pen.fill(paper, left, middle - 8, width, 15);
    if (tone !== 'no') pen.outline(ink, left, middle - 8, width, 15);
    pen.text(text, ink, left + 7, middle, 'left', width - 14);
  }

  #past(y) {
    if (this.rosters.now === null) return;
    const { pen, view } = this, x = Math.min(view.x(this.rosters.now), view.width + 2);
    pen.fill('#17212e10', 0, y, Math.max(0, x), view.rowHeight);
    pen.fill(Ink.now, x - 1, y, 2, view.rowHeight);
  }

  #name(row, y, next) {
    const { pen } = this, { namesWidth, rowHeight, isCompact } = this.view, middle = y + rowHeight / 2;
    pen.fill(row.isLane ? Ink.lane : this.chosen?.row === row ? Ink.chosen : Ink.axis, 0, y, namesWidth, rowHeight);
    pen.fill(belongTogether(row, next) ? Ink.rule : Ink.day, 0, y + rowHeight - 1, namesWidth, 1);
    pen.fill(row.colour, 0, y, 4, rowHeight);
    const onward = row.next === row.name ? '↻' : '→';
    const note = isCompact ? '' : row.next ? `${onward} ${row.next}` : row.name.includes(row.type) ? '' : row.type;
    const ink = row.isLane ? Ink.mark : row.legs.length > 0 ? Ink.text : Ink.quiet;
    pen.font(isCompact ? 11 : 12, row.legs.length > 0 ? 600 : 400);
    pen.text(row.name, ink, 10, middle - (note ? 5 : 0), 'left', namesWidth - 24);
    pen.font(9, 400);
    if (note) pen.text(note, Ink.quiet, 10, middle + 6, 'left', namesWidth - 24);
    if (row.changed) pen.text('●', Ink.mark, namesWidth - 8, middle, 'center');
    if (row.next && row.next !== row.name) this.#ring(row, y, next);
  }

  /** A bracket joins the rosters that follow each other. */
  #ring(row, y, below) {
    const { pen, view } = this, x = view.namesWidth - 7, middle = y + view.rowHeight / 2;
    const isFirst = view.rows[view.rows.indexOf(row) - 1]?.next !== row.name, isLast = !belongTogether(row, below);
    const top = isFirst ? middle - 1 : y, bottom = isLast ? middle + 1 : y + view.rowHeight;
    pen.fill(Ink.text, x, top, 2, bottom - top);
    pen.fill(Ink.text, x - 5, middle - 1, 5, 2);
  }

  #axis() {
    const { pen, view } = this, { width, height, namesWidth } = view, days = [...this.#days()];
    pen.fill(Ink.axis, 0, 0, width, AXIS_HEIGHT);
    pen.font(12, 600);
    const fitsADay = format => days.every(({ date }) => pen.width(format.format(date)) + 8 <= 1440 * view.scale);
    const format = this.dayFormats.find(fitsADay), isNarrow = format === this.dayFormats[2];
    for (const { date, left, right, isWeekend } of days) {
      const [from, to] = [Math.max(left, namesWidth), Math.min(right, width)];
      if (isWeekend) pen.fill(Ink.rule, left, 0, right - left, AXIS_HEIGHT);
      if (format || date.getUTCDate() === 1) pen.fill(Ink.day, left, 0, 1, AXIS_HEIGHT);
      pen.font(12, 600);
      const texts = this.dayFormats.slice(this.dayFormats.indexOf(format)).map(each => each.format(date));
      const text = format && texts.find(each => pen.width(each) + 6 <= to - from);
      if (text) pen.text(text, Ink.text, (from + to) / 2, 10, 'center');
      pen.font(11, 400);
      if (isNarrow) pen.text(this.weekdayFormat.format(date), Ink.quiet, (left + right) / 2, 25, 'center');
    }
    for (const { date, left } of format ? [] : days.filter(day => day.date.getUTCDate() === 1)) {
      pen.text(this.monthFormat.format(date), Ink.text, left + 4, AXIS_HEIGHT / 2, 'left');
    }
    const now = this.rosters.now === null ? -Infinity : view.x(this.rosters.now);
    for (const { x, text } of isNarrow ? [] : this.#hours()) {
      if (x > namesWidth + 18 && x < width - 18 && Math.abs(x - now) > 38) pen.text(text, Ink.quiet, x, 25, 'center');
    }
    pen.fill(Ink.axis, 0, 0, namesWidth, AXIS_HEIGHT);
    const month = this.monthFormat.format(days[days.length >> 1].date);
    pen.text(month, Ink.quiet, 10, AXIS_HEIGHT / 2, 'left', namesWidth - 14);
    pen.fill(Ink.day, 0, AXIS_HEIGHT - 1, width, 1);
    pen.fill(Ink.day, namesWidth - 1, 0, 1, height);
    if (now >= namesWidth - 1 && now <= width) this.#now(now);
  }

  #now(x) {
    const { pen, view } = this, left = Math.max(view.namesWidth, Math.min(x - 20, view.width - 40));
    pen.fill(Ink.now, left, AXIS_HEIGHT - 16, 40, 16);
    pen.font(11, 600);
    pen.text(this.rosters.timeAt(Math.floor(this.rosters.now)), '#fff', left + 20, AXIS_HEIGHT - 8, 'center');
  }
}
