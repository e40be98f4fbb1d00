// The plan as the server sends it, and the questions that the diagram asks of it. Times are minutes from the first day's start.

export const Mark = { light: 1, tow: 2, bottleneck: 4, changed: 8, substitute: 16 };

/** The first index below count at which a condition, which never turns false again, holds. */
export function firstWhere(count, holds) {
  let low = 0, high = count;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

const plain = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Where a locomotive with no outage stands. Its first stay has no start, and its last no end. */
const gapsOf = legs => [...legs, null].map((leg, index) => ({
  station: leg?.from ?? legs[index - 1].to,
  start: legs[index - 1]?.end ?? null,
  end: leg?.start ?? null,
}));

export class Rosters {
  constructor({ firstDay, dayStarts, clockChanges, now, stations, rows }) {
    Object.assign(this, { dayStarts, clockChanges, now, length: dayStarts.at(-1), firstDay: Date.parse(firstDay) });
    this.rows = rows.map(({ legs, orders, ...row }, index) => ({
      ...row,
      index,
      legs: orders.map((order, position) => {
        const [start, end, from, to, marks, numberLength] = legs.slice(6 * position, 6 * position + 6);
        // The axis shows the day, so a bar needs only the train number.
        return { order, label: order?.slice(0, numberLength), start, end, from: stations[from], to: stations[to], marks };
      }),
    }));
    for (const row of this.rows) row.stays ??= gapsOf(row.legs);
  }

  /** The start of the day that matters first: that of "now" in a re-plan, and otherwise that of the first train. */
  get opening() {
    const firstTrain = this.rows.reduce((first, row) => Math.min(first, row.legs.find(leg => leg.order)?.start ?? first), this.length);
    return this.dayStarts[this.dayAt(this.now ?? firstTrain)];
  }

  dayAt(minute) {
    return Math.max(0, firstWhere(this.dayStarts.length - 1, day => this.dayStarts[day] > minute) - 1);
  }

  /** To be read in UTC. */
  dateOf(day) {
    return new Date(this.firstDay + day * 86400000);
  }

  /** Minutes past midnight on the wall clock. */
  wallMinutes(minute) {
    return this.clockChanges.reduce((wall, [at, by]) => (minute >= at ? wall + by : wall), minute) % 1440;
  }

  /** The leg of a row that is under way at a time, or else the nearest. */
  nearestLeg(row, minute) {
    const next = Math.min(row.legs.length - 1, firstWhere(row.legs.length, leg => row.legs[leg].end >= minute));
    return next > 0 && minute - row.legs[next - 1].end < row.legs[next].start - minute ? next - 1 : next;
  }

  /** Every train or locomotive that is so named, or failing that every one whose name holds the text. */
  find(text) {
    const wanted = plain(text.trim());
    const search = fits => this.rows.flatMap(row => row.legs
      .map((leg, index) => ({ row, leg: index }))
      .filter(({ leg }) => [row.legs[leg].order, row.legs[leg].label, leg === 0 ? row.name : null].some(name => name && fits(plain(name)))));
    const exact = wanted ? search(name => name === wanted) : [];
    const found = exact.length > 0 || !wanted ? exact : search(name => name.includes(wanted));
    return found.sort((one, other) => one.row.legs[one.leg].start - other.row.legs[other.leg].start);
  }
}
