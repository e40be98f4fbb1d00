// Draws what is in one row: outages, legs with their marks, times and stations.
import { Ink } from './pen.js';
import { Mark, firstWhere } from './rosters.js';

const MOST_SQUEEZE = 0.7, MOST_HOURS_WITH_TIMES = 30, BAR_HEIGHT = 14;

/** Draws in the row whose top is at y. */
export class Bars {
  #unlabelled = new Set();

  constructor(pen, view, rosters, row, y) {
    Object.assign(this, { pen, view, rosters, row });
    this.top = y + (view.isCompact ? 1 : 2);
    this.middle = this.top + BAR_HEIGHT / 2 + 0.5;
    this.under = this.top + BAR_HEIGHT + 5.5;
    this.showsTimes = view.hours <= MOST_HOURS_WITH_TIMES;
  }

  paint(chosen, highlight) {
    const { legs } = this.row, { from, to } = this.view;
    const first = Math.max(0, firstWhere(legs.length, leg => legs[leg].end >= from) - 2);
    const shown = legs.slice(first, firstWhere(legs.length, leg => legs[leg].start > to));
    this.#outages();
    shown.forEach((leg, index) => leg.marks & Mark.kept && this.#link(leg, legs.slice(first + index + 1)));
    shown.forEach(leg => this.leg(leg, highlight && !(leg.marks & highlight)));
    shown.forEach(leg => this.#marks(leg, highlight, leg === chosen));
    if (this.showsTimes && !this.view.isCompact) this.#times(shown);
    this.#stations();
  }

  leg(leg, isFaded) {
    const { pen, top } = this, [left, width] = this.#span(leg);
    const isHollow = leg.marks & (Mark.tow | Mark.visit | Mark.uncovered);
    pen.faded(isFaded ? 0.3 : 1, () => {
      if (leg.marks & Mark.light) {
        pen.fill(width < 3 ? '#d99a1c' : pen.hatch, left, top + 3, width, BAR_HEIGHT - 6);
        if (width >= 5) pen.outline(Ink.light, left, top + 3, width, BAR_HEIGHT - 6);
        return;
      }
      pen.fill(isHollow ? '#fff' : this.row.colour, left, top, width, BAR_HEIGHT);
      if (leg.marks & Mark.tow) pen.outline(this.row.colour, left, top, width, BAR_HEIGHT);
      if (leg.marks & Mark.uncovered) pen.outline(Ink.mark, left, top, width, BAR_HEIGHT, 1.5, [4, 2]);
      if (leg.marks & Mark.visit) this.#visit(left, width);
      if (leg.marks & Mark.double) pen.fill('#fff', left, top + 1.5, width, 1);
      if (leg.marks & Mark.double) pen.fill('#fff', left, top + BAR_HEIGHT - 2.5, width, 1);
    });
    if (leg.label) this.#label(leg, isFaded || isHollow ? Ink.text : '#fff');
  }

  #span(leg) {
    const left = this.view.x(leg.start);
    return [left, Math.max(1, this.view.x(leg.end) - left)];
  }

  /** White between a heavy roof and floor, which no other bar has, with or without colour. */
  #visit(left, width) {
    this.pen.fill(Ink.text, left, this.top - 1, width, 3);
    this.pen.fill(Ink.text, left, this.top + BAR_HEIGHT - 2, width, 3);
    this.pen.outline(Ink.text, left, this.top, Math.max(2, width), BAR_HEIGHT);
  }

  #link(leg, later) {
    const left = this.view.x(leg.end), next = later.find(each => each.order);
    if (next) this.pen.fill(Ink.text, left, this.top + BAR_HEIGHT - 2, this.view.x(next.start) - left, 2);
  }

  #marks(leg, highlight, isChosen) {
    const { pen, top } = this, [left, width] = this.#span(leg), right = left + width;
    const isMarked = leg.marks & (highlight | Mark.changed) & ~Mark.moved;
    if (isMarked) pen.outline(Ink.mark, left - 2, top - 2, width + 4, BAR_HEIGHT + 4, 2);
    if (isChosen) {
      for (const x of [left - 6, right + 3]) pen.fill(Ink.now, x, top - 3, 3, BAR_HEIGHT + 6);
      if (!isMarked) pen.outline(Ink.now, left - 3, top - 2, width + 6, BAR_HEIGHT + 4, 2);
    }
    if (leg.marks & Mark.moved && width >= 8) pen.shape(Ink.mark, `M${right - 7} ${top - 1} h8 v8 Z`);
    if (leg.shift) this.#orderedTime(leg);
    if (leg.marks & Mark.assigned) pen.shape(Ink.text, `M${left + 1} ${top - 3} l4 4 l-4 4 l-4 -4 Z`);
  }

  /** A pointer stands where the train was ordered to leave, and a line leads from it to the bar's start. */
  #orderedTime(leg) {
    const { pen, top } = this, [ordered, left] = [this.view.x(leg.start - leg.shift), this.view.x(leg.start)];
    pen.shape('#fff', `M${ordered - 6} ${top - 3} h12 l-6 10 Z`);
    pen.fill(Ink.text, Math.min(ordered, left), top - 2, Math.abs(ordered - left), 1.5);
    pen.shape(Ink.text, `M${ordered - 4} ${top - 2} h8 l-4 7 Z`);
  }

  /** The label stays in the part of its bar that can be seen. Where there is no room under it, so do its times. */
  #label(leg, ink) {
    const { pen, view } = this, [left, width] = this.#span(leg);
    const [from, to] = [Math.max(left, view.namesWidth), Math.min(left + width, view.width)];
    const isVisit = leg.marks & Mark.visit;
    const timed = [this.rosters.timeAt(leg.start), leg.label, this.rosters.timeAt(leg.end)].join('  ');
    pen.font(isVisit ? 9 : 11, 600);
    const label = view.isCompact && this.showsTimes && pen.width(timed) + 6 <= to - from ? timed : leg.label;
    const choices = isVisit ? [label, label.slice(0, 4), label.slice(0, 1).toUpperCase()] : [label];
    const fitting = choices.find(text => MOST_SQUEEZE * pen.width(text) + 4 <= to - from);
    if (!fitting) return this.#unlabelled.add(leg);

    const taken = Math.min(pen.width(fitting), to - from - 4), middle = (from + to) / 2;
    if (leg.marks & Mark.double && ink !== Ink.text) {
      pen.fill(this.row.colour, middle - taken / 2 - 1, this.top, taken + 2, BAR_HEIGHT);
    }
    pen.text(fitting, ink, middle, this.middle, 'center', taken);
  }

  /** Departures come first, with the number of a train whose bar is too short. What would touch another is dropped. */
  #times(legs) {
    const { pen, view, rosters } = this, taken = [];
    pen.font(9, 400);
    const write = (text, left, ink = Ink.quiet) => {
      const right = left + pen.width(text) + 3;
      const isInView = left >= view.namesWidth && right <= view.width + 3;
      if (!isInView || taken.some(([from, to]) => left < to && from < right)) return false;
      taken.push([left, right]);
      pen.text(text, ink, left, this.under, 'left');
      return true;
    };
    const trains = legs.filter(leg => !(leg.marks & Mark.light)), width = pen.width('00:00');
    for (const leg of trains) {
      const left = view.x(leg.start), ordered = leg.shift ? ` (${rosters.timeAt(leg.start - leg.shift)})` : '';
      const departure = rosters.timeAt(leg.start) + ordered;
      const isNumbered = leg.order && this.#unlabelled.has(leg) && write(`${departure} ${leg.label}`, left, Ink.text);
      if (!isNumbered) write(departure, left, leg.shift ? Ink.text : Ink.quiet);
    }
    for (const leg of trains) {
      write(rosters.timeAt(leg.end), Math.max(view.x(leg.end) - width, view.x(leg.start) + width + 4));
    }
    for (const leg of legs.filter(each => each.marks & Mark.light)) write(rosters.timeAt(leg.start), view.x(leg.start));
  }

  /** The label stays in the part of its band that can be seen. */
  #outages() {
    const { pen, view, top } = this;
    const shown = this.row.outages.filter(({ start, end }) => end > view.from && start < view.to);
    for (const { start, end, labels } of shown) {
      const left = Math.max(view.x(start), view.namesWidth - 2);
      const width = Math.max(2, Math.min(view.x(end), view.width + 2) - left);
      pen.fill(pen.crossHatch, left, top, width, BAR_HEIGHT);
      pen.outline(Ink.outage, left, top, width, BAR_HEIGHT);
      pen.font(10, 600);
      const label = labels.find(text => pen.width(text) + 24 <= width);
      if (!label) continue;
      const middle = left + width / 2, half = Math.ceil(pen.width(label) / 2) + 4;
      pen.fill('#fff', Math.round(middle) - half, top + 1, 2 * half, BAR_HEIGHT - 2);
      pen.text(label, Ink.text, middle, this.middle, 'center');
    }
  }

  /** A stop is named in its gap, or under it if that is too narrow and the place is free. */
  #stations() {
    const { pen, view } = this, { stays } = this.row;
    const hasRoomUnder = !view.isCompact && !this.showsTimes && view.scale >= 0.15;
    const first = Math.max(0, firstWhere(stays.length, stay => (stays[stay].end ?? Infinity) >= view.from) - 1);
    const last = firstWhere(stays.length, stay => (stays[stay].start ?? -Infinity) > view.to);
    let free = view.namesWidth + 2;
    for (const { station: name, start, end } of stays.slice(first, last + 1)) {
      pen.font(10, 400);
      const width = pen.width(name);
      const from = Math.max(view.namesWidth, start === null ? view.x(end) - width - 10 : view.x(start));
      const to = Math.min(view.width, end === null ? from + width + 10 : view.x(end));
      const left = Math.max((from + to - width) / 2, view.namesWidth + 2);
      if (width + 6 <= to - from) {
        pen.text(name, Ink.quiet, left, this.middle, 'left');
      } else if (hasRoomUnder && from <= to && left >= free) {
        pen.font(9, 400);
        pen.text(name, Ink.quiet, left + width / 2, this.under, 'center');
        free = left + width + 3;
      } else if (this.showsTimes && to - from >= 30) {
        const letters = Math.floor(name.length * (to - from - 12) / width);
        pen.text(`${name.slice(0, letters)}…`, Ink.quiet, (from + to) / 2, this.middle, 'center', to - from - 4);
      }
    }
  }
}
