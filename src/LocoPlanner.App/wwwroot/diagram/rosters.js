// The plan as the server sends it, and the questions that the diagram asks of it.
// Times are minutes from the first day's start.

export const Mark = {
  light: 1, tow: 2, bottleneck: 4, changed: 8, substitute: 16, visit: 32,
  double: 64, assigned: 128, kept: 256, moved: 512, uncovered: 1024,
};

const DAY = 86400000;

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

/** A place is a row and one of its legs. A locomotive alone has no leg. */
export class Rosters {
  constructor({ firstDay, origin, dayStarts, clockChanges, now, stations, rows }) {
    Object.assign(this, { origin, dayStarts, clockChanges, now });
    this.length = dayStarts.at(-1);
    this.firstDay = Date.parse(firstDay);
    this.rows = rows.map(({ legs, names, shifts, ...row }) => ({
      ...row,
      legs: names.map((name, position) => {
        const [start, end, from, to, marks, labelLength] = legs.slice(6 * position, 6 * position + 6);
        const order = marks & Mark.visit ? null : name;

        // The axis shows the day, so a bar needs only the train number.
        const label = name?.slice(0, labelLength), shift = shifts?.[position] ?? 0;
        return { order, label, start, end, shift, from: stations[from], to: stations[to], marks };
      }),
    }));
    for (const row of this.rows) row.stays ??= row.legs.length > 0 ? gapsOf(row.legs) : [];
  }

  /** The start of the day that matters first: that of "now", and otherwise that of the first train. */
  get opening() {
    const firstTrains = this.rows.map(row => row.legs.find(leg => leg.order)?.start ?? this.length);
    const firstTrain = firstTrains.reduce((first, start) => Math.min(first, start), this.length);
    return this.dayStarts[this.dayAt(this.now === null || this.now < 0 ? firstTrain : this.now)];
  }

  dayAt(minute) {
    return Math.max(0, firstWhere(this.dayStarts.length - 1, day => this.dayStarts[day] > minute) - 1);
  }

  /** To be read in UTC. */
  dateOf(day) {
    return new Date(this.firstDay + day * DAY);
  }

  isoDateAt(minute) {
    return this.dateOf(this.dayAt(minute)).toISOString().slice(0, 10);
  }

  /** The start of a day, or of the nearest that there is. */
  startOf(day) {
    return this.dayStarts[Math.max(0, Math.min(this.dayStarts.length - 2, day))];
  }

  dayOf(isoDate) {
    return Math.round((Date.parse(isoDate) - this.firstDay) / DAY);
  }

  /** Minutes past midnight on the wall clock. */
  wallMinutes(minute) {
    return this.clockChanges.reduce((wall, [at, by]) => (minute >= at ? wall + by : wall), minute) % 1440;
  }

  timeAt(minute) {
    const wall = this.wallMinutes(minute);
    return [Math.floor(wall / 60), wall % 60].map(part => String(part).padStart(2, '0')).join(':');
  }

  /** The leg of a row that is under way at a time, or else the nearest. */
  nearestLeg({ legs }, minute) {
    const next = Math.min(legs.length - 1, firstWhere(legs.length, leg => legs[leg].end >= minute));
    return legs[next > 0 && minute - legs[next - 1].end < legs[next].start - minute ? next - 1 : next];
  }

  /** What a place in an earlier plan has become. A train is followed to its new locomotive. */
  follow({ row: old, leg }, earlier) {
    const row = this.rows.find(each => each.name === old.name && each.isLane === old.isLane);
    if (leg?.order) {
      const places = this.#places((_, each) => each.order === leg.order);
      return places.find(place => place.row === row) ?? places[0] ?? null;
    }
    const start = leg && leg.start + earlier.origin - this.origin;
    return row ? { row, leg: row.legs.find(each => each.start === start) } : null;
  }

  /** Every train or locomotive that is so named, or failing that every one whose name holds the text. */
  find(text) {
    const wanted = plain(text.trim());
    const search = fits => {
      const isNamed = name => name && fits(plain(name));
      const trains = this.#places((_, leg) => leg.order && (isNamed(leg.order) || isNamed(leg.label)));
      const locomotives = this.rows.filter(row => !row.isLane && isNamed(row.name));
      return [
        ...locomotives.map(row => ({ row, leg: this.nearestLeg(row, this.now ?? 0) })),
        ...trains.sort((one, other) => one.leg.start - other.leg.start),
      ];
    };
    const exact = wanted ? search(name => name === wanted) : [];
    return exact.length > 0 || !wanted ? exact : search(name => name.includes(wanted));
  }

  #places(fits) {
    return this.rows.flatMap(row => row.legs.filter(leg => fits(row, leg)).map(leg => ({ row, leg })));
  }
}
