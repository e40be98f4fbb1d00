// Carries a train to another row: by dragging, or with the arrow keys or a tap once the page has lifted it.
// The page says what each row would cost, and decides what a drop does.
import { AXIS_HEIGHT } from './viewport.js';

const LEAST_DRAG = 6, EDGE = 4, SCROLL_STEP = 10;

export class Carrier {
  /** Null while nothing is carried. */
  carried = null;
  #pressed = null;

  constructor(diagram, on) {
    Object.assign(this, { diagram, view: diagram.view, page: diagram.page });
    on(diagram.canvas, 'pointerdown', event => this.#press(event));
    on(window, 'pointermove', event => this.#move(event));
    on(window, 'pointerup', event => this.#release(event));
    on(window, 'pointercancel', () => this.#pressed && this.abandon());
    on(window, 'keydown', ({ key }) => key === 'Escape' && this.carried && this.abandon());
  }

  /** Null ends it. */
  offer(offers) {
    const place = this.diagram.chosen;
    if (!offers) {
      // The button that ended it is gone, and the keys must go somewhere.
      if (this.carried) this.view.element.focus({ preventScroll: true });
      this.#end();
    } else if (this.carried) {
      this.carried.offers = new Map(offers.map(offer => [offer.locomotive, offer]));
    } else if (place?.leg && !this.isOver) {
      this.#lift(place);
      this.offer(offers);
      this.view.element.focus();
    }
    this.isOver &&= offers !== null;
    this.diagram.redraw();
  }

  abandon() {
    this.#finish('Abandon');
  }

  /** Whether the key was one of its own. */
  takes(key) {
    const step = { ArrowUp: -1, ArrowDown: 1 }[key];
    if (step) this.#step(step);
    else if (key === 'Enter') this.drop(this.carried.target);
    else if (key === 'Escape') this.abandon();
    else return false;
    return true;
  }

  drop(row) {
    if (!row || row.isLane || row.name === this.carried.from) this.abandon();
    else this.#finish('Drop', row.name);
  }

  #press(event) {
    // A finger scrolls. It moves a train with the page's button and a tap.
    const place = event.button === 0 && event.pointerType !== 'touch' && !this.carried && this.diagram.hit(event);
    this.hasDragged = false;
    this.#pressed = place?.leg?.order && this.diagram.isEditable ? { place, y: event.clientY } : null;
  }

  #move(event) {
    if (this.#pressed && !this.carried && Math.abs(event.clientY - this.#pressed.y) >= LEAST_DRAG) {
      this.hasDragged = true;
      this.isOver = false;
      this.diagram.choose(this.#pressed.place);
      this.#lift(this.#pressed.place);
      this.page.invokeMethodAsync('Lift', event.shiftKey);
      this.scrolling = setInterval(() => this.#scrollAtEdge(), 30);
    }
    if (this.carried && (this.#pressed || event.target === this.diagram.canvas)) {
      this.pointer = event;
      this.#aim(this.view.at(event).row);
    }
  }

  #release(event) {
    if (this.#pressed && this.carried) this.drop(this.view.at(event).row);
    this.#pressed = null;
  }

  /** Only beyond the rows, as the first and last in view would otherwise scroll away from under the train. */
  #scrollAtEdge() {
    const { y } = this.view.at(this.pointer);
    const direction = y > this.view.height - EDGE ? 1 : y < AXIS_HEIGHT ? -1 : 0;
    this.view.element.scrollTop += direction * SCROLL_STEP;
    this.#aim(this.view.at(this.pointer).row);
  }

  /** To the next row that can take the train. */
  #step(direction) {
    const { rows } = this.view, { offers, target } = this.carried;
    const here = rows.indexOf(target ?? this.diagram.chosen?.row);
    const ahead = direction > 0 ? rows.slice(here + 1) : rows.slice(0, Math.max(0, here)).reverse();
    const row = ahead.find(each => !each.isLane && (offers.get(each.name)?.tone ?? 'no') !== 'no');
    if (!row) return;
    this.#aim(row);
    this.view.reveal({ row });
  }

  #aim(row) {
    if (row === this.carried.target) return;
    this.carried.target = row;
    this.page.invokeMethodAsync('Aim', row?.name ?? null);
    this.diagram.redraw();
  }

  #lift({ row, leg }) {
    this.carried = { from: row.name, type: row.type, leg, offers: new Map(), target: undefined };
    this.diagram.host.dataset.carrying = '';
  }

  /** Prices that are still on their way must not lift the train again. */
  #finish(...call) {
    this.isOver = true;
    this.#end();
    this.page.invokeMethodAsync(...call).finally(() => this.isOver = false);
    this.diagram.redraw();
  }

  #end() {
    clearInterval(this.scrolling);
    this.carried = this.#pressed = null;
    delete this.diagram.host.dataset.carrying;
  }
}
